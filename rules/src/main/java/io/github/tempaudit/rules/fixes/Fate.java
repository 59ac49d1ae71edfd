package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a path, and what that means for a fix.
 *
 * @param uses what is done with it anywhere
 * @param unseen the first code that gets it and could not be read, if there is any
 * @param returned whether its own method returns it
 * @param kept whether it, or a stream on it, is stored or returned in any other way
 * @param captured whether a lambda, an inner class or a new object holds it
 */
record Fate(
    Set<Use> uses, @Nullable String unseen, boolean returned, boolean kept, boolean captured) {

  static Fate of(Code code, Expression path) {
    return new Travels(code).from(path);
  }

  boolean has(Use use) {
    return uses.contains(use);
  }

  boolean staysInItsMethod() {
    return !returned && !kept;
  }

  /** Adds the risks of making the entry owner-only. */
  void weighPrivacy(Draft draft) {
    if (has(Use.MOVES)) {
      draft.risk("it is later moved or copied, and the result will be owner-only too");
    } else if (has(Use.RUNS)) {
      draft.risk("it goes to another process, which may run as another user");
    } else if (unseen != null) {
      draft.risk("it goes to " + unseen + ", which may pass it to another user");
    }
  }

  /** Adds the risks of deleting the entry when its block ends. */
  void weighDeletion(Draft draft) {
    if (has(Use.RECEIVES)) {
      draft.risk("a file is moved into it, and after a failure that may be the only copy");
    } else if (has(Use.RUNS)) {
      draft.risk("it goes to another process, which may need it after it is deleted");
    } else if (unseen != null) {
      draft.risk("it goes to " + unseen + ", which may need it after it is deleted");
    } else if (captured) {
      draft.risk("a lambda or an object that holds it may use it after it is deleted");
    } else if (has(Use.SHOWS) && !has(Use.DELETES)) {
      draft.risk("its path is printed, so someone may look for it after it is deleted");
    } else if (has(Use.NAMES) && !has(Use.DELETES)) {
      draft.risk("its name is taken, so other code may look for it after it is deleted");
    } else if (has(Use.MOVES) && !has(Use.DELETES)) {
      draft.risk("a link or a failed move may need it after it is deleted");
    }
  }
}
