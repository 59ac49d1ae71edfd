package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Member;
import java.util.List;
import java.util.stream.Stream;

/**
 * The control-flow graph of a method, an initializer or a lambda. Slot 0 is {@code this}, slot 1
 * the running closure; then come the parameters and then the captured values. Identity is equality.
 */
public final class Body {
  public static final int THIS = 0;
  public static final int SELF = 1;
  public static final int FIRST_PARAMETER = 2;

  private final Member member;
  private final List<Block> blocks;
  private final int parameters;
  private final int slots;
  private final boolean complete;
  private final boolean usesThis;

  Body(Member member, List<Block> blocks, int parameters, int slots, boolean complete) {
    this.member = member;
    this.blocks = List.copyOf(blocks);
    this.parameters = parameters;
    this.slots = slots;
    this.complete = complete;
    this.usesThis = Liveness.readsThis(blocks);
  }

  boolean usesThis() {
    return usesThis;
  }

  /** The member whose text holds this body. */
  public Member member() {
    return member;
  }

  /** In source order; the first is the entry. */
  public List<Block> blocks() {
    return blocks;
  }

  public int parameters() {
    return parameters;
  }

  public int slots() {
    return slots;
  }

  /** False if some statement could not be parsed. */
  public boolean isComplete() {
    return complete;
  }

  /** Its operations, and those of the closures in it. */
  public Stream<Op> allOps() {
    return blocks.stream()
        .flatMap(block -> block.ops.stream())
        .flatMap(
            op ->
                op instanceof Op.Capture capture
                    ? capture.code().bodies().stream().flatMap(Body::allOps)
                    : Stream.of(op));
  }
}
