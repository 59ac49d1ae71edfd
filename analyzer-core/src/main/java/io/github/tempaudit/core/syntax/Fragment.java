package io.github.tempaudit.core.syntax;

import com.github.javaparser.Position;
import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.VarType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The text that JavaParser gets for a run of tokens: no comments, no escapes, an empty block in the
 * place of each inner one, and an alias for each name that JavaParser would reject.
 */
final class Fragment {
  /** An empty block or switch in the tree, and the braces between which its content stands. */
  record Hole(Node node, int open, int close) {}

  private static final String ALIAS = "$tempaudit$";
  private static final Set<String> BEFORE_STATEMENT = Set.of(";", "{", "}", ":", ")", "else", "do");

  private final BodyTokens tokens;
  private final BlockFinder blocks;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final List<Integer> starts = new ArrayList<>();
  private final List<Integer> indexes = new ArrayList<>();
  private final Map<Integer, Integer> holesByClose = new HashMap<>();
  private final List<String> aliased = new ArrayList<>();

  /** Renders the tokens from one index up to another, between a prefix and a suffix. */
  Fragment(BodyTokens tokens, BlockFinder blocks, String prefix, int from, int to, String suffix) {
    this.tokens = tokens;
    this.blocks = blocks;
    text.append(prefix);
    for (int at = from; at < to; at++) {
      append(at);
      int close = blocks.end(at);
      if (close > at + 1 && close < to) {
        holesByClose.put(close, at);
        at = close - 1;
      }
    }
    text.append(suffix);
  }

  String text() {
    return text.toString();
  }

  /** Gives nodes parsed from this text their real names and places, and returns their holes. */
  List<Hole> restore(List<? extends Node> roots) {
    List<Hole> holes = new ArrayList<>();
    List<Node> variables = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      pending.addAll(node.getChildNodes());
      Range range = node.getRange().orElse(null);
      if (range != null && !indexes.isEmpty()) {
        int last = tokenAt(range.end);
        Parsed.locate(node, tokens.get(tokenAt(range.begin)).start(), tokens.get(last).end());
        if (holesByClose.containsKey(last) && isEmptyBlockOrSwitch(node)) {
          holes.add(new Hole(node, holesByClose.remove(last), last));
        }
      }
      if (!aliased.isEmpty()) {
        restoreName(node);
      }
      if (node instanceof Parameter || node instanceof VariableDeclarator) {
        variables.add(node);
      }
    }
    for (Node variable : variables) {
      if (variable instanceof Parameter parameter) {
        inferVar(parameter);
      } else if (variable.getParentNode().orElse(null) instanceof VariableDeclarationExpr) {
        inferVar((VariableDeclarator) variable);
      }
    }
    return holes;
  }

  /** Whether {@link #restore} found a place for every inner block. */
  boolean placedAllBlocks() {
    return holesByClose.isEmpty();
  }

  private static boolean isEmptyBlockOrSwitch(Node node) {
    return node instanceof BlockStmt
        || (node instanceof SwitchNode choice && choice.getEntries().isEmpty());
  }

  /** The index of the token at a position in the text, or of the nearest one. */
  private int tokenAt(Position position) {
    int line = Math.min(Math.max(position.line, 1), lineStarts.size());
    int found = Collections.binarySearch(starts, lineStarts.get(line - 1) + position.column - 1);
    return indexes.get(found >= 0 ? found : Math.max(-found - 2, 0));
  }

  private void append(int index) {
    Token token = tokens.get(index);
    if (!token.joined() || token.kind() == Lexer.Kind.BAD) {
      text.append(' ');
    }
    starts.add(text.length());
    indexes.add(index);
    if (token.kind() == Lexer.Kind.BAD) {
      text.append("goto "); // Fails as a syntax error, and not in the lexer of JavaParser.
    } else if (token.kind() == Lexer.Kind.WORD && needsAlias(index)) {
      text.append(ALIAS).append(aliased.size());
      aliased.add(token.text());
    } else if (token.text().startsWith("\"\"\"")) {
      appendTextBlock(token.text());
    } else {
      text.append(token.text());
    }
  }

  private void appendTextBlock(String block) {
    String lines = block.replace("\r\n", "\n").replace('\r', '\n');
    lines = "\"\"\"".concat(lines.substring(3).replaceFirst("^[ \t\f]+\n", "\n"));
    for (int at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) {
      lineStarts.add(text.length() + at + 1);
    }
    text.append(lines);
  }

  private boolean needsAlias(int index) {
    String word = tokens.get(index).text();
    if (word.equals("yield")) {
      return !startsYieldStatement(index);
    }
    if (word.equals("non")) {
      return tokens.get(index + 3).kind() != Lexer.Kind.WORD && !tokens.get(index + 3).is("@");
    }
    if (Keywords.PRIMITIVES.contains(word)) {
      return isPrimitivePattern(index);
    }
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) >= 0x80) {
        return true; // JavaParser's table of letters is older than the newest Java's.
      }
    }
    return word.startsWith(ALIAS);
  }

  /** JavaParser wants a reference type after instanceof, so this one becomes a class type. */
  private boolean isPrimitivePattern(int index) {
    int before = tokens.get(index - 1).is("final") ? index - 2 : index - 1;
    return tokens.get(before).is("instanceof") && !tokens.get(index + 1).is("[");
  }

  /**
   * Whether this {@code yield} starts a yield statement. Otherwise it is an identifier, as it
   * always was before Java 14.
   */
  private boolean startsYieldStatement(int index) {
    Token next = tokens.get(index + 1);
    Token second = tokens.get(index + 2);
    if (!blocks.isInSwitch(index) || !BEFORE_STATEMENT.contains(tokens.get(index - 1).text())) {
      return false;
    }
    return switch (next.text()) {
      case "(" -> !second.is(")") || tokens.get(index + 3).is("-");
      case "+", "-" ->
          !second.is("=") && !(second.is(next.text()) && tokens.get(index + 3).is(";"));
      case "." -> second.kind() == Lexer.Kind.NUMBER;
      case "!" -> !second.is("=");
      case "~" -> true;
      default -> next.kind() != Lexer.Kind.SYMBOL;
    };
  }

  private void restoreName(Node node) {
    if (node instanceof SimpleName name) {
      name.setIdentifier(realName(name.getIdentifier()));
    } else if (node instanceof Name name) {
      name.setIdentifier(realName(name.getIdentifier()));
    } else if (node instanceof MethodReferenceExpr reference) {
      reference.setIdentifier(realName(reference.getIdentifier()));
    }
  }

  private String realName(String name) {
    return name.startsWith(ALIAS)
        ? aliased.get(Integer.parseInt(name.substring(ALIAS.length())))
        : name;
  }

  private static void inferVar(NodeWithType<?, Type> variable) {
    if (variable.getType() instanceof ClassOrInterfaceType type
        && type.getScope().isEmpty()
        && type.getNameAsString().equals("var")) {
      VarType inferred = new VarType();
      inferred.setRange(type.getRange().orElse(null));
      variable.setType(inferred);
    }
  }
}
