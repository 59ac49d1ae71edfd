package io.github.tempaudit.cli;

import java.util.Map;
import picocli.CommandLine;

/** Lends the command line's parser to the tests of another package. */
public final class Commands {
  private Commands() {}

  public static Map<String, CommandLine> byName() {
    return Main.parser("").getSubcommands();
  }
}
