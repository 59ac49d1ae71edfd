package io.github.tempaudit.core.ir;

/**
 * Where a mutable value lives. Kept only because it is released API: the engine has such values on
 * its heap, and lowering always gives {@link #NOWHERE}.
 */
public sealed interface Home {
  Home NOWHERE = new Temporary();

  /** A local variable that this body declared. */
  record Local(int slot) implements Home {}

  /** A parameter or a captured variable: others hold the same object. */
  record Borrowed(int slot) implements Home {}

  /** A field. */
  record Field(int object, FieldSite field) implements Home {}

  /** The result of an expression. */
  record Temporary() implements Home {}
}
