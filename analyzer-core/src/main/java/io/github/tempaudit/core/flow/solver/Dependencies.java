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

/**
 * The facts that one member's analysis asked about. If one changes, the analysis is out of date.
 */
public final class Dependencies implements FieldFacts {
  private final TreeFacts facts;
  private final Set<Object> consulted = new HashSet<>();

  Dependencies(TreeFacts facts) {
    this.facts = facts;
  }

  /** The members that it called or read, and the types that it constructed. */
  public Set<Object> subjects() {
    return Collections.unmodifiableSet(consulted);
  }

  void called(ProjectMethod method) {
    consulted.add(method);
  }

  void constructed(ProjectType type) {
    consulted.add(type);
  }

  @Override
  public Set<Stored> storedIn(ProjectField field, SourceFile from) {
    consulted.add(field);
    return facts.storedIn(field, from);
  }

  @Override
  public boolean isGeneral(ProjectField field) {
    return facts.isGeneral(field);
  }
}
