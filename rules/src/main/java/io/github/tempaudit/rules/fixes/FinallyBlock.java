package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.syntax.InferredTypes;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the {@code finally} block that deletes an entry, reusing what the method already has. */
final class FinallyBlock {
  private static final String TITLE = "delete it in a finally block";

  private final Draft draft;
  private final Code code;
  private final Binding binding;
  private final Statement start;
  private final boolean directory;
  private final List<Statement> atExit;

  /**
   * The existing deletion, if any. It is in no {@code finally} block, or in that of a {@code try}
   * that starts too late.
   */
  private final @Nullable Statement oldDeletion;

  /** The statements to protect, without those that the fix removes. */
  private final List<Statement> covered;

  /**
   * The declarations whose variable is needed after the deletion, and so must move ahead of the
   * {@code try}.
   */
  private final List<Statement> declarations;

  /** Protects what follows {@code start}, which is the creation or the variable's declaration. */
  FinallyBlock(Draft draft, Binding binding, Statement start, PathUses uses, boolean directory) {
    this.draft = draft;
    this.code = draft.code();
    this.binding = binding;
    this.start = start;
    this.directory = directory;
    this.atExit = binding.deletionsAtExit();
    List<Statement> rest = Syntax.after(code, start);
    this.oldDeletion = findOldDeletion(binding, rest).orElse(null);
    int length = rest.size();
    boolean mayBeUsedUnseen = oldDeletion == null && uses.mayBeUsedByUnseenCode();
    while (length > 0 && !mayBeUsedUnseen && !uses.reaches(code, rest.get(length - 1))) {
      length--;
    }
    List<Statement> dropped =
        Stream.concat(atExit.stream(), Stream.ofNullable(oldDeletion)).toList();
    List<Statement> used = rest.subList(0, length);
    List<Statement> later = rest.subList(length, rest.size());
    List<Statement> needed =
        used.stream().filter(one -> Syntax.declaresFor(draft.code(), List.of(one), later)).toList();
    boolean splits =
        oldDeletion != null
            && Syntax.isWithinAny(code, used.get(length - 1), List.of(oldDeletion))
            && later.size() > 1
            && needed.stream().allMatch(one -> declaration(draft, one).isPresent());
    this.declarations = splits ? needed : List.of();
    this.covered =
        (splits ? used : Syntax.selfContainedPrefix(code, rest, length))
            .stream().filter(one -> !Syntax.isWithinAny(draft.code(), one, dropped)).toList();
  }

  private static Optional<Statement> findOldDeletion(Binding binding, List<Statement> rest) {
    Code code = binding.code();
    List<Expression> reads = binding.reads();
    return rest.stream()
        .flatMap(
            one ->
                one instanceof TryStmt attempt && attempt.getFinallyBlock().isPresent()
                    ? attempt.getFinallyBlock().get().getStatements().stream()
                    : Stream.of(one))
        .filter(
            one ->
                !reads.isEmpty()
                    && code.contains(one, reads.get(reads.size() - 1))
                    && binding.onlyDeletes(one))
        .filter(
            one ->
                !Syntax.declaresFor(
                    code,
                    rest.stream().filter(other -> code.precedes(other, one)).toList(),
                    List.of(one)))
        .filter(
            one ->
                one.findAll(NameExpr.class).stream()
                    .flatMap(name -> code.variable(name).stream())
                    .filter(other -> !other.isSame(binding.variable()))
                    .noneMatch(
                        other ->
                            code.values(other).stream()
                                .anyMatch(
                                    value ->
                                        binding.isInRest(value) && !code.contains(one, value))))
        .findFirst();
  }

  private static Optional<ResultStatement> declaration(Draft draft, Statement statement) {
    return statement instanceof ExpressionStmt only
            && only.getExpression() instanceof VariableDeclarationExpr all
            && !InferredTypes.isInferred(all.getVariable(0).getType())
        ? all.getVariable(0)
            .getInitializer()
            .filter(value -> !value.isArrayInitializerExpr())
            .flatMap(value -> ResultStatement.of(draft, value))
        : Optional.empty();
  }

  /** Turns the declarations into assignments, and returns what must stand before them. */
  private List<String> declareAhead() {
    List<String> lines = new ArrayList<>();
    for (Statement statement : declarations) {
      lines.addAll(declaration(draft, statement).orElseThrow().declaration());
      draft.dropType(statement.findFirst(VariableDeclarator.class).orElseThrow());
    }
    return lines;
  }

  boolean coversNothing() {
    return covered.isEmpty();
  }

  Statement last() {
    return covered.get(covered.size() - 1);
  }

  /** Whether an existing {@code finally} block has the deletion, and no earlier return skips it. */
  boolean isThereAlready() {
    return oldTry().isPresent()
        && covered.subList(0, covered.size() - 1).stream()
            .noneMatch(one -> one.findFirst(ReturnStmt.class).isPresent());
  }

  private Optional<TryStmt> oldTry() {
    return oldDeletion != null
            && !covered.isEmpty()
            && last() instanceof TryStmt attempt
            && code.contains(attempt, oldDeletion)
        ? Optional.of(attempt)
        : Optional.empty();
  }

  /** Adds the deletion to the one {@code finally} block that follows. */
  Optional<String> join() {
    List<Statement> others = finallyOf(last());
    if (covered.size() != 1
        || oldTry().isPresent()
        || others.isEmpty()
        || others.stream().anyMatch(this::mayFail)) {
      return Optional.empty();
    }
    List<String> deletion = deletion();
    if (deletion.isEmpty()) {
      return Optional.empty();
    }
    draft.insertAfter(others.get(others.size() - 1), deletion);
    dropAtExit();
    return Optional.of("delete it in the finally block");
  }

  private static List<Statement> finallyOf(Statement statement) {
    return statement instanceof TryStmt attempt && attempt.getFinallyBlock().isPresent()
        ? attempt.getFinallyBlock().get().getStatements()
        : List.of();
  }

  private boolean mayFail(Statement statement) {
    return Syntax.jumps(statement)
        || (!statement.isTryStmt()
            && statement.findAll(MethodCallExpr.class).stream()
                .map(call -> code.target(call).signature())
                .anyMatch(signature -> signature != null && !signature.thrown().isEmpty()));
  }

  Optional<String> write() {
    TryStmt late = oldTry().orElse(null);
    if (late != null && !leavesContent() && (covered.size() == 1 || canOpenEarlier(late))) {
      if (covered.size() > 1) {
        draft.openAfter(start, covered.get(covered.size() - 2), late);
      }
      dropAtExit();
      return covered.size() == 1 && atExit.isEmpty() ? Optional.empty() : Optional.of(TITLE);
    }
    if (oldDeletion == null && binding.deletions().stream().anyMatch(this::wouldRunTwice)) {
      return Optional.empty();
    }
    boolean emptiesFinally = late != null && finallyOf(late).size() == 1;
    if (late != null && (covered.size() == 1 || (emptiesFinally && isBare(late)))) {
      return Optional.empty();
    }
    List<String> deletion;
    if (late != null && oldDeletion != null && emptiesFinally) {
      deletion =
          leavesContent()
              ? Deletions.of(draft, binding, directory, start)
              : draft.lines(oldDeletion);
      draft.removeFinally(late);
    } else {
      deletion = deletion();
    }
    if (deletion.isEmpty()) {
      return Optional.empty();
    }
    List<String> clause = Deletions.block("} finally {", deletion);
    if (oldDeletion == null
        && covered.stream()
            .allMatch(one -> one.isExpressionStmt() && CallModels.cannotFail(code, one))) {
      draft.insertAfter(last(), deletion);
    } else if (covered.size() == 1
        && last() instanceof TryStmt attempt
        && attempt.getFinallyBlock().isEmpty()) {
      draft.extend(attempt, clause);
    } else {
      List<String> opening = declareAhead();
      opening.add("try {");
      draft.enclose(start, true, opening, last(), clause);
    }
    binding.deletions().stream()
        .flatMap(call -> Syntax.asStatement(call).stream())
        .filter(this::isRepeatedAtOnce)
        .forEach(draft::remove);
    dropAtExit();
    return Optional.of(TITLE);
  }

  /**
   * Whether an existing deletion follows the last use, directly in the variable's block, so that
   * the new block would repeat it.
   */
  private boolean wouldRunTwice(MethodCallExpr deletion) {
    return Syntax.enclosingStatement(deletion)
            .filter(one -> binding.rest().stream().anyMatch(top -> code.contains(one, top)))
            .isPresent()
        && !isRepeatedAtOnce(Syntax.enclosingStatement(deletion).orElseThrow())
        && isUsedAt(read -> code.precedes(read, deletion))
        && !isUsedAt(read -> code.precedes(deletion, read));
  }

  private boolean isUsedAt(Predicate<Expression> where) {
    return binding.reads().stream()
        .filter(where)
        .map(binding.uses()::at)
        .anyMatch(use -> use.has(Use.WRITES) || use.has(Use.READS));
  }

  /** Whether a deletion is followed by an exit that leads straight to the new block. */
  private boolean isRepeatedAtOnce(Statement deletion) {
    List<Statement> next = Syntax.after(code, deletion);
    return deletion.isExpressionStmt()
        && Syntax.isWithinAny(code, deletion, covered)
        && (oldDeletion == null || !code.contains(oldDeletion, deletion))
        && next.size() == 1
        && Syntax.isExit(next.get(0))
        && next.get(0).findAll(MethodCallExpr.class).stream()
            .noneMatch(
                call -> binding.uses().reaches(code, call) && !CallModels.cannotFail(code, call))
        && Syntax.ancestors(deletion)
            .filter(binding::isInRest)
            .noneMatch(
                node ->
                    Syntax.defersExecution(node)
                        || (node instanceof TryStmt attempt
                            && !attempt.getCatchClauses().isEmpty()
                            && code.contains(attempt.getTryBlock(), deletion)));
  }

  private void dropAtExit() {
    for (Statement statement : atExit) {
      if (code.precedes(statement, covered.get(0)) && (covered.size() > 1 || !last().isTryStmt())) {
        draft.removeWithBlankLines(statement);
      } else {
        draft.remove(statement);
      }
    }
  }

  private static boolean isBare(TryStmt attempt) {
    return attempt.getResources().isEmpty() && attempt.getCatchClauses().isEmpty();
  }

  /**
   * Whether the {@code try} can start earlier: it has no clause but the deletion, and later code
   * needs no variable that would move into it.
   */
  private boolean canOpenEarlier(TryStmt attempt) {
    return isBare(attempt)
        && finallyOf(attempt).size() == 1
        && !Syntax.declaresFor(
            code, covered.subList(0, covered.size() - 1), Syntax.after(code, attempt));
  }

  /** Whether the old deletion leaves a directory that has content. */
  private boolean leavesContent() {
    Statement deletion = oldDeletion;
    return directory
        && deletion != null
        && binding.plainDeletions().stream().anyMatch(call -> code.contains(deletion, call));
  }

  /**
   * The lines of the deletion. The existing one is moved with its comments, but is replaced if it
   * fails on a missing file or a non-empty directory.
   */
  private List<String> deletion() {
    List<String> lines = new ArrayList<>(oldDeletion == null ? List.of() : draft.cut(oldDeletion));
    boolean strict =
        oldDeletion != null
            && oldDeletion.findAll(MethodCallExpr.class).stream()
                .anyMatch(call -> code.calls(call, JdkPaths.FILES, "delete"))
            && oldDeletion.isExpressionStmt();
    if (oldDeletion == null || strict || leavesContent()) {
      List<String> fresh = Deletions.of(draft, binding, directory, start);
      if (fresh.isEmpty()) {
        return fresh;
      }
      if (oldDeletion != null
          && oldDeletion.isExpressionStmt()
          && fresh.size() == 1
          && draft.lines(oldDeletion).size() == 1) {
        String text = code.text(oldDeletion);
        lines.replaceAll(line -> line.replace(text, fresh.get(0)));
      } else {
        lines.removeIf(line -> !line.strip().startsWith("//"));
        lines.addAll(fresh);
      }
    }
    boolean mayBeNull = binding.mayBeNullAfter(start);
    String test = binding.variable().name() + " != null";
    return mayBeNull
            && !(oldDeletion instanceof IfStmt choice
                && !leavesContent()
                && code.text(choice.getCondition()).startsWith(test))
        ? Deletions.ifBlock(test, lines)
        : lines;
  }
}
