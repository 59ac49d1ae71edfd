package io.github.tempaudit.cli;

/** A command whose options have been parsed. */
interface Subcommand {
  /** Starts work that needs no option, before the options are read. */
  default void prepare() {}

  /** Runs it and returns the exit code. */
  int run(Terminal terminal);
}
