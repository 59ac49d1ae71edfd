package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.usage.Use;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of edit that can change what a program does with a path, each with the closed list of
 * uses that it cannot harm. A use that leads into unseen code adds a risk, which names the
 * assumption. Any other use forbids the edit.
 */
enum EditKind {
  /** The entry is deleted on a normal exit, where it used to stay on disk. */
  DELETION_AFTER_SUCCESS,
  /** The entry is deleted if an exception ends the code early. */
  DELETION_AFTER_FAILURE,
  /**
   * The file is written into instead of replaced. Only the uses that may come before the write are
   * checked.
   */
  WRITE_IN_PLACE,
  /** Other users lose access to the entry. */
  OWNER_ONLY;

  /**
   * Harmless for every edit: these uses end with their call, and give the path to no other code.
   */
  private static final Set<Use> ALWAYS_HARMLESS =
      Set.of(
          Use.PASSES,
          Use.NAMES,
          Use.DERIVES_PATH,
          Use.READS,
          Use.WRITES,
          Use.FILLS,
          Use.PROBES,
          Use.DELETES,
          Use.DELETES_AT_EXIT,
          Use.PUBLISHES_CONTENT);

  /** False if a use forbids the edit. Each kind of use that is in doubt adds a risk. */
  boolean allows(Draft draft, PathUses uses) {
    Map<Use, ObservedUse> firstOfKind = new EnumMap<>(Use.class);
    uses.stream()
        .filter(one -> !ALWAYS_HARMLESS.contains(one.use()) && !harmless().contains(one.use()))
        .sorted(Comparator.comparing(ObservedUse::place))
        .forEach(one -> firstOfKind.putIfAbsent(one.use(), one));
    for (ObservedUse one : firstOfKind.values()) {
      String assumption = assumption(one.use(), taker(one));
      if (assumption == null) {
        return false;
      }
      draft.risk(assumption);
    }
    return true;
  }

  private static String taker(ObservedUse seen) {
    return seen.is(Use.RUNS, Use.REDIRECTS)
        ? "another process"
        : Objects.requireNonNullElse(seen.taker(), "other code");
  }

  /**
   * {@code OPENS} is harmless for a deletion because {@link UseRefiner} adds another use for a
   * stream that may stay open.
   */
  private Set<Use> harmless() {
    return switch (this) {
      case DELETION_AFTER_SUCCESS -> Set.of(Use.OPENS, Use.MOVES, Use.PUBLISHES, Use.OPENS_UP);
      case DELETION_AFTER_FAILURE ->
          Set.of(
              Use.OPENS,
              Use.MOVES,
              Use.PUBLISHES,
              Use.OPENS_UP,
              Use.RETURNS,
              Use.RETURNS_HOLDER,
              Use.EXPORTS);
      case WRITE_IN_PLACE -> Set.of(Use.HOLDS, Use.LOGS, Use.THROWS, Use.PRINTS);
      case OWNER_ONLY ->
          Set.of(
              Use.OPENS,
              Use.WRAPS,
              Use.REDIRECTS,
              Use.RETURNS,
              Use.RETURNS_HOLDER,
              Use.HOLDS,
              Use.KEEPS,
              Use.CAPTURES,
              Use.LOGS,
              Use.THROWS);
    };
  }

  /**
   * The assumption under which the use is harmless, worded as a risk; null if it forbids the edit.
   */
  private @Nullable String assumption(Use use, String taker) {
    String goes = "it goes to " + taker + ", which ";
    return switch (this) {
      case DELETION_AFTER_SUCCESS, DELETION_AFTER_FAILURE -> {
        boolean failed = this == DELETION_AFTER_FAILURE;
        String done = failed ? "not to need it after a failure" : "to be done with it by then";
        yield switch (use) {
          case LENDS, BORROWS -> goes + "is taken " + done;
          case RETAINS -> failed ? goes + "is taken " + done : null;
          case RUNS, REDIRECTS ->
              goes + "is taken " + done + ", and to move or mount nothing of value into it";
          case WRAPS -> "a stream on it goes to other code, which is taken " + done;
          case LOGS -> "its path is logged, so someone may look for it after it is deleted";
          default -> null;
        };
      }
      case WRITE_IN_PLACE ->
          switch (use) {
            case LENDS, BORROWS, RETAINS, RUNS, REDIRECTS, KEEPS, CAPTURES, EXPORTS, WRAPS ->
                goes + "is taken not to be reading it during the write";
            default -> null;
          };
      case OWNER_ONLY ->
          switch (use) {
            case RUNS -> goes + "may run as another user, or publish it with its mode";
            case LENDS, BORROWS, RETAINS, EXPORTS -> goes + "may pass it to another user";
            case PRINTS -> "its path is given out, and whoever looks for it may be another user";
            default -> null;
          };
    };
  }
}
