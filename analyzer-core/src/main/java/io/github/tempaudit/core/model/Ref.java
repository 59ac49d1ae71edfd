package io.github.tempaudit.core.model;

/** Names the values that an effect works on. */
public sealed interface Ref {
  /** Written {@code this}. */
  record Receiver() implements Ref {}

  /** Written {@code 1}, or {@code 1+} for that argument and all after it. */
  record Argument(int index, boolean andRest) implements Ref {}

  /** Written {@code result}: what the effects before this one gave. */
  record Result() implements Ref {}

  /** Written {@code 'text'}. */
  record Quoted(String text) implements Ref {
    /** Stands for the permissions that an existing file has. */
    public static final Quoted CURRENT_MODE = new Quoted("as-before");
  }

  /** Written {@code -}, or left out at the end. */
  record Absent() implements Ref {}
}
