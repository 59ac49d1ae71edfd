package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.verdict.FieldFacts;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.value.Stored;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The facts that one member's analysis asked about. If one changes, the analysis is out of date.
 */
public final class Dependencies implements FieldFacts {
  private final TreeFacts facts;
  private final BooleanSupplier isRecording;
  private final Set<Object> consulted = new HashSet<>();

  /**
   * @param isRecording whether a question that is asked now is recorded; see {@link
   *     OwnPaths#mayFindOwnPath}
   */
  Dependencies(TreeFacts facts, BooleanSupplier isRecording) {
    this.facts = facts;
    this.isRecording = isRecording;
  }

  /** The members that it called or read, and the types that it constructed. */
  public Set<Object> subjects() {
    return Collections.unmodifiableSet(consulted);
  }

  void called(ProjectMethod method) {
    consult(method);
  }

  void constructed(ProjectType type) {
    consult(type);
  }

  private void consult(Object subject) {
    if (isRecording.getAsBoolean()) {
      consulted.add(subject);
    }
  }

  @Override
  public Set<Stored> storedIn(ProjectField field, SourceFile from) {
    consult(field);
    return facts.storedIn(field, from);
  }

  @Override
  public boolean variesByObject(ProjectField field) {
    return facts.variesByObject(field);
  }
}
