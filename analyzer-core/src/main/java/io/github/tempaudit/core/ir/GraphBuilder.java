package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Parsed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A body under construction: its blocks, its slots and the variables in scope. */
final class GraphBuilder {
  /** A local variable, a parameter or a captured variable. */
  record Variable(String name, int slot, Supplier<Type> type) {}

  /** A point to which the slots and variables can be rewound. */
  record Mark(int slots, int variables) {}

  final Member member;
  final Scope scope;
  final Parsed<?> parsed;

  /**
   * The names of the methods of the anonymous or local class that this code is in. Empty outside
   * such a class.
   */
  Set<String> localClassMethods = Set.of();

  /** Shared with the bodies of the closures in this one. */
  ClosureNames closureNames = new ClosureNames();

  @Nullable Block handler;

  /** The first type that the nearest try catches, or else that the method declares. */
  Supplier<Type> expectedException = () -> Type.UNKNOWN;

  int loopDepth;

  /** How many catch and finally blocks surround the code being lowered. */
  int cleanupDepth;

  private final List<Block> blocks = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Deque<Variable>> byName = new HashMap<>();
  private Block current = new Block();
  private int nextSlot = Body.FIRST_PARAMETER;
  private int slots = nextSlot;
  private int parameters;

  GraphBuilder(Member member, Scope scope, Parsed<?> parsed) {
    this.member = member;
    this.scope = scope;
    this.parsed = parsed;
    blocks.add(current);
  }

  Span span(Node node) {
    return parsed.span(node);
  }

  int newSlot() {
    slots = Math.max(slots, nextSlot + 1);
    return nextSlot++;
  }

  void addParameter(String name, Supplier<Type> type) {
    parameters++;
    declare(new Variable(name, newSlot(), type));
  }

  void declare(Variable variable) {
    variables.add(variable);
    byName.computeIfAbsent(variable.name(), name -> new ArrayDeque<>()).push(variable);
  }

  @Nullable Variable variable(String name) {
    Deque<Variable> shadowing = byName.get(name);
    return shadowing == null ? null : shadowing.peek();
  }

  /** The names of the variables in scope, and of those that were. */
  Set<String> declared() {
    return byName.keySet();
  }

  void retype(String name, Supplier<Type> type) {
    Deque<Variable> shadowing = Objects.requireNonNull(byName.get(name));
    Variable old = shadowing.pop();
    shadowing.push(new Variable(name, old.slot(), type));
  }

  Mark mark() {
    return new Mark(nextSlot, variables.size());
  }

  void rewind(Mark mark) {
    nextSlot = mark.slots();
    while (variables.size() > mark.variables()) {
      Variable gone = variables.remove(variables.size() - 1);
      Objects.requireNonNull(byName.get(gone.name())).pop();
    }
  }

  void emit(Op op) {
    current.ops.add(op);
  }

  /** Emits an operation into a new slot, and returns that slot. */
  int emit(Function<Integer, Op> op) {
    int result = newSlot();
    emit(op.apply(result));
    return result;
  }

  /** Ends the current block. Until the next one starts, what is emitted is unreachable. */
  void end(Exit exit) {
    current.exit = exit;
    current = new Block();
  }

  /** Falls through into a block, which takes on the handler and the slots now in force. */
  void start(Block block) {
    current.exit = new Exit.Goto(block);
    block.handler = handler;
    block.order = blocks.size();
    block.slotsInScope = nextSlot;
    block.inLoop = loopDepth > 0;
    blocks.add(block);
    current = block;
  }

  void jump(Block target) {
    end(new Exit.Goto(target));
  }

  Body build() {
    blocks.get(0).slotsInScope = slots;
    Liveness.compute(blocks);
    return new Body(member, blocks, parameters, slots, parsed.gaps().isEmpty());
  }
}
