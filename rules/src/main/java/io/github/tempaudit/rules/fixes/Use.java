package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Ref;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What is done with a path. */
enum Use {
  /** The call's result stands for the same path. */
  DERIVES,
  /** The call's result stands for a path below it. */
  DESCENDS,
  NAMES,
  /** It goes to the parent directory. */
  STRAYS,
  /** The entry, or a copy with its mode, gets another name. */
  PUBLISHES,
  /** Other users are given access on purpose. */
  OPENS_UP,
  MOVES,
  /** A collection or a holder takes the path. */
  KEEPS,
  /** Another process gets the path. */
  RUNS,
  /** Something that may outlast the method has the path: a class loader, a link, unseen code. */
  LENDS,
  /** A function that may run at any later time has the path. It is then lent too. */
  CAPTURES,
  /** The entry is a standard stream of another process, which does not get the path. */
  REDIRECTS,
  READS,
  WRITES,
  /** The call's result is a stream on the entry. */
  OPENS,
  DELETES,
  /** It is deleted when the JVM exits. */
  EXPIRES,
  PROBES,
  LOGS,
  /** It is printed for a person or another program to find. */
  PRINTS;

  /** What a modelled call does with its receiver or with one of its arguments. */
  static Set<Use> of(Code code, Expression call, Expression value) {
    Set<Use> uses = EnumSet.noneOf(Use.class);
    boolean inResult = false;
    for (Effect effect : Calls.effects(code, call)) {
      boolean reached = false;
      for (int i = 0; i < effect.operands().size(); i++) {
        Ref operand = effect.operand(i);
        if ((inResult && operand instanceof Ref.Result)
            || Calls.operand(call, operand).stream().anyMatch(one -> code.contains(one, value))) {
          uses.addAll(of(code, call, effect, i));
          reached = true;
        }
      }
      inResult = reached && uses.contains(DESCENDS);
    }
    if (Calls.arguments(call).stream().anyMatch(argument -> code.contains(argument, value))) {
      uses.addAll(ofArgument(code, call));
    }
    return uses;
  }

  private static Set<Use> of(Code code, Expression call, Effect effect, int operand) {
    Set<Use> stream = Calls.flagged(effect, "stream") ? Set.of(OPENS) : Set.of();
    return switch (effect.kind()) {
      case JOIN ->
          Set.of(
              call.isObjectCreationExpr()
                      || Calls.arguments(call).size() > 1
                      || code.calls(call, Jdk.PATH, "resolve")
                  ? DESCENDS
                  : DERIVES);
      case TEMP, LIST, WALK -> Set.of(DESCENDS);
      case NAME -> Set.of(NAMES);
      case PARENT -> Set.of(STRAYS);
      case CREATE -> Set.of(DERIVES);
      case READ -> with(READS, stream);
      case WRITE, REPLACE -> with(WRITES, stream.isEmpty() ? Set.of(DERIVES) : stream);
      case OPEN -> Set.of(READS, WRITES, OPENS);
      case COPY ->
          operand > 0
              ? Set.of(WRITES, DERIVES)
              : keepsMode(code, call, effect) ? Set.of(READS, PUBLISHES) : Set.of(READS);
      case MOVE -> operand > 0 ? Set.of(WRITES, DERIVES) : Set.of(MOVES, PUBLISHES);
      case DELETE -> Set.of(Calls.flagged(effect, "at-exit") ? EXPIRES : DELETES);
      case LOAD, KEEP -> Set.of(LENDS);
      case SHOW -> Set.of(PRINTS);
      case RUN -> Set.of(RUNS);
      case CHMOD -> Set.of();
      case SET_ACCESS ->
          Calls.arguments(call).stream().map(code::text).toList().equals(List.of("true", "false"))
              ? Set.of(OPENS_UP)
              : Set.of();
      case EXISTS -> Set.of(PROBES);
      default -> effect.kind().group() == EffectKind.Group.TEST ? Set.of() : Set.of(DERIVES);
    };
  }

  /** Rows do not tell these apart, since no rule asks. */
  private static Set<Use> ofArgument(Code code, Expression call) {
    String owner = code.target(call).owner().name();
    boolean onReceiver = call instanceof MethodCallExpr method && method.getScope().isPresent();
    if (owner.startsWith("java.lang.ProcessBuilder")) {
      return Set.of(Calls.has(code, call, EffectKind.RUN) ? RUNS : REDIRECTS);
    } else if (code.calls(call, Jdk.FILES, "createSymbolicLink")
        || code.calls(call, "java.lang.System", "setProperty")
        || owner.startsWith("java.net.http.")
        || owner.equals("java.awt.Desktop")
        || owner.equals("java.nio.file.FileSystems")) {
      return Set.of(LENDS);
    } else if (onReceiver
        && (owner.equals("java.io.PrintStream") || owner.equals("java.io.PrintWriter"))) {
      return Set.of(PRINTS);
    } else if (Calls.effects(code, call).stream().anyMatch(Use::stores)) {
      return Set.of(KEEPS);
    }
    return onReceiver
            && Calls.has(code, call, EffectKind.INERT)
            && !owner.startsWith("java.nio.")
            && !owner.equals(Jdk.FILE)
        ? Set.of(LOGS)
        : Set.of();
  }

  private static boolean stores(Effect effect) {
    return effect.kind() == EffectKind.APPEND
        || (effect.kind().group() == EffectKind.Group.COLLECTION
            && !Set.of(EffectKind.COLLECT, EffectKind.ELEMENT, EffectKind.OR_ELSE, EffectKind.EACH)
                .contains(effect.kind()));
  }

  private static boolean keepsMode(Code code, Expression call, Effect copy) {
    return !Calls.flagged(copy, "default-mode")
        && Calls.operand(call, copy.operand(1)).stream()
            .noneMatch(target -> code.isA(target, "java.io.OutputStream"));
  }

  private static Set<Use> with(Use use, Set<Use> others) {
    Set<Use> all = EnumSet.of(use);
    all.addAll(others);
    return all;
  }
}
