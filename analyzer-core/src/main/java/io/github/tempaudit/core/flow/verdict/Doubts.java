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
 * Which verdicts on a path some code can change that is not followed. Those become undecided. The
 * others stand, and so does the duty to delete.
 *
 * @param effects all that the code may do with the path
 */
public record Doubts(Text text, Set<PathEffect> effects, World world) {

  /** Whether following the code can tell anything that its effects do not. */
  public boolean matter(Recorder recorder) {
    if (!text.isTempPath()) {
      return isRoot()
          ? mayNameEntry()
          : text.has(Part.Untrusted.class) && may(CHECKED, KEPT, RETURNED);
    }
    Location location = Location.of(text, world);
    Entry entry = world.entry(text.path());
    return isRoot()
        ? mayNameEntry()
        : (ofExposure(location) && !isReportedAlready(location, recorder))
            || ofContainment()
            || (mayMakeLitter(location) && !isPlantable(location))
            || !mayBeDeleted().isEmpty()
            || (text.has(Part.Listed.class) && may(CHECKED, DELETED))
            || (entry != null && entry.isOwed() && may(KEPT, RETURNED, SHOWN));
  }

  /**
   * The same for a path that a callee makes and decides, apart from what it leaves to its caller.
   */
  public boolean matterToCaller() {
    return !mayBeDeleted().isEmpty() || may(KEPT, RETURNED);
  }

  /** Records the doubts about what a callee leaves to its caller. */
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
    if (isRoot()) {
      if (mayNameEntry()) {
        recorder.loseRoot(text.trace(), limit.excess(), place);
      }
      return world;
    } else if (!text.isTempPath()) {
      return world;
    }
    Location location = Location.of(text, world);
    if (effects.contains(OWNER_CHECKED)) {
      // No finding may claim that the check is absent; the doubt keeps it from proving anything.
      recorder.emit(text, new Action.OwnerChecked(false), place, "its owner may be checked", world);
    }
    if (ofExposure(location)) {
      recorder.doubt(text, Cause.EXPOSURE, limit, place, world);
    } else if (may(READ, WRITTEN, LENT) && !isPlantable(location)) {
      // Even a safe path is then no empty probe, and no name that was only reserved.
      recorder.emit(text, new Action.Used(), place, "used here", world);
    }
    if (ofContainment() || (recorder.hasLostUntrusted() && may(FILLED))) {
      recorder.doubt(text, Cause.CHECK, limit, place, world);
    }
    if (mayMakeLitter(location)) {
      recorder.doubtCleanup(text, limit, place, world);
    }
    World after = recordCleanup(recorder, limit, place);
    if (text.has(Part.Listed.class) && may(CHECKED, DELETED)) {
      after = after.knowing(new Fact(Fact.Kind.NOT_FOLLOWED, text.path()));
      recorder.doubt(text, Cause.CHECK, limit, place, world);
    }
    return after;
  }

  /** The same, for the cleanup alone. */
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

  private boolean isRoot() {
    return text.has(Part.Key.class) || (text.root() != null && text.path().size() == 1);
  }

  /** A name that the code joins to a shared root is a path that nothing else accounts for. */
  private boolean mayNameEntry() {
    Part.Root root = text.root();
    return (root == null || root.shared()) && may(FILLED, LOADED, NAME_REUSED);
  }

  /**
   * Each use of a name that can be planted is the same flaw, unless it loads code or checks the
   * owner.
   */
  private boolean isReportedAlready(Location location, Recorder recorder) {
    return isPlantable(location)
        && location.origin() != null
        && recorder.hasSeen(location.origin())
        && !may(LOADED, OWNER_CHECKED);
  }

  private static boolean isPlantable(Location location) {
    return location.facts().canBePlanted();
  }

  private boolean ofExposure(Location location) {
    PathFacts facts = location.facts();
    Entry subject = world.entry(location.subject());
    if (facts.place() == PathFacts.Place.PRIVATE) {
      return false;
    } else if (subject == null || !subject.is(DiskState.EXISTS)) {
      return may(
          CREATED, WRITTEN, FILLED, READ, LOADED, LENT, EXPORTED, OWNER_CHECKED, NAME_REUSED);
    } else if (isPlantable(location)) {
      // It was adopted already, which is a finding whatever follows.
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

  private boolean ofContainment() {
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
  private boolean mayMakeLitter(Location location) {
    Entry entry = world.entry(text.path());
    return location.facts().isSubject()
        && location.facts().place() != PathFacts.Place.PRIVATE
        && (entry == null ? Parts.freshName(text.path()) == null : entry.is(DiskState.VACATED))
        && may(CREATED, WRITTEN, FILLED, LENT);
  }

  /** The entries whose cleanup is open, and that the code may delete or hand to others. */
  private List<List<Part>> mayBeDeleted() {
    List<List<Part>> found = new ArrayList<>();
    ArrayMap<List<Part>, Entry> entries = world.indexedEntries();
    List<List<Part>> spelled = entries.isEmpty() ? List.of() : world.entriesIn(text);
    for (int i = 0; i < entries.size(); i++) {
      List<Part> path = entries.key(i);
      Entry entry = entries.value(i);
      boolean goes;
      if (Parts.isBelow(path, text.path())) {
        goes = may(DELETED, DELETED_LATER, DELETED_INDIRECTLY, CONTENT_DELETED);
      } else if (Parts.isBelow(text.path(), path)) {
        goes = may(DELETED_INDIRECTLY) || (entry.isOwed() && may(EXPORTED));
      } else {
        goes =
            spelled.contains(path)
                && (may(DELETED, DELETED_LATER, DELETED_INDIRECTLY)
                    || (entry.isOwed() && may(EXPORTED))
                    || (entry.is(DiskState.CLOSEABLE) && may(CLOSED)));
      }
      if (goes && (entry.isOwed() || (entry.isAsFound() && entry.holder() != null))) {
        found.add(path);
      }
    }
    return found;
  }
}
