package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.value.Stored;
import java.util.Set;

/** What is known of fields from the rest of the tree. */
public interface FieldFacts {
  /** What other members leave in a field; empty if code in that file cannot reach the field. */
  Set<Stored> storedIn(ProjectField field, SourceFile from);

  /**
   * Whether the field holds a different thing in each object, as a pair's or a resource's does.
   * What one object holds there then says nothing of another.
   */
  boolean variesByObject(ProjectField field);
}
