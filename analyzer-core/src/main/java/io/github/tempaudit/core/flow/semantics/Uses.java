package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.UsageLog;
import io.github.tempaudit.core.flow.verdict.UsageLog.Carried;
import io.github.tempaudit.core.flow.verdict.UsageLog.Role;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage.Operand;
import io.github.tempaudit.core.usage.Use;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Logs what operations do with temp paths, for the fixes. A fix must know of every use, so whatever
 * is not understood counts as lending the path.
 */
public record Uses(UsageLog log) {
  private static final String UNFOLLOWED = "code that was not followed";

  /** Logs the uses by one operation, given the states before and after it. */
  public void stepped(Frame frame, Op op, State before, List<State> after) {
    World world = before.world();
    if (op instanceof Op.Call call) {
      called(frame, call, before, after);
    } else if (op instanceof Op.Concat sum) {
      for (State state : after) {
        Value result = state.get(sum.result());
        logResult(frame, sum.span(), result, state.world());
        for (int operand : List.of(sum.left(), sum.right())) {
          for (Carried path : log.carried(before.get(operand), world)) {
            note(frame, sum.span(), path, Use.PASSES, null);
            if (operand == sum.left()
                && log.carried(result, state.world()).contains(path)
                && path.role() == Role.PATH) {
              note(frame, sum.span(), path, Use.DERIVES_PATH, null);
            }
            if (path.role().isPath() && !carries(result, path, state.world())) {
              note(frame, sum.span(), path, Use.LENDS, UNFOLLOWED);
            }
          }
        }
      }
    } else if (op instanceof Op.Text text && Text.from(after.get(0).get(text.result())).isTemp()) {
      logResult(frame, text.span(), after.get(0).get(text.result()), world);
    } else if (op instanceof Op.Store store) {
      stored(frame, store, before);
    } else if (op instanceof Op.Capture function) {
      function.captured().forEach(slot -> log.share(before.get(slot)));
    } else if (op instanceof Op.Forget forget) {
      escapes(frame, forget.span(), before.get(forget.source()), world, UNFOLLOWED);
    } else if (op instanceof Op.Insert insert && !isOwn(before.get(insert.array()), frame)) {
      escapes(frame, insert.span(), before.get(insert.element()), world, "an array");
    }
  }

  private void called(Frame frame, Op.Call call, State before, List<State> after) {
    Span span = call.site().span();
    for (int i = Operand.RECEIVER; i < call.arguments().size(); i++) {
      Value value = before.get(i < 0 ? call.receiver() : call.arguments().get(i));
      if (i >= 0 && !log.isExplained(span)) {
        log.share(value);
      }
      List<Carried> paths = log.carried(value, before.world());
      for (int j = 0; j < paths.size(); j++) {
        Carried path = paths.get(j);
        log.touch(path, Use.PASSES, frame.body().member(), new Operand(span, i), null);
        if (i >= 0 && !log.isExplained(span)) {
          passedToSkippedCall(frame, call.site(), path);
        } else if (i >= 0 && path.role() != Role.STREAM) {
          dispatched(frame, call.site(), before.get(call.receiver()), path);
        }
      }
    }
    for (State state : after) {
      if (state.thrown() == null || before.thrown() != null) {
        logResult(frame, span, state.get(call.result()), state.world());
      }
    }
  }

  /**
   * Logs an argument of a call that was not followed. A stream does not reveal its path to the
   * callee.
   */
  private void passedToSkippedCall(Frame frame, CallSite site, Carried path) {
    if (path.role() != Role.STREAM) {
      note(frame, site.span(), path, Use.LENDS, nameOf(site.target().get()));
    } else if (site.kind() != CallSite.Kind.METHOD) {
      note(
          frame, site.span(), path, site.kind() == CallSite.Kind.NEW ? Use.WRAPS : Use.HOLDS, null);
    }
  }

  static String nameOf(Target target) {
    return target.name().equals("<init>")
        ? "new " + target.owner().simpleName()
        : target.name() + "()";
  }

  /**
   * Unless the receiver's class is known, the call may run code that is in no class of the scan: a
   * subclass elsewhere, an anonymous class or a lambda.
   */
  private void dispatched(Frame frame, CallSite site, Value receiver, Carried path) {
    ProjectMethod method = site.target().get().method();
    if (method == null
        || site.kind() != CallSite.Kind.METHOD
        || !method.isOverridable()
        || (receiver instanceof Value.Reference object
            && (object.type().declared() != null || object.code() != null))) {
      return;
    }
    String taker = "other implementations of " + site.name() + "()";
    note(frame, site.span(), path, Use.BORROWS, taker);
    if (method.code() == null
        && method.owner().isInterface()
        && method.owner().methods().stream().filter(one -> one.code() == null).count() == 1) {
      note(frame, site.span(), path, Use.LENDS, taker);
    }
  }

  private void logResult(Frame frame, Span span, Value value, World world) {
    if (!(value instanceof Text text) || !text.isTempPath()) {
      boolean isNull = value == Value.Constant.NULL;
      log.result(span, null, isNull, isNull);
      return;
    }
    List<Carried> paths = log.carried(text, world);
    Carried last = paths.isEmpty() ? null : paths.get(paths.size() - 1);
    Entry entry = world.entry(text.path());
    Site born = entry == null ? null : entry.born();
    Site here = frame.site(span);
    boolean isNew =
        last != null
            && last.role() == Role.PATH
            && (last.born() == null || Parts.freshName(text.path()) != null)
            && born != null
            && (born.equals(here) || born.isWithin(here));
    log.result(span, last, isNew, text.mayBeNull());
  }

  private void stored(Frame frame, Op.Store store, State state) {
    log.share(state.get(store.source()));
    for (Carried path : log.carried(state.get(store.source()), state.world())) {
      ProjectField field = store.field().target().get().field();
      boolean inNewObject =
          field != null
              && !field.isStatic()
              && frame.isConstructor()
              && state.get(store.object()).equals(frame.self());
      note(frame, store.span(), path, inNewObject ? Use.HOLDS : Use.KEEPS, null);
      if (field == null) {
        note(frame, store.span(), path, Use.LENDS, "a field");
      } else if (path.role().isPath() && (field.isExported() || field.hasImplicitGetter())) {
        note(frame, store.span(), path, Use.EXPORTS, "the users of the field " + field.name());
      }
    }
  }

  /**
   * Logs the paths that a body returns, and those that the root leaves in objects that outlive it.
   */
  public void ended(Frame frame, List<Outcome> outcomes) {
    Member member = frame.body().member();
    boolean function = frame.inputs().get(Body.SELF) instanceof Value.Reference;
    for (Outcome outcome : outcomes) {
      for (Carried path : log.carried(outcome.value(), outcome.world())) {
        if (!function) {
          note(
              frame,
              outcome.exit(),
              path,
              path.role().isPath() ? Use.RETURNS : Use.RETURNS_HOLDER,
              null);
          if (frame.top() && path.role().isPath() && member.isExported()) {
            note(frame, outcome.exit(), path, Use.EXPORTS, "the callers of " + member.name());
          }
        } else if (path.born() == null || path.born().isWithin(frame.context())) {
          note(frame, outcome.exit(), path, Use.KEEPS, null);
          note(frame, outcome.exit(), path, Use.LENDS, "the callers of a function");
        }
      }
      if (frame.context() == null) {
        keptInOutlivingObjects(frame, outcome.world());
      }
    }
  }

  /** Catches a path that went into an object after that object had been stored. */
  private void keptInOutlivingObjects(Frame frame, World world) {
    world
        .objects()
        .reach()
        .fromObjects(
            frame::outlives,
            value -> {
              if (value instanceof Text text && text.isTracked()) {
                for (Carried path : log.carried(text, world)) {
                  note(frame, frame.body().member().span(), path, Use.KEEPS, null);
                }
              }
            });
  }

  /**
   * Logs a call that has neither a model nor a body.
   *
   * @param resultIsArgument whether the result is represented by its first argument, as for a
   *     stream that wraps another
   */
  void unseen(Call call, Target target, boolean resultIsArgument) {
    boolean makes = call.site().kind() == CallSite.Kind.NEW;
    call.arguments().forEach(log::share);
    lent(call, call.inputs(), nameOf(target));
    for (Value value : makes && !resultIsArgument ? call.arguments() : List.<Value>of()) {
      for (Carried path : log.carried(value, call.world())) {
        note(call.frame(), call.span(), path, Use.WRAPS, null);
      }
    }
  }

  /** Logs that unseen code gets the values. A stream does not reveal its path. */
  void lent(Call call, List<Value> values, String taker) {
    log.explain(call.span());
    for (Value value : values) {
      for (Carried path : log.carried(value, call.world())) {
        if (isClosure(value)) {
          note(call.frame(), call.span(), path, Use.CAPTURES, null);
        } else if (path.role() != Role.STREAM) {
          note(call.frame(), call.span(), path, Use.LENDS, taker);
        }
      }
    }
  }

  void escapes(Frame frame, Span span, Value value, World world, String taker) {
    log.share(value);
    for (Carried path : log.carried(value, world)) {
      note(frame, span, path, Use.KEEPS, null);
      note(frame, span, path, Use.LENDS, taker);
    }
  }

  /** Whether the running body made the object, and no other code is known to have it. */
  boolean isOwn(Value value, Frame frame) {
    return value instanceof Value.Reference object
        && !frame.outlives(object.address())
        && !log.isShared(object.address());
  }

  static boolean isClosure(Value value) {
    return value instanceof Value.Reference object && object.code() != null;
  }

  boolean carries(Value value, Carried path, World world) {
    return log.carried(value, world).stream().anyMatch(one -> one.subject().equals(path.subject()));
  }

  void note(Frame frame, Span span, Carried path, Use use, @Nullable String taker) {
    log.touch(
        path,
        use,
        frame.body().member(),
        new Operand(span, Operand.NONE),
        path.role() == Role.STREAM ? null : taker);
  }
}
