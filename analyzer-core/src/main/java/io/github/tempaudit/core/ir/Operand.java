package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Type;
import java.util.function.Supplier;

/** A lowered expression: the slot that holds its value, and its static type. */
record Operand(int slot, Supplier<Type> type) {
  static Operand untyped(int slot) {
    return new Operand(slot, () -> Type.UNKNOWN);
  }

  /** A type name, as the receiver of a static member. */
  static Operand ofType(Supplier<Type> type) {
    return new Operand(Op.NONE, type);
  }
}
