package io.github.tempaudit.core.syntax;

import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The syntax tree of a body or an initializer. Ask {@link #span} where a node is: the node's own
 * range holds offsets, not lines and columns.
 */
public final class Parsed<N extends Node> {
  private final Span whole;
  private final @Nullable N node;
  private final List<Gap> gaps;

  Parsed(Span whole, @Nullable N node, List<Gap> gaps) {
    this.whole = whole;
    this.node = node;
    this.gaps = gaps;
  }

  /** Stands for code that has no text of its own. */
  public static <N extends Node> Parsed<N> nothing(Span at) {
    return new Parsed<>(at, null, List.of());
  }

  /** Empty if nothing could be read. A statement that could not is an {@code UnparsableStmt}. */
  public Optional<N> node() {
    return Optional.ofNullable(node);
  }

  /** What was not read; empty if the tree is whole. */
  public List<Gap> gaps() {
    return gaps;
  }

  /**
   * Where a node of this tree stands in the file. One that has no text takes its parent's place.
   */
  public Span span(Node of) {
    for (Node at = of; at != null; at = at.getParentNode().orElse(null)) {
      Range range = at.getRange().orElse(null);
      if (range != null) {
        return new Span(whole.file(), range.begin.column - 1, range.end.column);
      }
    }
    return whole;
  }

  static void locate(Node node, int start, int end) {
    node.setTokenRange(null);
    node.setRange(Range.range(1, start + 1, 1, Math.max(end, start + 1)));
  }
}
