package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The definitions of one body, each linked to those that it reads and those that read it. */
final class DefUse {
  /**
   * An operation, an input of the body, or a phi: the join of a slot's values at a block's start.
   */
  static final class Def {
    /** Null for an input or a phi, whose value is that of any operand. */
    final @Nullable Op op;

    final Block block;

    /** Its place in the order of the source. */
    final int position;

    /**
     * For a call or a closure, they are indexed like the slots of the body that runs: the receiver,
     * a placeholder for {@link Body#SELF}, and then the arguments or the captured values.
     */
    final List<Def> operands = new ArrayList<>(2);

    final List<Def> users = new ArrayList<>(2);

    /** The slot, if it is an input of the body. */
    int input = Op.NONE;

    boolean returned;

    private Def(@Nullable Op op, Block block, int position) {
      this.op = op;
      this.block = block;
      this.position = position;
    }

    private void reads(Def operand) {
      operands.add(operand);
      operand.users.add(this);
    }

    boolean isCopy() {
      return op == null || op instanceof Op.Copy;
    }

    /** The operations and inputs whose value it may be a copy of. */
    List<Def> origins() {
      return closure(def -> def.isCopy() ? def.operands : List.of()).stream()
          .filter(def -> !def.isCopy() || def.input != Op.NONE)
          .toList();
    }

    /** The calls and other operations that read it or a copy of it. */
    List<Def> consumers() {
      return closure(def -> def == this || def.isCopy() ? def.users : List.of()).stream()
          .filter(def -> def != this && !def.isCopy())
          .toList();
    }

    private List<Def> closure(Function<Def, List<Def>> step) {
      List<Def> found = new ArrayList<>(List.of(this));
      Set<Def> seen = new HashSet<>(found);
      for (int i = 0; i < found.size(); i++) {
        for (Def next : step.apply(found.get(i))) {
          if (seen.add(next)) {
            found.add(next);
          }
        }
      }
      return found;
    }
  }

  /** What one block defines and needs while the graph is built. */
  private static final class Slots {
    final Map<Integer, Def> atStart = new HashMap<>();
    final Map<Integer, List<Def>> written = new HashMap<>();
    final List<Block> before = new ArrayList<>();

    /** The blocks whose exceptions come here. */
    final List<Block> throwing = new ArrayList<>();
  }

  private record Phi(Def def, int slot) {}

  final Body body;

  /** In the order of the source. */
  final List<Def> operations = new ArrayList<>();

  final List<Def> results = new ArrayList<>();
  private final Map<Integer, Def> inputs;

  DefUse(Body body) {
    this.body = body;
    this.inputs = new Builder().build();
  }

  /** Null if the body never reads that slot. */
  @Nullable Def input(int slot) {
    return inputs.get(slot);
  }

  private final class Builder {
    private final List<Slots> blocks = new ArrayList<>();
    private final Deque<Phi> open = new ArrayDeque<>();

    Map<Integer, Def> build() {
      body.blocks().forEach(block -> blocks.add(new Slots()));
      for (Block block : body.blocks()) {
        for (Op op : block.ops()) {
          Def def = new Def(op, block, operations.size());
          operations.add(def);
          for (int slot : operands(op)) {
            def.reads(last(block, slot));
          }
          write(block, op.result(), def);
        }
        leave(block);
      }
      while (!open.isEmpty()) {
        connect(open.poll());
      }
      Map<Integer, Def> atEntry = blocks.get(0).atStart;
      atEntry.forEach((slot, def) -> def.input = slot);
      return atEntry;
    }

    private void leave(Block block) {
      Exit exit = block.exit();
      if (exit instanceof Exit.Return result && result.value() != Op.NONE) {
        Def value = last(block, result.value());
        value.returned = true;
        results.add(value);
      } else if (exit instanceof Exit.Next next) {
        Def element = new Def(null, block, operations.size());
        element.reads(last(block, next.remaining()));
        write(block, next.element(), element);
      } else if (exit instanceof Exit.Catch clause) {
        write(block, clause.variable(), new Def(null, block, operations.size()));
      }
      successors(block).forEach(next -> blocks.get(next.order()).before.add(block));
      Block handler = block.handler();
      if (handler != null) {
        blocks.get(handler.order()).throwing.add(block);
      }
    }

    private void connect(Phi phi) {
      Slots slots = blocks.get(phi.def.block.order());
      for (Block before : slots.before) {
        phi.def.reads(last(before, phi.slot));
      }
      for (Block before : slots.throwing) {
        phi.def.reads(atStart(before, phi.slot));
        blocks
            .get(before.order())
            .written
            .getOrDefault(phi.slot, List.of())
            .forEach(phi.def::reads);
      }
    }

    private void write(Block block, int slot, Def def) {
      if (slot != Op.NONE) {
        blocks.get(block.order()).written.computeIfAbsent(slot, key -> new ArrayList<>()).add(def);
      }
    }

    private Def last(Block block, int slot) {
      if (slot == Op.NONE) {
        return new Def(null, block, 0);
      }
      List<Def> written = blocks.get(block.order()).written.get(slot);
      return written == null ? atStart(block, slot) : written.get(written.size() - 1);
    }

    private Def atStart(Block block, int slot) {
      Map<Integer, Def> known = blocks.get(block.order()).atStart;
      Def def = known.get(slot);
      if (def == null) {
        def = new Def(null, block, 0);
        known.put(slot, def);
        open.add(new Phi(def, slot));
      }
      return def;
    }
  }

  /** The slots through which a path can come into an operation's result or target. */
  private static List<Integer> operands(Op op) {
    if (op instanceof Op.Call call) {
      return asInputs(call.receiver(), call.arguments());
    } else if (op instanceof Op.Capture closure) {
      return asInputs(closure.code().usesThis() ? Body.THIS : Op.NONE, closure.captured());
    } else if (op instanceof Op.Copy copy) {
      return List.of(copy.source());
    } else if (op instanceof Op.Concat sum) {
      return List.of(sum.left(), sum.right());
    } else if (op instanceof Op.Collect array) {
      return array.elements();
    } else if (op instanceof Op.Element element) {
      return List.of(element.array());
    } else if (op instanceof Op.Insert insert) {
      return List.of(insert.array(), insert.element());
    } else if (op instanceof Op.Load load) {
      return List.of(load.object());
    } else if (op instanceof Op.Store store) {
      return List.of(store.object(), store.source());
    } else if (op instanceof Op.Recapture write) {
      return List.of(write.source());
    }
    return op instanceof Op.Forget forget ? List.of(forget.source()) : List.of();
  }

  private static List<Integer> asInputs(int receiver, List<Integer> rest) {
    List<Integer> slots = new ArrayList<>(List.of(receiver, Op.NONE));
    slots.addAll(rest);
    return slots;
  }

  private static List<Block> successors(Block block) {
    return block.exit() instanceof Exit.Catch clause
        ? List.of(clause.caught(), clause.otherwise())
        : block.successors();
  }
}
