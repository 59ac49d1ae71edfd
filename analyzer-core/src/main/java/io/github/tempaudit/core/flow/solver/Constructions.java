package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Unseen;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes objects of project classes. */
record Constructions(
    Program program,
    TreeFacts facts,
    Dependencies dependencies,
    Invocations invocations,
    ProjectCalls project,
    Unseen unseen) {
  List<Call> construct(Call call, ProjectType type, Target target) {
    dependencies.constructed(type);
    boolean inner =
        type.outermost() != type
            && !type.modifiers().has("static")
            && !type.isRecord()
            && !type.isEnum();
    Value outer = call.op().receiver() == Op.NONE ? call.frame().self() : call.receiver();
    Call made =
        call.allocating(
            inner && !outer.equals(Text.UNKNOWN)
                ? HeapObject.UNKNOWN.with(Slot.Role.OUTER, outer)
                : HeapObject.UNKNOWN,
            type.type());
    Value object = made.result();
    List<Call> routes = List.of(made.on(object));
    for (Member initializer : initializers(type)) {
      routes =
          Call.then(
              routes,
              route ->
                  Objects.requireNonNullElse(
                      invocations.follow(route, initializer), List.of(route)));
    }
    return Call.then(routes, route -> constructor(route, target)).stream()
        .map(route -> route.giving(object))
        .toList();
  }

  private List<Member> initializers(ProjectType type) {
    if (!facts.isNameOfTrackedMember(type.simpleName())) {
      return List.of();
    }
    return program.hierarchy().ancestors(type.type()).stream()
        .flatMap(ancestor -> Stream.ofNullable(ancestor.declared()))
        .flatMap(
            owner ->
                Stream.<Member>concat(
                    owner.fields().stream(),
                    owner.methods().stream().filter(ProjectMethod::isBlock)))
        .filter(member -> !member.isStatic() && facts.follows(member))
        .toList();
  }

  private List<Call> constructor(Call call, Target target) {
    ProjectMethod constructor = target.method();
    if (constructor == null) {
      return call.arguments().isEmpty() ? List.of(call) : unseen.call(call, target);
    }
    List<Call> followed =
        constructor.code() == null ? null : project.follow(call, constructor, target);
    return followed != null ? followed : project.passOver(call, constructor, target);
  }
}
