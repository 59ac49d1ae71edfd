package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.verdict.FieldFacts;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.value.Stored;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What earlier rounds learned about the whole tree. The defaults know nothing. */
public interface TreeFacts extends FieldFacts {
  /**
   * Whether calls of some member of this name are followed, or some field of it holds a temp path.
   */
  default boolean isNameOfTrackedMember(String name) {
    return false;
  }

  /**
   * Whether calls of the member are followed, because it leaves a path or a verdict to its callers.
   */
  default boolean follows(Member member) {
    return false;
  }

  /** The same, for the callers in one file. */
  default boolean follows(Member member, SourceFile from) {
    return false;
  }

  /** What a member that is followed leaves to its callers. */
  default @Nullable ForCallers forCallers(Member member) {
    return null;
  }

  default boolean holdsPath(ProjectField field) {
    return false;
  }

  @Override
  default Set<Stored> storedIn(ProjectField field, SourceFile from) {
    return Set.of();
  }

  @Override
  default boolean variesByObject(ProjectField field) {
    return false;
  }
}
