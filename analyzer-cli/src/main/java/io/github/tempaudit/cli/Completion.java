package io.github.tempaudit.cli;

import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.rules.BuiltIn;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes the distribution's completion script from the commands, so that it cannot go stale. */
public final class Completion {
  private Completion() {}

  public static void main(String[] args) {
    CommandLine parser = Main.parser("");
    parser.getSubcommands().values().forEach(command -> offerValues(command.getCommandSpec()));
    AtomicFile.write(Path.of(args[0]), AutoComplete.bash("tempaudit", parser));
  }

  private static void offerValues(CommandSpec command) {
    for (ArgSpec argument : List.copyOf(command.args())) {
      values(argument).ifPresent(values -> command.remove(argument).add(with(values, argument)));
    }
  }

  private static Optional<List<String>> values(ArgSpec argument) {
    if (argument.paramLabel().equals("RULE")) {
      return Optional.of(
          BuiltIn.rulebook().rules().stream().map(rule -> rule.info().id()).toList());
    }
    return Optional.ofNullable(argument.type().getEnumConstants())
        .map(constants -> Stream.of(constants).map(Completion::spelling).toList());
  }

  private static String spelling(Object constant) {
    return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static ArgSpec with(List<String> values, ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.toBuilder().completionCandidates(values).build()
        : ((PositionalParamSpec) argument).toBuilder().completionCandidates(values).build();
  }
}
