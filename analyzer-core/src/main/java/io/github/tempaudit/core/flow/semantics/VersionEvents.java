package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Versioned.Affects;
import io.github.tempaudit.core.model.Change;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.value.Text;
import java.util.List;

/** Records an event on each entry whose creation or deletion depends on the library's version. */
record VersionEvents(Recorder recorder) {
  /** Takes the routes on which the effect has just been carried out. */
  void note(Row row, Effect effect, List<Call> routes) {
    Change before = row.before();
    if (before != null) {
      note(before, true, effect, routes);
    }
    for (Change change : row.assumedChanges()) {
      note(change, false, effect, routes);
    }
  }

  private void note(Change change, boolean inUse, Effect effect, List<Call> routes) {
    Change.Doubt doubt = change.doubt();
    if (doubt != null) {
      Action action = new Action.Versioned(affects(doubt), change.describe(), inUse);
      routes.forEach(route -> emit(action, entryOf(effect), route));
    }
  }

  private static Ref entryOf(Effect effect) {
    return switch (effect.kind()) {
      case TEMP -> new Ref.Result();
      case COPY, MOVE -> effect.operand(1);
      case CREATE, WRITE, REPLACE, DELETE, KEEP -> effect.operand(0);
      default -> new Ref.Absent();
    };
  }

  private void emit(Action action, Ref entry, Call route) {
    for (Text path : Elements.texts(route.values(entry), route.world())) {
      if (path.isTemp()) {
        recorder.emit(path, action, route.span(), "depends on the version", route.world());
      }
    }
  }

  private static Affects affects(Change.Doubt doubt) {
    return switch (doubt) {
      case EXPOSURE -> Affects.EXPOSURE;
      case CLEANUP -> Affects.CLEANUP;
      case CONTAINMENT -> Affects.CONTAINMENT;
    };
  }
}
