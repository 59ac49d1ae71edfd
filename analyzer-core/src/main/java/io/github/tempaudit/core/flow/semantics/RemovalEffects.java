package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Handling;
import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.flow.verdict.Ownership;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The effects that delete entries, and the listings that a hand-written deletion starts from. */
record RemovalEffects(
    Disk disk, Recorder recorder, Evaluator evaluator, Callees callees, Unseen unseen) {
  List<Call> apply(Call call, Effect effect) {
    return switch (effect.kind()) {
      case LIST -> List.of(list(call, effect));
      case WALK -> walk(call, effect);
      case KEEP ->
          List.of(
              call.in(unseen.takeOver(call.values(effect.operand(0)), call.span(), call.world())));
      default -> splitOnResult(call, effect, delete(call, effect));
    };
  }

  /**
   * Splits the route on the result of a delete, if the code tests it. Where the delete has failed,
   * the name is not free, so code that is then given the path is not taken to create it again.
   */
  private static List<Call> splitOnResult(Call call, Effect effect, World deleted) {
    World failed =
        call.isResultUsed() && call.result().equals(Text.UNKNOWN)
            ? deleted.update(
                call.text(effect.operand(0)).path(), entry -> entry.with(DiskState.VACATED, false))
            : deleted;
    return failed.entries().equals(deleted.entries())
        ? List.of(call.in(deleted))
        : List.of(
            call.in(deleted).giving(Value.Constant.TRUE),
            call.in(failed).giving(Value.Constant.FALSE));
  }

  private World delete(Call call, Effect effect) {
    World world = call.world();
    for (Text path : Elements.texts(call.values(effect.operand(0)), world)) {
      Entry entry = world.entry(path.path());
      if (effect.has(Flag.FILE) && entry != null && entry.is(DiskState.DIRECTORY)) {
        continue;
      }
      if (path.isTempPath()) {
        world = delete(call, effect, path, world);
      } else if (Unseen.mayBeHandedBack(path)) {
        world = unseen.afterUnknownDeletion(world);
      }
    }
    return world;
  }

  private World delete(Call call, Effect effect, Text text, World start) {
    Span span = call.span();
    List<Part> path = text.path();
    recorder.spelled(text, span, start);
    reportLinks(call, effect, text, start);
    boolean listed = text.has(Part.Listed.class);
    if (listed || effect.has(Flag.TREE) || effect.has(Flag.CONTENTS)) {
      recorder.allContentDeleted(text);
    }
    World world =
        disk.beforeRemoval(
            path, span, listed ? start.knowing(new Fact(Fact.Kind.NOT_FOLLOWED, path)) : start);
    Entry entry = world.entry(path);
    if (effect.has(Flag.AT_EXIT)) {
      return deleteAtExit(call, effect, text, world);
    }
    if (effect.has(Flag.CONTENTS)) {
      return Disk.listed(path, disk.removeContent(path, span, world));
    }
    if (effect.has(Flag.TREE)
        || entry == null
        || !entry.is(DiskState.DIRECTORY)
        || entry.is(DiskState.LISTED)) {
      return markIfUnused(
          call, path, entry, disk.remove(path, Action.Removed.Way.DELETED, span, world));
    }
    disk.removed(path, entry, Action.Removed.Way.DELETED, Handling.REMOVED_IF_EMPTY, span, world);
    boolean isFull = Ownership.isFilled(path, world);
    if (entry.isOwed()
        && !isFull
        && entry.is(Uncertainty.MAY_BE_FILLED)
        && !recorder.isEverEmptied(path)
        && !entry.is(Circumstance.INTERRUPTED)) {
      Action guess = new Action.Leaked(Action.Leaked.Leak.PERHAPS_NOT_EMPTY, true, true);
      recorder.emit(entry.asText(path), guess, span, "fails if the directory is not empty", world);
    }
    return entry.isOwed() && isFull
        ? world.with(
            path,
            entry.with(DiskState.NOT_EMPTY).after(span, "fails, since the directory is not empty"))
        : markIfUnused(
            call, path, entry, world.with(path, Disk.afterRemoval(entry, "deleted here", span)));
  }

  /**
   * Marks a temp API's entry that is deleted before any use: it was made only to reserve a name.
   */
  private World markIfUnused(Call call, List<Part> path, @Nullable Entry before, World world) {
    Part.Fresh name = Parts.freshName(path);
    boolean unused =
        name != null
            && before != null
            && before.born() != null
            && before.is(DiskState.EXISTS)
            && !call.site().inCleanup()
            && before.holder() == null
            && !recorder.hasSeenUseOf(name.site().span());
    return unused ? world.update(path, entry -> entry.with(DiskState.VACATED)) : world;
  }

  private World deleteAtExit(Call call, Effect effect, Text text, World world) {
    List<Part> path = text.path();
    Entry entry = world.entry(path);
    if (entry != null && entry.duty() == Entry.Duty.MET && !entry.is(DiskState.VACATED)) {
      // The entry was deleted already, so this call is only a fallback in case that failed.
      return world;
    }
    // The entry may be made later, or by other code.
    Entry marked =
        (entry != null
                ? entry
                : Disk.newEntry(
                    call.frame(), call.span(), Location.of(text, world), false, Trace.EMPTY))
            .with(DiskState.AT_EXIT)
            .after(call.span(), "deleted only when the JVM exits");
    boolean plain = marked.is(DiskState.DIRECTORY) && !effect.has(Flag.TREE);
    if (plain
        && entry != null
        && !entry.is(DiskState.AT_EXIT)
        && holdsEntryDeletedAtExit(path, world)) {
      // The JVM deletes in reverse order of registration, so it tries the directory before its
      // content.
      marked = marked.with(Circumstance.EMPTIED_LATE);
    }
    disk.removed(
        path,
        marked,
        Action.Removed.Way.AT_EXIT,
        plain ? Handling.REMOVED_IF_EMPTY : Handling.REMOVED_AT_EXIT,
        call.span(),
        world);
    boolean missesLaterContent =
        effect.has(Flag.EXISTING)
            && marked.born() != null
            && !marked.is(Uncertainty.MAY_BE_FILLED)
            && !Ownership.isFilled(path, world);
    return world.with(
        path,
        entry != null && effect.has(Flag.TREE) && !missesLaterContent
            ? marked.with(DiskState.LISTED)
            : marked);
  }

  private static boolean holdsEntryDeletedAtExit(List<Part> directory, World world) {
    return world.entries().entrySet().stream()
        .anyMatch(
            child ->
                Parts.isBelow(child.getKey(), directory)
                    && child.getValue().is(DiskState.AT_EXIT)
                    && !child.getValue().is(DiskState.MANAGED)
                    && !child.getValue().is(Uncertainty.PERHAPS));
  }

  private void reportLinks(Call call, Effect effect, Text deleted, World world) {
    Text path = deleted;
    Span descent = null;
    for (Part part : path.parts()) {
      descent =
          descent == null && part instanceof Part.Listed listed ? listed.throughLink() : descent;
    }
    PathFacts facts = Location.of(path, world).facts();
    Entry entry = world.entry(path.path());
    boolean mayBeLink = (facts.canBePlanted() && facts.isSubject()) || mayBeListedLink(path, world);
    boolean isFile = entry != null && !entry.is(DiskState.DIRECTORY) && entry.is(DiskState.EXISTS);
    if (descent == null
        && !isFile
        && (effect.has(Flag.FOLLOWS) || (effect.has(Flag.FOLLOWS_TOP) && mayBeLink))) {
      descent = call.span();
      // Unless the directory itself may be a link, one must lie inside it.
      path = mayBeLink ? path : child(path, new Part.Listed(null));
    }
    if (descent != null) {
      Step step = new Step(descent, "descends into links");
      Trace trace = path.trace().then(descent, step.label());
      recorder.emitAt(
          step,
          path,
          new Action.DeletedThroughLinks(),
          descent.equals(call.span())
              ? trace
              : trace.then(call.span(), "deletes what it finds there"),
          world);
    }
  }

  private static boolean mayBeListedLink(Text path, World world) {
    return Text.of(Parts.name(path.path())).has(Part.Listed.class)
        && !world.facts().contains(new Fact(Fact.Kind.NOT_FOLLOWED, path.path()));
  }

  private static Call list(Call call, Effect effect) {
    Text directory = call.text(effect.operand(0));
    if (!directory.isTempPath()) {
      return call;
    }
    Part.Listed name =
        new Part.Listed(mayBeListedLink(directory, call.world()) ? call.span() : null);
    return listing(call, List.of(effect.has(Flag.NAMES) ? Text.of(name) : child(directory, name)));
  }

  private static Call listing(Call call, List<Value> entries) {
    return call.allocating(
        HeapObject.empty(HeapObject.Extent.EXACT).withElements(entries), Type.UNKNOWN);
  }

  /** A walk gives a directory and then everything below it, or passes them to a visitor. */
  private List<Call> walk(Call call, Effect effect) {
    Text directory = call.text(effect.operand(0));
    Value visitor = call.value(effect.operand(2));
    if (!directory.isTempPath()) {
      return List.of(
          call.in(
              callees.mayRunLater(call.frame(), visitor, List.of(), call.span(), call.world())));
    }
    boolean followsLinks =
        Options.of(evaluator, call.values(effect.operand(1)), call.world()).has("FOLLOW_LINKS");
    Text child = child(directory, new Part.Listed(followsLinks ? call.span() : null));
    if (effect.operands().size() < 3) {
      return List.of(
          listing(
              call.in(
                  effect.has(Flag.BELOW)
                      ? call.world()
                      : Disk.listed(directory.path(), call.world())),
              effect.has(Flag.BELOW) ? List.of(child) : List.of(directory, child)));
    }
    List<Call> routes =
        visit(
            call.in(Disk.listed(directory.path(), call.world())),
            visitor,
            "visitFile",
            child,
            Text.UNKNOWN);
    return Call.then(
            routes,
            route -> visit(route, visitor, "postVisitDirectory", directory, Value.Constant.NULL))
        .stream()
        .filter(route -> !route.hasThrown())
        .toList();
  }

  private List<Call> visit(Call route, Value visitor, String name, Text path, Value second) {
    List<Call> routes = callees.invoke(route, visitor, name, List.of(path, second), true);
    if (routes != null || visitor instanceof Value.Reference) {
      return Objects.requireNonNullElse(routes, List.of(route));
    }
    return List.of(
        route.in(
            unseen.lose(
                List.of(path),
                Action.Lost.Cause.CALLBACK,
                "a visitor that is not in the scan walks it",
                route.span(),
                route.world())));
  }

  private static Text child(Text directory, Part.Listed name) {
    return directory.withParts(Parts.concat(directory.path(), List.of(Part.Slash.FORWARD, name)));
  }
}
