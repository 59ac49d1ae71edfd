package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One step of a block. Operands and results are numbered slots of the running body. */
public sealed interface Op {
  /** Stands for an absent operand, such as the receiver of a static call. */
  int NONE = -1;

  /** The slot that it writes, if any. */
  default int result() {
    return NONE;
  }

  /** A string or character literal. */
  record Text(int result, String text, Span span) implements Op {}

  /** A numeric literal. */
  record Numeral(int result, String digits) implements Op {}

  /** True or false. */
  record Truth(int result, boolean value) implements Op {}

  /** The null literal. */
  record Null(int result) implements Op {}

  /** A value that nothing is known about. */
  record Unknown(int result) implements Op {}

  /** An assignment to a variable. */
  record Copy(int result, int source) implements Op {}

  /** The operator {@code +}, which may join text. */
  record Concat(int result, int left, int right, Span span) implements Op {}

  /** Any other operator, such as arithmetic: the result is as guessable as its operands. */
  record Mix(int result, List<Integer> operands) implements Op {}

  /** The operator {@code ==}. */
  record Same(int result, int left, int right) implements Op {}

  /** The operator {@code instanceof}, or a pattern's test of the type. */
  record IsInstance(int result, int value, Supplier<Type> type) implements Op {}

  /** A new array, or flags that are combined with {@code |}. */
  record Collect(int result, List<Integer> elements, @Nullable Span span) implements Op {
    public Collect(int result, List<Integer> elements) {
      this(result, elements, null);
    }
  }

  /** A read of some element of an array. */
  record Element(int result, int array, int index) implements Op {}

  /** A write of an element of an array. */
  record Insert(int array, int element, Home home, Span span, int index) implements Op {
    public Insert(int array, int element, Home home, Span span) {
      this(array, element, home, span, NONE);
    }
  }

  /** A read of a field; the object is absent for a static one. */
  record Load(int result, int object, FieldSite field) implements Op {}

  /** A write of a field. */
  record Store(int object, FieldSite field, int source, Span span) implements Op {}

  /**
   * The value goes where the analysis cannot follow it, as into a pattern for a record that is not
   * in the scan.
   */
  record Forget(int source, Span span) implements Op {}

  /**
   * A lambda, a method reference or an instance of an anonymous or local class.
   *
   * @param base the object that the superclass's constructor made, if any
   */
  record Capture(int result, Code code, List<Integer> captured, int base, @Nullable Span span)
      implements Op {
    public Capture(int result, Code code, List<Integer> captured) {
      this(result, code, captured, NONE, null);
    }
  }

  /** A write of a field of the running anonymous or local class. */
  record Recapture(String name, int source) implements Op {}

  /** A call of a method or constructor. */
  record Call(int result, int receiver, List<Integer> arguments, CallSite site) implements Op {}

  /** Remembers where to go when a {@code finally} block ends; {@link #NONE} for nowhere. */
  record Suspend(int result, int continuation) implements Op {}

  /** Keeps the exception in flight while a {@code finally} block runs. */
  record Hold(int result) implements Op {}
}
