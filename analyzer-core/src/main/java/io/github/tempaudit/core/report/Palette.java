package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Verdict;

/** Whether and how text is coloured. */
public enum Palette {
  PLAIN,
  ANSI;

  public String level(Level level, String text) {
    return paint(
        switch (level) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case NOTE -> "1;36";
        },
        text);
  }

  String status(Verdict.Status status, String text) {
    return switch (status) {
      case FLAWED -> level(Level.ERROR, text);
      case UNDECIDED -> level(Level.WARNING, text);
      case SAFE -> paint("32", text);
    };
  }

  public String bold(String text) {
    return paint("1", text);
  }

  /** Line numbers, margins and the steps that lead to a flaw. */
  String frame(String text) {
    return paint("1;34", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
