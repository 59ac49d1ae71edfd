package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.flow.effect.DefUse.Def;
import io.github.tempaudit.core.flow.effect.Summary.Output;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a place's summary from those of other places.
 *
 * @param known what is known so far of another place
 * @param mayRead asked before a member's code is read; false once too many have been
 */
record Equations(CallGraph calls, Function<Place, Summary> known, Predicate<Member> mayRead) {

  /** Null if it may not be read, or does not parse. */
  @Nullable Body body(Member member) {
    return mayRead.test(member) ? calls.body(member) : null;
  }

  /** The field or captured variable that holds the path, in any object. */
  private static Place placeHolding(Carrier holder) {
    return holder.accessPath().get(0) instanceof Carrier.InField step
        ? new Place.Field(step.field(), holder.inner())
        : new Place.Captured((Carrier.InClosure) holder.accessPath().get(0), holder.inner());
  }

  Summary evaluate(Place place) {
    if (place instanceof Place.Input input) {
      return ofInput(input.body(), input.slot(), input.carrier());
    } else if (place instanceof Place.Parameter parameter) {
      Body body = body(parameter.member());
      return body == null ? Summary.ANYTHING : ofInput(body, parameter.slot(), parameter.carrier());
    } else if (place instanceof Place.Field field) {
      return ofField(field.field(), field.carrier());
    } else if (place instanceof Place.Callers callers) {
      return ofCallers(callers.method(), callers.output());
    } else if (place instanceof Place.OneUser one) {
      return inMember(
          one.user(),
          one.used() instanceof ProjectField field
              ? reads(field, one.output().carrier())
              : calls((ProjectMethod) one.used(), one.output(), new ArrayList<>()));
    } else if (place instanceof Place.OneCall one) {
      return inMember(
          one.caller(),
          (flow, def) -> {
            if (def.op instanceof Op.Call call && call.site().span().equals(one.site().span())) {
              flow.resume(def, one.output());
            }
          });
    } else if (place instanceof Place.Captured captured) {
      Carrier.InClosure variable = captured.variable();
      return atClosure(
          variable.code(),
          (flow, def) -> flow.capture(def, variable.position(), captured.carrier()));
    } else if (place instanceof Place.Argument argument) {
      return atClosure(
          argument.closure(), (flow, def) -> flow.callBack(def, argument.carrier(), def, true));
    }
    return UntrustedNames.of(((Place.Name) place).member(), this);
  }

  private Summary ofInput(Body body, int slot, Carrier carrier) {
    Propagation flow = new Propagation(this, calls.graph(body));
    Def start = flow.graph().input(slot);
    if (start != null) {
      flow.reach(start, carrier);
    }
    return flow.finish();
  }

  private Summary atClosure(Code code, BiConsumer<Propagation, Def> start) {
    return code.bodies().isEmpty()
        ? Summary.NOTHING
        : inMember(
            code.bodies().get(0).member(),
            (flow, def) -> {
              if (def.op instanceof Op.Capture closure && closure.code() == code) {
                start.accept(flow, def);
              }
            });
  }

  /** What holds of a value that goes where it is followed no further. */
  Summary unfollowed(Carrier carrier) {
    if (carrier.isHolder() && !carrier.endsAtFields()) {
      return known.apply(placeHolding(carrier));
    }
    return carrier.endsAtFields()
        ? new Summary(Set.of(PathEffect.KEPT, PathEffect.CHECKED), Set.of())
        : Place.Kind.of(carrier.relation()).pastLimit();
  }

  private Summary ofField(ProjectField field, Carrier carrier) {
    Summary all = inUsers(field, () -> unfollowed(carrier), reads(field, carrier));
    // The readers may run in any order, so a creation may follow the deletion. A plain write is
    // assumed to happen while the file still exists.
    return all.effects().containsAll(Set.of(PathEffect.DELETED, PathEffect.CREATED))
        ? all.join(new Summary(Set.of(PathEffect.RECREATED), Set.of()))
        : all;
  }

  private static BiConsumer<Propagation, Def> reads(ProjectField field, Carrier carrier) {
    return (flow, def) -> {
      if (def.op instanceof Op.Load load
          && load.field().name().equals(field.name())
          && mayBe(load.field().target().get(), field)) {
        flow.reach(def, carrier);
      }
    };
  }

  private BiConsumer<Propagation, Def> calls(ProjectMethod method, Output output, List<Def> sites) {
    return (flow, def) -> {
      if (def.op instanceof Op.Call call && calls.mayRun(call.site(), method)) {
        sites.add(def);
        flow.resume(def, output);
      }
    };
  }

  private static boolean mayBe(FieldTarget target, ProjectField field) {
    return target.field() == field || (target.field() == null && target.owner().isUnknown());
  }

  private Summary ofCallers(ProjectMethod method, Output output) {
    boolean isName = output.kind() == Output.Kind.JOINED_TO;
    List<Def> sites = new ArrayList<>();
    Summary all =
        inUsers(
            method,
            () -> isName ? UntrustedNames.POSSIBLE : unfollowed(output.carrier()),
            calls(method, output, sites));
    if (isName || all.isAnything()) {
      return all;
    } else if (isCalledByLibrary(method)) {
      return all.join(unfollowed(output.carrier()));
    }
    return sites.isEmpty() && !method.isPrivate()
        ? all.join(new Summary(Set.of(PathEffect.EXPORTED), Set.of()))
        : all;
  }

  /**
   * Whether it overrides a library's method, so that its result may come back anywhere. The methods
   * of {@code Object} do not count: the result of {@code toString} is assumed to be only shown.
   */
  private boolean isCalledByLibrary(ProjectMethod method) {
    return method.modifiers().annotations().stream()
            .anyMatch(mark -> mark.name().equals("Override"))
        && calls.hierarchy().overridden(method).isEmpty()
        && calls
                .hierarchy()
                .method(Type.named("java.lang.Object"), method.name(), List.of())
                .signature()
            == null;
  }

  private Summary inUsers(
      Member used, Supplier<Summary> ifTooMany, BiConsumer<Propagation, Def> start) {
    Optional<List<Member>> users = calls.users(used);
    if (users.isEmpty()) {
      return ifTooMany.get();
    } else if (!users.get().stream().allMatch(mayRead)) {
      return Summary.ANYTHING;
    }
    Summary all = Summary.NOTHING;
    for (Member user : users.get()) {
      all = all.isAnything() ? all : all.join(inMember(user, start));
    }
    return all;
  }

  /** Follows values from some operations of a member, and on into all of its callers. */
  private Summary inMember(Member member, BiConsumer<Propagation, Def> start) {
    Body body = body(member);
    if (body == null) {
      return Summary.ANYTHING;
    }
    Summary own = inBody(body, start);
    Summary all = new Summary(own.effects(), Set.of());
    for (Output output : own.outputs()) {
      // An untrusted name is not followed from one member to another through a field.
      boolean isFieldsName = output.kind() == Output.Kind.JOINED_TO && output.slot() == Body.THIS;
      if (member instanceof ProjectMethod method
          && !method.isBlock()
          && !isFieldsName
          && output.kind() != Output.Kind.SENT_TO) {
        all = all.join(known.apply(new Place.Callers(method, output)));
      }
    }
    return all;
  }

  private Summary inBody(Body body, BiConsumer<Propagation, Def> start) {
    Propagation flow = new Propagation(this, calls.graph(body));
    for (Def def : flow.graph().operations) {
      start.accept(flow, def);
      if (def.op instanceof Op.Capture closure) {
        for (Body inner : CallGraph.bodies(closure.code())) {
          flow.runClosure(def, inner, inBody(inner, start), def);
        }
      }
    }
    return flow.finish();
  }
}
