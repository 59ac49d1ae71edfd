package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes objects of project classes. */
record Constructions(Run run) {
  List<Call> construct(Call call, ProjectType type, Target target) {
    run.notes.constructed.add(type);
    run.summaries.allocated();
    Value.Instance object = new Value.Instance(call.frame().site(call.span()), type);
    Call made = new Call(call.frame(), call.op(), object, call.arguments(), call.state());
    List<Call> routes = List.of(made.in(cleared(object, call.world())));
    for (Member initializer : initializers(type)) {
      routes =
          then(
              routes,
              route ->
                  Objects.requireNonNullElse(
                      run.summaries.call(route, initializer), List.of(route)));
    }
    return Alternatives.distinct(
        call.world(),
        then(routes, route -> constructor(route, type, target)).stream()
            .map(route -> route.giving(object))
            .toList());
  }

  /** A loop makes a new object at the same site. One that holds a path stands for them all. */
  private static World cleared(Value.Instance object, World world) {
    Map<World.Cell, Value> heap = new LinkedHashMap<>(world.heap());
    return heap.keySet().removeIf(cell -> object.site().equals(cell.object()))
        ? world.withHeap(heap)
        : world;
  }

  private List<Member> initializers(ProjectType type) {
    Knowledge knowledge = run.program.knowledge();
    if (!knowledge.followsName(type.simpleName())) {
      return List.of();
    }
    return run.program.hierarchy().ancestors(type.type()).stream()
        .flatMap(ancestor -> Stream.ofNullable(ancestor.declared()))
        .flatMap(
            owner ->
                Stream.<Member>concat(
                    owner.fields().stream(),
                    owner.methods().stream().filter(ProjectMethod::isBlock)))
        .filter(member -> !member.isStatic() && knowledge.follows(member))
        .toList();
  }

  private List<Call> constructor(Call call, ProjectType type, Target target) {
    ProjectMethod constructor = target.method();
    if (constructor == null && type.isRecord()) {
      World world = call.world();
      for (int i = 0; i < Math.min(call.arguments().size(), type.components().size()); i++) {
        world =
            run.fields.write(
                type.fields().get(i),
                call.receiver(),
                true,
                call.arguments().get(i),
                call.span(),
                world);
      }
      return List.of(call.in(world));
    }
    boolean carries = run.dispatch.carriesPath(call);
    List<Call> followed =
        constructor != null && (carries || run.dispatch.isWorthFollowing(call, constructor))
            ? run.summaries.call(call, constructor)
            : null;
    if (followed != null) {
      return followed;
    }
    return constructor == null || carries
        ? run.unseen.call(call, target)
        : run.dispatch.passOver(call, constructor, target);
  }

  private static List<Call> then(List<Call> routes, Function<Call, List<Call>> step) {
    return routes.stream()
        .flatMap(route -> route.hasThrown() ? Stream.of(route) : step.apply(route).stream())
        .toList();
  }
}
