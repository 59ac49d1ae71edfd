package io.github.tempaudit.cli;

/** A command whose options have been parsed. */
interface Subcommand {
  /** Runs it and returns the exit code. */
  int run(Terminal terminal);
}
