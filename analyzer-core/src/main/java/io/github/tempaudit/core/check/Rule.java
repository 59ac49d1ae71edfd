package io.github.tempaudit.core.check;

/** One question put to the history of a temp path. */
public interface Rule {
  RuleInfo info();
}
