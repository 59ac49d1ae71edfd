package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Use;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The first write to a path, where a fix changes whether an empty file exists beforehand. Such a
 * fix is correct only if the program cannot tell an empty file from an absent one.
 *
 * @param read the mention of the path that leads to the write
 */
record FirstWrite(Binding binding, Expression read) {
  private static final String OPEN_OPTION = "java.nio.file.OpenOption";
  private static final Use[] INDEPENDENT_OF_EXISTENCE = {
    Use.PASSES,
    Use.NAMES,
    Use.DERIVES_PATH,
    Use.DELETES,
    Use.DELETES_AT_EXIT,
    Use.LOGS,
    Use.THROWS,
    Use.PRINTS
  };

  /**
   * The first read of the variable that does something to the entry. {@link #behavesTheSame} checks
   * that it is a write.
   */
  static Optional<FirstWrite> of(Binding binding) {
    return binding.reads().stream()
        .filter(
            read ->
                binding
                    .uses()
                    .at(read)
                    .has(
                        Use.WRITES,
                        Use.READS,
                        Use.PROBES,
                        Use.DELETES,
                        Use.MOVES,
                        Use.LENDS,
                        Use.RUNS))
        .findFirst()
        .map(read -> new FirstWrite(binding, read));
  }

  /**
   * Whether the program does the same whether or not the empty file exists. A write in a callee, or
   * one that a library may skip, adds a risk.
   */
  boolean behavesTheSame(Draft draft) {
    Code code = binding.code();
    PathUses uses = binding.uses().duringItsMethod();
    Statement statement = Syntax.enclosingStatement(read).orElseThrow();
    Node call = Syntax.parent(JdkPaths.outermost(code, read));
    Span place = code.span(call);
    if (!uses.where(one -> place.contains(one.via())).has(Use.WRITES)
        || uses.has(Use.FILLS)
        || Syntax.conditionalAncestors(code, read).anyMatch(binding::isInRest)
        || !uses.where(one -> place.contains(one.via()))
            .isWrittenOnlyBy(FirstWrite::treatsAbsentAsEmpty)
        || uses.stream().anyMatch(one -> maySeeItUnwritten(one, statement))) {
      return false;
    } else if (CallModels.effects(code, call).isEmpty()
        || CallModels.has(code, call, EffectKind.REPLACE)) {
      draft.risk("the call that writes it is taken to do so every time");
      return !binding.uses().has(Use.PROBES);
    }
    return true;
  }

  /** Whether the call does the same to an absent file as to an empty one. */
  private static boolean treatsAbsentAsEmpty(Code code, Expression call) {
    Set<EffectKind> kinds =
        CallModels.effects(code, call).stream().map(Effect::kind).collect(Collectors.toSet());
    if (kinds.isEmpty()
        || kinds.contains(EffectKind.MOVE)
        || kinds.contains(EffectKind.LEND)
        || CallModels.effects(code, call).stream().anyMatch(effect -> effect.has(Flag.REDIRECT))) {
      return false;
    } else if (code.calls(call, JdkPaths.FILES, "copy")) {
      return CallModels.hasOption(call, "REPLACE_EXISTING");
    }
    boolean hasOptions =
        CallModels.arguments(call).stream()
            .map(code::typeOf)
            .anyMatch(
                type ->
                    CallModels.isA(code, type, OPEN_OPTION)
                        || CallModels.isA(code, type.element(), OPEN_OPTION));
    return hasOptions
        ? CallModels.hasOption(call, "CREATE") && !CallModels.hasOption(call, "CREATE_NEW")
        : !kinds.contains(EffectKind.OPEN) || call.isObjectCreationExpr();
  }

  private boolean maySeeItUnwritten(ObservedUse seen, Statement write) {
    Code code = binding.code();
    return !seen.is(INDEPENDENT_OF_EXISTENCE)
        && code.span(write).start() < seen.via().end()
        && !isReachedOnlyThrough(write, seen.via())
        && code.around(seen.via(), Statement.class).filter(binding::onlyDeletes).isEmpty();
  }

  /** Whether the place runs only in the statement, or after it has completed. */
  private boolean isReachedOnlyThrough(Statement write, Span place) {
    Code code = binding.code();
    if (code.span(write).contains(place)) {
      return !(write instanceof TryStmt attempt)
          || place.end() <= code.span(attempt.getTryBlock()).end();
    }
    return Stream.concat(Stream.of(write), Syntax.ancestors(write))
        .takeWhile(done -> done instanceof Statement && !swallowsFailures(done))
        .flatMap(done -> Syntax.after(code, (Statement) done).stream())
        .anyMatch(next -> code.span(next).contains(place));
  }

  private static boolean swallowsFailures(Node statement) {
    return statement instanceof TryStmt attempt
        && !attempt.getCatchClauses().stream().allMatch(clause -> Syntax.isExit(clause.getBody()));
  }
}
