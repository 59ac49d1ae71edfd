package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;

/**
 * The analysis of one member, with the callees that matter to it. A run shares nothing that changes
 * with other runs, so its result does not depend on their order.
 */
final class Run {
  /** How far calls are followed. Those beyond count as unseen code. */
  static final int MAX_DEPTH = 64;

  /** Each time callees have taken this many steps, calls are followed less far. */
  private static final int ALLOWANCE = 2_500;

  private static final List<Integer> DEPTHS = List.of(MAX_DEPTH, 4, 3, 2, 2, 1);

  /** Past this many steps, the member is given up. */
  private static final int STEP_LIMIT = 2_000_000;

  /** The member is past a limit; the message says which, and what to do. */
  static final class TooComplex extends RuntimeException {
    TooComplex(String excess) {
      super(excess);
    }
  }

  final Program program;
  final Member root;
  final Notes notes = new Notes();
  final Observer observer = new Observer(this);
  final Interpreter interpreter = new Interpreter(this);
  final Transfer transfer = new Transfer(this);
  final Dispatch dispatch = new Dispatch(this);
  final Summaries summaries = new Summaries(this);
  final Effects effects = new Effects(this);
  final Closures closures = new Closures(this);
  final Unseen unseen = new Unseen(this);
  final Fields fields = new Fields(this);
  final Pendings pendings = new Pendings(this);
  final Texts texts = new Texts(this);
  final Seeds seeds = new Seeds(this);
  final Disk disk = new Disk(this);
  final Ownership ownership = new Ownership(this);

  /** Whether to follow the member's own parameters into the checks that they pass. */
  final boolean guardsParameters;

  private int steps;
  private int calleeSteps;

  Run(Program program, Member root, boolean guardsParameters) {
    this.program = program;
    this.root = root;
    this.guardsParameters = guardsParameters;
  }

  Notes analyse() {
    Body body = program.bodies().of(root);
    if (body != null) {
      List<Value> inputs = new ArrayList<>(List.of(Text.UNKNOWN));
      inputs.addAll(seeds.parameters(root));
      Frame frame = new Frame(body, null, inputs, false, true, false);
      List<Outcome> outcomes = interpreter.run(frame, Text.UNKNOWN, List.of(), World.EMPTY);
      new Results(this).publish(outcomes);
      closures.runUncalled();
      notes.calleeSteps = calleeSteps;
    } else if (root instanceof ProjectField field) {
      fields.inject(field);
    }
    return notes;
  }

  void step(Frame frame) {
    if (++steps > STEP_LIMIT) {
      throw new TooComplex("needs more than " + STEP_LIMIT + " steps to analyse; split it");
    }
    calleeSteps += frame.context() == null ? 0 : 1;
  }

  int depthLimit() {
    int spent = calleeSteps / ALLOWANCE;
    return DEPTHS.get(Math.min(spent, DEPTHS.size() - 1));
  }

  /** The values from outside in a text whose checks this run keeps track of. */
  List<Part.Outside> guarded(Text text) {
    List<Part.Outside> found = new ArrayList<>();
    for (Part part : text.parts()) {
      if (part instanceof Part.Outside outside
          && (guardsParameters || part instanceof Part.Untrusted)) {
        found.add(outside);
      }
    }
    return found;
  }
}
