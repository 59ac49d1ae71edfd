package io.github.tempaudit.tasks;

import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.source.Span;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What differs between Maven and Gradle. */
public interface BuildTool {
  /** The levels of a build's log. */
  enum Severity {
    DEBUG,
    INFO,
    WARN,
    ERROR
  }

  void log(Severity severity, String line);

  /** A place as this tool's compiler prints it, which IDEs link, and a space. */
  String place(Span span);

  /** The command that runs a task, such as {@code baseline}. */
  String command(String task);

  /** The option that switches a parameter on. */
  String option(String parameter);

  /** The command that prints a rule's page, if the plugin has one. */
  Optional<String> explainCommand(String rule);

  /** Whether each run writes SARIF and the page, besides the report that was asked for. */
  boolean writesUsualReports();

  default void write(Path file, Format.Rendered report) {
    report.writeTo(file);
  }

  /** Turns the advice in one of the analyzer's own lines from the command line's terms to these. */
  default String translate(String line) {
    String options =
        line.replace("--pedantic", option("pedantic"))
            .replace("--unsafe", option("unsafe"))
            .replace(
                "tempaudit inventory --undecided",
                command("inventory") + " " + option("undecided"));
    return Pattern.compile("'tempaudit (\\w+)")
        .matcher(options)
        .replaceAll(found -> Matcher.quoteReplacement("'" + command(found.group(1))));
  }
}
