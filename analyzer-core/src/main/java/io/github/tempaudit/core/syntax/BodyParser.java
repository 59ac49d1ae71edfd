package io.github.tempaudit.core.syntax;

import com.github.javaparser.ParseResult;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.UnparsableStmt;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses one body or initializer, on any thread that has a stack of {@link Limits#STACK_BYTES}.
 *
 * <p>JavaParser looks ahead over whole statements, which doubles its time with each block inside an
 * expression, and one bad token can cost it a whole block. So it gets one block at a time, with the
 * inner ones empty, and a block that fails is given to it again statement by statement.
 *
 * <p>In the tree, {@code var} is a {@code VarType} and a local enum is a class.
 */
public final class BodyParser {
  private static final String SYNTAX_ERROR = "code with a syntax error was left out; mend it";

  private final Span span;
  private final BodyTokens tokens;
  private final Gaps gaps;
  private final Grammar grammar = new Grammar();
  private int faults;

  private BodyParser(Span span, BodyTokens tokens, Gaps gaps) {
    this.span = span;
    this.tokens = tokens;
    this.gaps = gaps;
  }

  /** Parses the block of a method, a constructor or an initializer, braces included. */
  public static Parsed<BlockStmt> parseBody(Span body) {
    Gaps gaps = new Gaps();
    try {
      BlockStmt block = new BodyParser(body, BodyTokens.read(body, true, gaps), gaps).body();
      return new Parsed<>(body, block, gaps.list());
    } catch (Malformed | StackOverflowError e) {
      return refused(body, e);
    }
  }

  /** Parses what follows a field's {@code =}: an expression or an array initializer. */
  public static Parsed<Expression> parseInitializer(Span initializer) {
    Gaps gaps = new Gaps();
    try {
      BodyTokens tokens = BodyTokens.read(initializer, false, gaps);
      Expression value = new BodyParser(initializer, tokens, gaps).initializer();
      return new Parsed<>(initializer, value, gaps.list());
    } catch (Malformed | StackOverflowError e) {
      return refused(initializer, e);
    }
  }

  private static <N extends Node> Parsed<N> refused(Span span, Throwable cause) {
    String reason =
        cause instanceof Malformed
            ? String.valueOf(cause.getMessage())
            : "code too deep for the stack was left out; split it";
    return new Parsed<>(span, null, List.of(Gap.at(span, reason)));
  }

  private BlockStmt body() {
    if (!tokens.get(0).is("{") || tokens.blockEnd(0) != tokens.size() - 1) {
      throw new Malformed(SYNTAX_ERROR);
    }
    BlockStmt block = new BlockStmt();
    Parsed.locate(block, span.start(), span.end());
    fill(new Fragment.Hole(block, 0));
    return block;
  }

  private Expression initializer() {
    boolean array = tokens.get(0).is("{");
    Fragment fragment = new Fragment(tokens, array ? "new int[]" : "", 0, tokens.size(), "");
    Expression value = accept(fragment, grammar.expression(fragment.text()));
    if (value != null && array) {
      value = value instanceof ArrayCreationExpr made ? made.getInitializer().orElse(null) : null;
    }
    if (value == null) {
      throw new Malformed(SYNTAX_ERROR);
    }
    value.setParentNode(null);
    return value;
  }

  private void fill(Fragment.Hole hole) {
    int from = hole.open() + 1;
    int to = tokens.blockEnd(hole.open());
    List<Statement> statements = statements(from, to);
    if (statements == null) {
      statements = new ArrayList<>();
      for (int start = from; start < to; ) {
        int end = hasGivenUp() ? to : tokens.statementEnd(start, to);
        List<Statement> one = end - start < to - from ? statements(start, end) : null;
        statements.addAll(one != null ? one : List.of(unparsable(start, end)));
        start = end;
      }
    }
    hole.block().setStatements(new NodeList<>(statements));
  }

  private @Nullable List<Statement> statements(int from, int to) {
    if (hasGivenUp()) {
      return null;
    }
    Fragment fragment = new Fragment(tokens, "{", from, to, "}");
    BlockStmt block = accept(fragment, grammar.block(fragment.text()));
    if (block == null) {
      return null;
    }
    List<Statement> statements = new ArrayList<>(block.getStatements());
    for (Statement statement : statements) {
      statement.setParentNode(null);
    }
    return statements;
  }

  /** Completes the fragment's tree, if it parsed without a fault. */
  private <N extends Node> @Nullable N accept(Fragment fragment, ParseResult<N> result) {
    N root = result.getResult().orElse(null);
    if (root == null || !result.getProblems().isEmpty()) {
      return null;
    }
    List<Fragment.Hole> holes = fragment.restore(root);
    if (!fragment.placedAllBlocks()) {
      return null;
    }
    for (Fragment.Hole hole : holes) {
      fill(hole);
    }
    return root;
  }

  private Statement unparsable(int from, int to) {
    Span text = new Span(span.file(), tokens.get(from).start(), tokens.get(to - 1).end());
    faults++;
    gaps.add(text, SYNTAX_ERROR);
    UnparsableStmt statement = new UnparsableStmt();
    Parsed.locate(statement, text.start(), text.end());
    return statement;
  }

  /** Each fault costs JavaParser far more than a sound statement does. */
  private boolean hasGivenUp() {
    return faults > Limits.LISTED_GAPS;
  }
}
