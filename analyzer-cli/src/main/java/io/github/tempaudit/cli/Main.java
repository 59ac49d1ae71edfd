package io.github.tempaudit.cli;

import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.InventoryFormat;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.PathNames;
import io.github.tempaudit.core.support.Wording;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code tempaudit} command. */
@Command(
    name = "tempaudit",
    description = "Finds unsafe temp-file use in Java source.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'tempaudit COMMAND --help' for a command's options.")
public final class Main {
  static final int PASSED = 0;
  static final int FINDINGS = 1;
  static final int FAILED = 2;

  private static final String THRASHING = "nearly all the time goes to collecting garbage";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    trimPicocli();
    Terminal terminal = Terminal.ofProcess();
    HeapWatch.start(
        () -> {
          terminal.error(outOfMemory(THRASHING));
          System.exit(FAILED);
        });
    System.exit(run(terminal, args));
  }

  /** Picocli would otherwise load Groovy, SQL and date classes that no option needs. */
  static void trimPicocli() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  static int run(Terminal terminal, String... args) {
    try {
      return dispatch(terminal, args);
    } catch (ParameterException e) {
      terminal.error(describe(e));
    } catch (RuntimeException | Error e) {
      // Left to the JVM, this would exit with 1, which means findings.
      terminal.error(explain(e));
    }
    return FAILED;
  }

  private static String explain(Throwable failure) {
    // Only the heap's watch interrupts a command, and each stage fails in its own way then.
    if (Thread.currentThread().isInterrupted()) {
      return outOfMemory(THRASHING);
    } else if (failure instanceof OutOfMemoryError) {
      return outOfMemory("the heap is full");
    }
    return failure instanceof UsageException
        ? String.valueOf(failure.getMessage())
        : bugReport(failure);
  }

  private static String outOfMemory(String cause) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    // The power of two that is nearest to twice the heap.
    long more = Long.highestOneBit(3 * megabytes);
    return "out of memory: "
        + cause
        + "; allow more, for example with TEMPAUDIT_OPTS=-Xmx"
        + (more < 1024 ? more + "m" : more / 1024 + "g");
  }

  /** A commit hook passes the names of Java files as they are, and one may start with a dash. */
  private static String asPath(Terminal terminal, String argument) {
    return argument.startsWith("-")
            && argument.endsWith(".java")
            && PathNames.resolve(terminal.directory(), argument).filter(Files::exists).isPresent()
        ? "./" + argument
        : argument;
  }

  private static int dispatch(Terminal terminal, String... args) {
    CommandLine parser = parser(args.length > 0 ? args[0] : "");
    ParseResult parsed =
        parser.parseArgs(Stream.of(args).map(arg -> asPath(terminal, arg)).toArray(String[]::new));
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = chosen.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      terminal.print(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return PASSED;
    } else if (parsed.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
      terminal.print("tempaudit " + TempAudit.version() + "\n");
      return PASSED;
    } else if (command.getCommand() instanceof Subcommand subcommand) {
      return subcommand.run(terminal);
    }
    terminal.tell(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
    return FAILED;
  }

  /** Reading a command's annotations slows the start, so if one is named, only that is added. */
  static CommandLine parser(String firstWord) {
    List<Subcommand> all =
        List.of(
            new CheckCommand(),
            new FixCommand(),
            new BaselineCommand(),
            new InventoryCommand(),
            new DependenciesCommand(),
            new ServerCommand(),
            new ExplainCommand(),
            new DebugCommand());
    List<Subcommand> named =
        all.stream()
            .filter(
                command -> command.getClass().getAnnotation(Command.class).name().equals(firstWord))
            .toList();
    named.forEach(Subcommand::prepare);
    CommandLine parser = new CommandLine(new Main());
    for (Subcommand command : named.isEmpty() ? all : named) {
      parser.addSubcommand(command);
    }
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .registerConverter(Format.class, new Converter<>(Format::named))
        .registerConverter(InventoryFormat.class, new Converter<>(InventoryFormat::named))
        .registerConverter(FailOn.class, new Converter<>(FailOn::named))
        .registerConverter(ColorChoice.class, new Converter<>(ColorChoice::named))
        .registerConverter(Charset.class, new Converter<>(Values::encoding))
        .registerConverter(Path.class, new Converter<>(Values::path));
  }

  private static String describe(ParameterException mistake) {
    CommandLine.Model.CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String seeHelp = "; see '" + command.qualifiedName() + " --help'";
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String option = word.split("=", 2)[0];
        return "unknown option '"
            + option
            + "'"
            + Wording.nearest(option, command.optionsMap().keySet())
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(seeHelp);
      } else if (!command.subcommands().isEmpty()) {
        List<String> shown =
            command.subcommands().values().stream()
                .filter(one -> !one.getCommandSpec().usageMessage().hidden())
                .map(CommandLine::getCommandName)
                .toList();
        return Wording.unknown("command", word, shown);
      }
    }
    String message = String.valueOf(mistake.getMessage());
    String sentence = message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    return sentence.contains("; ") ? sentence : sentence + seeHelp;
  }

  private static String bugReport(Throwable bug) {
    String place =
        Stream.of(bug.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("io.github.tempaudit."))
            .limit(3)
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining(" < "));
    return "internal error in tempaudit "
        + TempAudit.version()
        + " on Java "
        + Runtime.version()
        + ": "
        + bug
        + " ("
        + place
        + "); please report this line";
  }
}
