package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.function.Supplier;

/** How a block ends. */
public sealed interface Exit {
  /** Goes on in another block. */
  record Goto(Block target) implements Exit {}

  /**
   * Tests a boolean.
   *
   * @param memo a slot that remembers the answer, if the same test occurs twice in a body; else
   *     {@link Op#NONE}
   */
  record Branch(int condition, int memo, Block ifTrue, Block ifFalse) implements Exit {}

  /** Tests a reference against null. */
  record NullBranch(int value, int memo, Block ifNull, Block otherwise) implements Exit {}

  /** Takes the next element off {@code remaining}, for an enhanced {@code for}. */
  record Next(int remaining, int element, Block body, Block done) implements Exit {}

  /** Tests the exception in flight against one catch clause. */
  record Catch(List<Supplier<Type>> types, int variable, Block caught, Block otherwise)
      implements Exit {}

  /**
   * Enters a try block. Its catch clauses are listed so that they are analysed even if nothing in
   * the block is seen to throw.
   */
  record Try(Block body, List<Catch> clauses) implements Exit {}

  /** Leaves a {@code finally} block for the continuation that {@link Op.Suspend} chose. */
  record Resume(int selector, List<Block> continuations) implements Exit {}

  /** Throws a value to the block's handler. */
  record Throw(int exception, Supplier<Type> type, Span span) implements Exit {}

  /** Returns; the span is the statement, or the closing brace. */
  record Return(int value, Span span) implements Exit {}

  /** Leaves the body with the exception in flight. */
  record Unwind() implements Exit {}
}
