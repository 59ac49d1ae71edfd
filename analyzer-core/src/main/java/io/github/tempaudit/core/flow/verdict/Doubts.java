package io.github.tempaudit.core.flow.verdict;

import static io.github.tempaudit.core.flow.effect.PathEffect.ANYTHING;
import static io.github.tempaudit.core.flow.effect.PathEffect.CHECKED;
import static io.github.tempaudit.core.flow.effect.PathEffect.CLOSED;
import static io.github.tempaudit.core.flow.effect.PathEffect.CONTENT_DELETED;
import static io.github.tempaudit.core.flow.effect.PathEffect.CREATED;
import static io.github.tempaudit.core.flow.effect.PathEffect.DELETED;
import static io.github.tempaudit.core.flow.effect.PathEffect.DELETED_INDIRECTLY;
import static io.github.tempaudit.core.flow.effect.PathEffect.DELETED_LATER;
import static io.github.tempaudit.core.flow.effect.PathEffect.DESCENDED;
import static io.github.tempaudit.core.flow.effect.PathEffect.EXPORTED;
import static io.github.tempaudit.core.flow.effect.PathEffect.FILLED;
import static io.github.tempaudit.core.flow.effect.PathEffect.JOINED_TO_UNTRUSTED;
import static io.github.tempaudit.core.flow.effect.PathEffect.KEPT;
import static io.github.tempaudit.core.flow.effect.PathEffect.LENT;
import static io.github.tempaudit.core.flow.effect.PathEffect.LINKS_FOLLOWED;
import static io.github.tempaudit.core.flow.effect.PathEffect.LOADED;
import static io.github.tempaudit.core.flow.effect.PathEffect.MODE_CHANGED;
import static io.github.tempaudit.core.flow.effect.PathEffect.NAME_REUSED;
import static io.github.tempaudit.core.flow.effect.PathEffect.OWNER_CHECKED;
import static io.github.tempaudit.core.flow.effect.PathEffect.READ;
import static io.github.tempaudit.core.flow.effect.PathEffect.RECREATED;
import static io.github.tempaudit.core.flow.effect.PathEffect.REPLACED;
import static io.github.tempaudit.core.flow.effect.PathEffect.RETURNED;
import static io.github.tempaudit.core.flow.effect.PathEffect.SHOWN;
import static io.github.tempaudit.core.flow.effect.PathEffect.WRITTEN;

import io.github.tempaudit.core.flow.effect.Carrier;
import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Lost.Cause;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Works out which verdicts on a path could be changed by code that is not followed, and makes those
 * undecided. The other verdicts stand, and so does the duty to delete.
 *
 * @param effects all that the code may do with the path
 */
public record Doubts(Text text, Set<PathEffect> effects, World world) {

  /** Whether the code can change a verdict, so that following it is worth the cost. */
  public boolean matter(Recorder recorder) {
    if (!text.isTempPath()) {
      return isTempRoot()
          ? mayNameEntry()
          : text.has(Part.Untrusted.class) && may(CHECKED, KEPT, RETURNED);
    }
    Location location = Location.of(text, world);
    Entry entry = world.entry(text.path());
    return isTempRoot()
        ? mayNameEntry()
        : (mayChangeExposure(location) && !isReportedAlready(location, recorder))
            || mayChangeContainment()
            || (mayCreateOwedEntry(location) && !isPlantable(location))
            || !mayBeDeleted().isEmpty()
            || (text.has(Part.Listed.class) && may(CHECKED, DELETED))
            || (entry != null && entry.isOwed() && may(KEPT, RETURNED, SHOWN));
  }

  /**
   * Whether the code can delete, keep or return a path that a callee made. The path's other
   * verdicts are decided when that callee is a root.
   */
  public boolean matterToCaller() {
    return !mayBeDeleted().isEmpty() || may(KEPT, RETURNED);
  }

  /**
   * Records the doubts about a path that a callee made: only those on its cleanup, unless the code
   * may keep or return it.
   */
  public World recordForCaller(Recorder recorder, Limit limit, Span place) {
    if (may(KEPT, RETURNED)) {
      return record(recorder, limit, place);
    }
    recorder.unfollowed(text, place, world);
    return recordCleanup(recorder, limit, place);
  }

  /** Records what the code may do to an untrusted name that is not yet joined to a path. */
  public void recordName(Recorder recorder, Limit limit) {
    if (text.has(Part.Untrusted.class) && !text.isTempPath() && may(KEPT, RETURNED)) {
      recorder.loseUntrusted(limit.excess());
    }
  }

  /** Records the doubts, and gives the world after that code. */
  public World record(Recorder recorder, Limit limit, Span place) {
    recorder.unfollowed(text, place, world);
    if (text.has(Part.Untrusted.class) && may(CHECKED)) {
      recorder.loseChecks(text, limit.excess());
    }
    if (isTempRoot()) {
      if (mayNameEntry()) {
        recorder.loseRoot(text.trace(), limit.excess(), place);
      }
      return world;
    } else if (!text.isTempPath()) {
      return world;
    }
    Location location = Location.of(text, world);
    if (effects.contains(OWNER_CHECKED)) {
      // Keeps rules from reporting a missing owner check. The doubt recorded next keeps this event
      // from making the path safe.
      recorder.emit(text, new Action.OwnerChecked(false), place, "its owner may be checked", world);
    }
    if (mayChangeExposure(location)) {
      recorder.doubt(text, Cause.EXPOSURE, limit, place, world);
    } else if (may(READ, WRITTEN, LENT) && !isPlantable(location)) {
      // The path may be used, so it must not be reported as a probe or as a name that was only
      // reserved.
      recorder.emit(text, new Action.Used(), place, "used here", world);
    }
    if (mayChangeContainment() || (recorder.hasLostUntrusted() && may(FILLED))) {
      recorder.doubt(text, Cause.CHECK, limit, place, world);
    }
    if (mayCreateOwedEntry(location)) {
      recorder.doubtCleanup(text, limit, place, world);
    }
    World after = recordCleanup(recorder, limit, place);
    if (text.has(Part.Listed.class) && may(CHECKED, DELETED)) {
      after = after.knowing(new Fact(Fact.Kind.NOT_FOLLOWED, text.path()));
      recorder.doubt(text, Cause.CHECK, limit, place, world);
    }
    return after;
  }

  /** Records the doubts on the cleanup alone, and gives the world after that code. */
  public World recordCleanup(Recorder recorder, Limit limit, Span place) {
    World after = world;
    for (List<Part> path : mayBeDeleted()) {
      Entry entry = Objects.requireNonNull(world.entry(path));
      recorder.handle(entry, Handling.LOST);
      recorder.doubt(entry.asText(path), Cause.CLEANUP, limit, place, world);
      after = entry.isOwed() ? after.with(path, entry.with(Uncertainty.MAY_BE_DELETED)) : after;
    }
    for (List<Part> path : Parts.prefixes(text.path())) {
      Entry entry = world.entry(path);
      boolean itself = path.equals(text.path());
      boolean empties =
          itself ? may(CONTENT_DELETED) : may(CONTENT_DELETED, DELETED, DELETED_LATER);
      boolean fills = itself ? may(FILLED) : may(FILLED, CREATED, WRITTEN);
      if (entry != null && entry.is(DiskState.DIRECTORY) && (empties || fills)) {
        recorder.contentUnknown(entry.asText(path), limit, place, world);
        if (empties) {
          recorder.emptied(path);
        }
      }
    }
    Entry entry = world.entry(text.path());
    if (entry != null && entry.is(DiskState.EXISTS) && effects.contains(DELETED)) {
      after = after.update(text.path(), now -> now.with(Uncertainty.MAY_BE_GONE));
    }
    return after;
  }

  private boolean may(PathEffect... any) {
    for (PathEffect effect : any) {
      if (effects.contains(effect)) {
        return true;
      }
    }
    return effects.contains(ANYTHING);
  }

  private boolean isTempRoot() {
    return text.has(Part.Key.class) || (text.root() != null && text.path().size() == 1);
  }

  /**
   * Whether the code may join a name to this shared root, and so make a path that is never seen.
   */
  private boolean mayNameEntry() {
    Part.Root root = text.root();
    return (root == null || root.shared()) && may(FILLED, LOADED, NAME_REUSED);
  }

  /**
   * Whether a name that an attacker can create first already has an event. Further uses are the
   * same flaw, unless they load code or check the owner.
   */
  private boolean isReportedAlready(Location location, Recorder recorder) {
    return isPlantable(location)
        && location.origin() != null
        && recorder.hasEventFor(location.origin())
        && !may(LOADED, OWNER_CHECKED);
  }

  private static boolean isPlantable(Location location) {
    return location.facts().canBePlanted();
  }

  private boolean mayChangeExposure(Location location) {
    PathFacts facts = location.facts();
    Entry subject = world.entry(location.subject());
    if (facts.place() == PathFacts.Place.PRIVATE) {
      return false;
    } else if (subject == null || !subject.is(DiskState.EXISTS)) {
      return may(
          CREATED, WRITTEN, FILLED, READ, LOADED, LENT, EXPORTED, OWNER_CHECKED, NAME_REUSED);
    } else if (isPlantable(location)) {
      // The code has already used a name that an attacker can create first, which is a finding
      // whatever follows.
      return may(LOADED, OWNER_CHECKED);
    } else if (!facts.isSubject()) {
      return false;
    }
    return may(RECREATED, NAME_REUSED)
        || (subject.is(Uncertainty.MAY_BE_GONE) && may(CREATED, WRITTEN))
        || (subject.is(DiskState.OWNER_ONLY)
            ? may(REPLACED, MODE_CHANGED)
            : facts.isShared() && may(WRITTEN, MODE_CHANGED));
  }

  private boolean mayChangeContainment() {
    if (text.taintedAt() != null
        && !effects.isEmpty()
        && Containment.escape(text, false, may(CREATED, FILLED), world) != null) {
      return true;
    }
    Entry entry = world.entry(text.path());
    Part.Fresh name = Parts.freshName(text.path());
    boolean isFile =
        (entry != null && entry.is(DiskState.EXISTS))
            ? !entry.is(DiskState.DIRECTORY)
            : (entry == null && name != null && !name.directory());
    return !isFile
        && HeldPath.relationOf(text) == Carrier.Relation.SAME
        && (may(JOINED_TO_UNTRUSTED, LINKS_FOLLOWED) || (may(DESCENDED) && may(CONTENT_DELETED)));
  }

  /** Whether the code may make the entry, which someone must then delete. */
  private boolean mayCreateOwedEntry(Location location) {
    Entry entry = world.entry(text.path());
    return location.facts().isSubject()
        && location.facts().place() != PathFacts.Place.PRIVATE
        && (entry == null ? Parts.freshName(text.path()) == null : entry.is(DiskState.VACATED))
        && may(CREATED, WRITTEN, FILLED, LENT);
  }

  /** The entries, owed or held by a field, that the code may delete or hand to others. */
  private List<List<Part>> mayBeDeleted() {
    List<List<Part>> found = new ArrayList<>();
    ArrayMap<List<Part>, Entry> entries = world.indexedEntries();
    List<List<Part>> spelled = entries.isEmpty() ? List.of() : world.entriesIn(text);
    for (int i = 0; i < entries.size(); i++) {
      List<Part> path = entries.key(i);
      Entry entry = entries.value(i);
      boolean mayGo;
      if (Parts.isBelow(path, text.path())) {
        mayGo = may(DELETED, DELETED_LATER, DELETED_INDIRECTLY, CONTENT_DELETED);
      } else if (Parts.isBelow(text.path(), path)) {
        mayGo = may(DELETED_INDIRECTLY) || (entry.isOwed() && may(EXPORTED));
      } else {
        mayGo =
            spelled.contains(path)
                && (may(DELETED, DELETED_LATER, DELETED_INDIRECTLY)
                    || (entry.isOwed() && may(EXPORTED))
                    || (entry.is(DiskState.CLOSEABLE) && may(CLOSED)));
      }
      if (mayGo && (entry.isOwed() || (entry.isPreexisting() && entry.holder() != null))) {
        found.add(path);
      }
    }
    return found;
  }
}
