package io.github.tempaudit.core.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.UnparsableStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parses one body or initializer, on any thread that has a stack of {@link Limits#STACK_BYTES}.
 *
 * <p>JavaParser looks ahead over whole statements, which doubles its time with each block inside an
 * expression, and one bad token can cost it a whole block. So it gets one block or switch at a
 * time, with the inner ones empty, and a block that fails is given to it again statement by
 * statement.
 *
 * <p>In the tree, {@code var} is a {@code VarType} and a local enum is a class.
 */
public final class BodyParser {
  private static final String SYNTAX_ERROR = "code with a syntax error was left out; fix it";

  /**
   * A long block is parsed in batches of this size, since moving a node out of its parent takes
   * time in proportion to the number of its siblings.
   */
  private static final int BATCH_TOKENS = 2000;

  private final Span span;
  private final GapCollector gaps = new GapCollector();
  private final Grammar grammar = new Grammar();
  private final BodyTokens tokens;
  private final BlockFinder blocks;
  private int syntaxErrors;

  private BodyParser(Span span, boolean block) {
    this.span = span;
    this.tokens = BodyTokens.read(span, block, gaps);
    this.blocks = new BlockFinder(tokens, block);
  }

  /** Parses the block of a method, a constructor or an initializer, braces included. */
  public static Parsed<BlockStmt> parseBody(Span body) {
    try {
      return new BodyParser(body, true).body();
    } catch (UnreadableCodeException | StackOverflowError e) {
      return skipped(body, e);
    }
  }

  /** Parses what follows a field's {@code =}: an expression or an array initializer. */
  public static Parsed<Expression> parseInitializer(Span initializer) {
    try {
      return new BodyParser(initializer, false).initializer();
    } catch (UnreadableCodeException | StackOverflowError e) {
      return skipped(initializer, e);
    }
  }

  /** Parses a field's initializer. That of an enum constant reads as {@code new E(arguments)}. */
  public static Parsed<Expression> parseInitializer(FieldOutline field) {
    return parseInitializer(field, field.type().name());
  }

  /** Parses a field's initializer, and reads an enum constant as an object of the named class. */
  public static Parsed<Expression> parseInitializer(FieldOutline field, String constantClass) {
    Span code = Objects.requireNonNull(field.initializer());
    Parsed<Expression> parsed = parseInitializer(code);
    Expression written = parsed.node().orElse(null);
    if (!field.enumConstant() || written == null) {
      return parsed;
    }
    Expression creation =
        new ObjectCreationExpr(
            null,
            new ClassOrInterfaceType(null, constantClass),
            written instanceof MethodCallExpr call ? call.getArguments() : new NodeList<>());
    creation.setRange(written.getRange().orElse(null));
    return new Parsed<>(code, creation, parsed.gaps());
  }

  private static <N extends Node> Parsed<N> skipped(Span span, Throwable cause) {
    String reason =
        cause instanceof UnreadableCodeException
            ? String.valueOf(cause.getMessage())
            : "code too deep for the stack was left out; split it";
    return new Parsed<>(span, null, List.of(Gap.at(span, reason)));
  }

  private Parsed<BlockStmt> body() {
    if (!tokens.get(0).is("{") || blocks.end(0) != tokens.size() - 1) {
      throw new UnreadableCodeException(SYNTAX_ERROR);
    }
    BlockStmt block = new BlockStmt();
    Parsed.locate(block, span.start(), span.end());
    fill(new Fragment.Hole(block, 0, tokens.size() - 1));
    return new Parsed<>(span, block, gaps.list());
  }

  private Parsed<Expression> initializer() {
    boolean array = tokens.get(0).is("{");
    Fragment fragment =
        new Fragment(tokens, blocks, array ? "new int[]" : "", 0, tokens.size(), "");
    Expression value = grammar.expression(fragment.text());
    if (array) {
      value = value instanceof ArrayCreationExpr made ? made.getInitializer().orElse(null) : null;
    }
    if (value == null || !complete(fragment, List.of(value))) {
      throw new UnreadableCodeException(SYNTAX_ERROR);
    }
    return new Parsed<>(span, value, gaps.list());
  }

  private void fill(Fragment.Hole hole) {
    if (hole.node() instanceof SwitchNode choice) {
      choice.setEntries(content(new Entries(), hole));
    } else {
      ((BlockStmt) hole.node()).setStatements(content(new Statements(), hole));
    }
  }

  private <N extends Node> NodeList<N> content(Parts<N> parts, Fragment.Hole hole) {
    NodeList<N> content = new NodeList<>();
    int to = hole.close();
    for (int start = hole.open() + 1; start < to; ) {
      int end = to - start < BATCH_TOKENS || hasGivenUp() ? to : start;
      while (end < to && end - start < BATCH_TOKENS) {
        end = parts.end(end, to);
      }
      List<N> batch = hasGivenUp() ? null : parts.parse(start, end);
      content.addAll(batch != null ? batch : oneByOne(parts, start, end));
      start = end;
    }
    return content;
  }

  private <N extends Node> List<N> oneByOne(Parts<N> parts, int from, int to) {
    List<N> nodes = new ArrayList<>();
    for (int start = from; start < to; ) {
      int end = hasGivenUp() ? to : parts.end(start, to);
      List<N> one = hasGivenUp() || end - start == to - from ? null : parts.parse(start, end);
      nodes.addAll(one != null ? one : List.of(parts.standIn(unparsable(start, end))));
      start = end;
    }
    return nodes;
  }

  /** Takes the nodes out of their wrapper and fills their holes, if every hole is found. */
  private boolean complete(Fragment fragment, List<? extends Node> nodes) {
    List<Fragment.Hole> holes = fragment.restore(nodes);
    if (!fragment.placedAllBlocks()) {
      return false;
    }
    for (Node node : nodes) {
      node.setParentNode(null);
    }
    for (Fragment.Hole hole : holes) {
      fill(hole);
    }
    return true;
  }

  private Statement unparsable(int from, int to) {
    Span text = new Span(span.file(), tokens.get(from).start(), tokens.get(to - 1).end());
    syntaxErrors++;
    gaps.add(text, SYNTAX_ERROR);
    UnparsableStmt statement = new UnparsableStmt();
    Parsed.locate(statement, text.start(), text.end());
    return statement;
  }

  /** After too many syntax errors the rest of the body is left out, since each is slow to parse. */
  private boolean hasGivenUp() {
    return syntaxErrors > Limits.LISTED_GAPS;
  }

  /** What stands between a pair of braces. */
  private interface Parts<N extends Node> {
    int end(int from, int limit);

    @Nullable List<N> parse(int from, int to);

    N standIn(Statement unparsable);
  }

  private final class Statements implements Parts<Statement> {
    @Override
    public int end(int from, int limit) {
      return tokens.statementEnd(from, limit);
    }

    @Override
    public @Nullable List<Statement> parse(int from, int to) {
      Fragment fragment = new Fragment(tokens, blocks, "{", from, to, "}");
      BlockStmt block = grammar.block(fragment.text());
      return block != null && complete(fragment, block.getStatements())
          ? block.getStatements()
          : null;
    }

    @Override
    public Statement standIn(Statement unparsable) {
      return unparsable;
    }
  }

  private final class Entries implements Parts<SwitchEntry> {
    @Override
    public int end(int from, int limit) {
      return tokens.entryEnd(from, limit);
    }

    @Override
    public @Nullable List<SwitchEntry> parse(int from, int to) {
      Fragment fragment = new Fragment(tokens, blocks, "{switch(0){", from, to, "}}");
      BlockStmt block = grammar.block(fragment.text());
      return block != null
              && block.getStatement(0) instanceof SwitchStmt choice
              && complete(fragment, choice.getEntries())
          ? choice.getEntries()
          : null;
    }

    @Override
    public SwitchEntry standIn(Statement unparsable) {
      SwitchEntry entry = new SwitchEntry().setStatements(new NodeList<>(unparsable));
      entry.setRange(unparsable.getRange().orElse(null));
      return entry;
    }
  }
}
