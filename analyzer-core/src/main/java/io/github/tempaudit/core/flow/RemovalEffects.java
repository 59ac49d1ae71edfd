package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The effects that delete entries, and the listings that a hand-written deletion starts from. */
record RemovalEffects(Run run, Call call, Effect effect) {
  List<Call> apply() {
    return switch (effect.kind()) {
      case LIST -> List.of(list());
      case WALK -> walk();
      default -> List.of(call.in(forEachPath()));
    };
  }

  private World forEachPath() {
    World world = call.world();
    for (Text path : Bags.texts(call.value(effect.operand(0)))) {
      if (path.isTempPath()) {
        world =
            effect.kind() == EffectKind.KEEP
                ? run.disk.release(path.path(), world)
                : delete(path, world);
      }
    }
    return world;
  }

  private World delete(Text text, World start) {
    Span span = call.span();
    List<Part> path = text.path();
    run.observer.spelled(text, span, start);
    reportLinks(text, start);
    World world =
        text.has(Part.Listed.class) ? start.knowing(new Fact(Fact.Kind.NOT_FOLLOWED, path)) : start;
    world = emptying(path, world);
    Entry entry = world.entry(path);
    if (effect.has("at-exit")) {
      return deleteAtExit(path, world);
    }
    if (effect.has("contents")) {
      return listed(path, world);
    }
    if (effect.has("tree")
        || entry == null
        || !entry.is(Entry.Mark.DIRECTORY)
        || entry.is(Entry.Mark.LISTED)) {
      return vacating(path, entry, run.disk.remove(path, "deleted here", span, world));
    }
    run.observer.handle(entry, Notes.Handling.REMOVED_IF_EMPTY);
    return entry.isOwed() && Ownership.isFilled(path, world)
        ? world.with(
            path,
            entry.with(Entry.Mark.NOT_EMPTY).after(span, "fails, since the directory is not empty"))
        : vacating(path, entry, world.with(path, Disk.gone(entry, "deleted here", span)));
  }

  private World vacating(List<Part> path, @Nullable Entry before, World world) {
    Part.Fresh name = Parts.freshName(path);
    boolean unused =
        name != null
            && before != null
            && before.born() != null
            && before.is(Entry.Mark.EXISTS)
            && !call.site().inCleanup()
            && before.holder() == null
            && !run.notes.sawUseOf(name.site().span());
    return unused ? world.update(path, entry -> entry.with(Entry.Mark.VACATED)) : world;
  }

  private World deleteAtExit(List<Part> path, World world) {
    Entry entry = world.entry(path);
    Entry marked =
        (entry != null ? entry : run.disk.born(call.frame(), call.span(), false, Trace.EMPTY))
            .with(Entry.Mark.AT_EXIT)
            .after(call.span(), "deleted only when the JVM exits");
    if (entry == null) {
      // The entry may be made later, or by other code.
      return world.with(path, marked);
    }

    run.observer.handle(
        entry,
        entry.is(Entry.Mark.DIRECTORY) && !effect.has("tree")
            ? Notes.Handling.REMOVED_IF_EMPTY
            : Notes.Handling.REMOVED_AT_EXIT);

    boolean missesLaterContent =
        effect.has("existing")
            && entry.born() != null
            && !entry.is(Entry.Mark.MAY_BE_FILLED)
            && !Ownership.isFilled(path, world);
    return world.with(
        path, effect.has("tree") && !missesLaterContent ? marked.with(Entry.Mark.LISTED) : marked);
  }

  /** Code that deletes something in a directory is trusted to know what else it holds. */
  private World emptying(List<Part> path, World start) {
    World world = start;
    for (List<Part> above : Parts.prefixes(path)) {
      if (above.size() < path.size() && world.entry(above) != null) {
        run.ownership.emptied(above);
        if (start.entry(path) == null
            || Objects.requireNonNull(start.entry(above)).born() == null) {
          world = listed(above, world);
        }
      }
    }
    return world;
  }

  private void reportLinks(Text path, World world) {
    for (Part part : path.parts()) {
      if (part instanceof Part.Listed listed && listed.throughLink() != null) {
        Text before = path.then(listed.throughLink(), "descends into links");
        Location location = Location.of(path, world);
        Event event =
            new Event(
                new Action.DeletedThroughLinks(),
                location.facts(),
                new Step(listed.throughLink(), "descends into links"),
                before.trace().then(call.span(), "deletes what it finds there").steps(),
                world.posix());
        run.observer.record(new Observation(listed.throughLink(), event, null, null));
        return;
      }
    }
  }

  private Call list() {
    Text directory = Text.from(call.value(effect.operand(0)));
    if (!directory.isTempPath()) {
      return call;
    }
    boolean mayBeLink =
        Text.of(Parts.name(directory.path())).has(Part.Listed.class)
            && !call.world().facts().contains(new Fact(Fact.Kind.NOT_FOLLOWED, directory.path()));
    Part.Listed name = new Part.Listed(mayBeLink ? call.span() : null);
    Value child = effect.has("names") ? Text.of(name) : child(directory, name);
    return call.in(listed(directory.path(), call.world()))
        .giving(new Value.Bag(List.of(child), false));
  }

  /**
   * A walk gives everything below a directory and then the directory, or shows them to a visitor.
   */
  private List<Call> walk() {
    Text directory = Text.from(call.value(effect.operand(0)));
    Value visitor = call.value(effect.operand(2));
    if (!directory.isTempPath()) {
      return List.of(call.in(run.closures.mayRunLater(call)));
    }
    boolean followsLinks = Options.of(run, call.values(effect.operand(1))).has("FOLLOW_LINKS");
    Text child = child(directory, new Part.Listed(followsLinks ? call.span() : null));
    Call walked = call.in(listed(directory.path(), call.world()));
    if (effect.operands().size() < 3) {
      return List.of(walked.giving(new Value.Bag(List.of(child, directory), false)));
    }
    return visit(walked, visitor, "visitFile", child).stream()
        .flatMap(
            route ->
                route.hasThrown()
                    ? Stream.empty()
                    : visit(route, visitor, "postVisitDirectory", directory).stream())
        .filter(route -> !route.hasThrown())
        .toList();
  }

  private List<Call> visit(Call route, Value visitor, String name, Text path) {
    List<Value> arguments =
        List.of(path, name.equals("visitFile") ? Text.UNKNOWN : Value.Constant.NULL);
    if (visitor instanceof Value.Closure closure) {
      Body body = closure.code().body(name, 2);
      return body == null
          ? List.of(route)
          : run.closures.call(route, closure, body, arguments, true);
    }
    if (visitor instanceof Value.Instance instance) {
      Supplier<Type> any = () -> Type.UNKNOWN;
      ProjectMethod method =
          run.program.hierarchy().method(instance.type().type(), name, List.of(any, any)).method();
      Call onVisitor = new Call(route.frame(), route.op(), visitor, arguments, route.state());
      List<Call> routes = method == null ? List.of(route) : run.summaries.call(onVisitor, method);
      if (routes != null) {
        return routes;
      }
    }
    return List.of(route.in(run.unseen.keep(route.frame(), path, route.span(), route.world())));
  }

  private static Text child(Text directory, Part.Listed name) {
    return directory.withParts(Parts.concat(directory.path(), List.of(Part.Slash.FORWARD, name)));
  }

  private static World listed(List<Part> directory, World world) {
    return world.update(directory, entry -> entry.with(Entry.Mark.LISTED));
  }
}
