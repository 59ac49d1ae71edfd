package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Prints what the solver sees of one body: its graph, the routes into each block, and how it ends.
 */
final class Dump {
  private final StringBuilder out = new StringBuilder();

  private Dump() {}

  static String of(Interpreter.Solution solution) {
    Dump dump = new Dump();
    dump.line(0, "member " + solution.frame().body().member());
    for (Block block : solution.frame().body().blocks()) {

      dump.line(
          0,
          "block "
              + block.order()
              + (solution.blockStates().isReached(block) ? "" : " (not reached)"));
      for (State state : solution.blockStates().at(block)) {
        dump.line(1, "route");
        for (int slot = 0; slot < state.values().size(); slot++) {
          if (!state.get(slot).equals(Text.UNKNOWN)) {
            dump.line(2, "v" + slot + " = " + Notation.of(state.get(slot)));
          }
        }
        dump.world(state.world());
      }
      block
          .ops()
          .forEach(
              op ->
                  dump.line(
                      1, (op.result() == Op.NONE ? "" : "v" + op.result() + " = ") + describe(op)));
      dump.line(
          1,
          describe(block.exit())
              + (block.handler() == null ? "" : "; exceptions to " + block.handler().order()));
    }
    dump.line(0, "summary");
    for (Outcome outcome : solution.outcomes()) {
      dump.line(
          1,
          (outcome.thrown() != null
                  ? "throws " + outcome.thrown().type().simpleName()
                  : "returns " + Notation.of(outcome.value()))
              + " at line "
              + outcome.exit().line());
      dump.world(outcome.world());
    }
    return dump.out.toString();
  }

  private void line(int depth, String text) {
    out.append("  ".repeat(depth)).append(text).append('\n');
  }

  private void world(World world) {
    world
        .entries()
        .forEach(
            (path, entry) ->
                line(
                    2,
                    "entry " + Notation.of(path) + " " + entry.duty() + " " + entry.listTraits()));
    world
        .objects()
        .objects()
        .forEach(
            (address, object) ->
                object
                    .slots()
                    .forEach(
                        (slot, value) ->
                            line(
                                2,
                                Notation.of(address)
                                    + Notation.of(slot)
                                    + " = "
                                    + Notation.of(value))));
    world
        .facts()
        .forEach(fact -> line(2, "fact " + fact.kind() + " " + Notation.of(fact.subject())));
    world
        .conditions()
        .forEach(
            (name, truthy) ->
                line(2, "given " + (truthy ? "" : "not ") + Notation.of(List.of(name))));
    if (!world.posix()) {
      line(2, "not POSIX");
    }
  }

  private static String describe(Op op) {
    if (op instanceof Op.Call call) {
      return (call.receiver() == Op.NONE ? "" : "v" + call.receiver() + ".")
          + call.site().name()
          + slots(call.arguments());
    } else if (op instanceof Op.Text text) {
      return '"' + text.text().replace("\n", "\\n") + '"';
    } else if (op instanceof Op.Load load) {
      return (load.object() == Op.NONE ? "" : "v" + load.object() + ".") + load.field().name();
    } else if (op instanceof Op.Store store) {
      return (store.object() == Op.NONE ? "" : "v" + store.object() + ".")
          + store.field().name()
          + " = v"
          + store.source();
    } else if (op instanceof Op.Copy copy) {
      return "v" + copy.source();
    } else if (op instanceof Op.Concat sum) {
      return "v" + sum.left() + " + v" + sum.right();
    } else if (op instanceof Op.Capture capture) {
      return "closure" + slots(capture.captured());
    } else if (op instanceof Op.Collect array) {
      return "array" + slots(array.elements());
    } else if (op instanceof Op.Insert insert) {
      return "v" + insert.array() + "[v" + insert.index() + "] = v" + insert.element();
    }
    return op instanceof Op.Forget forget ? "forget v" + forget.source() : op.toString();
  }

  private static String slots(List<Integer> slots) {
    return slots.stream().map(slot -> "v" + slot).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String describe(Exit exit) {
    if (exit instanceof Exit.Goto jump) {
      return "go to " + jump.target().order();
    } else if (exit instanceof Exit.Branch branch) {
      return "if v"
          + branch.condition()
          + " to "
          + branch.ifTrue().order()
          + " else "
          + branch.ifFalse().order();
    } else if (exit instanceof Exit.NullBranch branch) {
      return "if v"
          + branch.value()
          + " is null to "
          + branch.ifNull().order()
          + " else "
          + branch.otherwise().order();
    } else if (exit instanceof Exit.Next next) {
      return "next v"
          + next.element()
          + " of v"
          + next.remaining()
          + " to "
          + next.body().order()
          + " else "
          + next.done().order();
    } else if (exit instanceof Exit.Catch clause) {
      return "catch to " + clause.caught().order() + " else " + clause.otherwise().order();
    } else if (exit instanceof Exit.Try attempt) {
      return "try " + attempt.body().order();
    } else if (exit instanceof Exit.Resume resume) {
      return "resume at one of " + resume.continuations().stream().map(Block::order).toList();
    } else if (exit instanceof Exit.Return result) {
      return result.value() == Op.NONE ? "return" : "return v" + result.value();
    }
    return exit instanceof Exit.Throw failure ? "throw v" + failure.exception() : "unwind";
  }
}
