package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The control-flow graph of a method, an initializer or a lambda. Slot 0 is {@code this}, slot 1
 * the running closure; then come the parameters and then the captured values. Compared by identity.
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

  /** Its blocks, and those of the closures in it. */
  public List<Block> allBlocks() {
    List<Block> all = new ArrayList<>(blocks);
    for (int i = 0; i < all.size(); i++) {
      for (Op op : all.get(i).ops) {
        if (op instanceof Op.Capture capture) {
          capture.code().bodies().forEach(body -> all.addAll(body.blocks));
        }
      }
    }
    return all;
  }

  /** Its operations, with those of each closure in the place of its {@link Op.Capture}. */
  public Stream<Op> allOps() {
    // Closures can nest more deeply than an ordinary thread's stack would allow.
    List<Op> all = new ArrayList<>();
    Deque<Op> pending = new ArrayDeque<>();
    pushOps(List.of(this), pending);
    while (!pending.isEmpty()) {
      Op op = pending.pop();
      if (op instanceof Op.Capture capture) {
        pushOps(capture.code().bodies(), pending);
      } else {
        all.add(op);
      }
    }
    return all.stream();
  }

  /** Leaves the first operation on top. */
  private static void pushOps(List<Body> bodies, Deque<Op> stack) {
    List<Op> ops = new ArrayList<>();
    for (Body body : bodies) {
      for (Block block : body.blocks) {
        ops.addAll(block.ops);
      }
    }
    for (int i = ops.size() - 1; i >= 0; i--) {
      stack.push(ops.get(i));
    }
  }
}
