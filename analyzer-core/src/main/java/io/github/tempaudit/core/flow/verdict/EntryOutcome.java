package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Outcome;
import java.util.List;

/**
 * One entry at the end of one route out of a body.
 *
 * @param fields the fields in which other members can find the entry
 */
record EntryOutcome(Outcome outcome, Entry entry, Holder holder, List<ProjectField> fields) {
  /** What still leads to an entry when a body ends. */
  enum Holder {
    NOTHING,
    RESULT,
    /** An argument, or an object that outlives the body. */
    OTHER,
    /** A field, when the analysis follows the object no further. */
    FIELD
  }
}
