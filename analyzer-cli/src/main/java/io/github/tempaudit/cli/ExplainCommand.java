package io.github.tempaudit.cli;

import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.rules.BuiltIn;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tempaudit explain}. */
@Command(name = "explain", description = "Print a rule's page, or list the rules.")
final class ExplainCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "RULE", description = "A rule's id.")
  @Nullable String id;

  @Option(names = "--color", paramLabel = "WHEN", description = "auto (default), always or never.")
  ColorChoice color = ColorChoice.AUTO;

  @Override
  public int run(Terminal terminal) {
    terminal.useColor(color);
    Map<String, RuleInfo> rules = new TreeMap<>();
    BuiltIn.rulebook().rules().forEach(rule -> rules.put(rule.info().id(), rule.info()));
    if (id == null) {
      terminal.print(list(rules.values(), terminal.outPalette()));
    } else {
      RuleInfo rule = Objects.requireNonNull(rules.get(Values.rule(id, rules.keySet())));
      terminal.print(page(rule, terminal.outPalette()));
    }
    return Main.PASSED;
  }

  private static String list(Collection<RuleInfo> rules, Palette palette) {
    int width = rules.stream().mapToInt(rule -> rule.id().length()).max().orElse(0);
    StringBuilder out = new StringBuilder();
    for (RuleInfo rule : rules) {
      out.append(palette.bold(padded(rule.id(), width)))
          .append(palette.level(rule.level(), padded(rule.level().id(), "warning".length())))
          .append(rule.title())
          .append('\n');
    }
    return out.toString();
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width + 2 - text.length());
  }

  private static String page(RuleInfo rule, Palette palette) {
    return rule.page()
        .lines()
        .map(line -> (line.startsWith("#") ? palette.bold(line) : line) + "\n")
        .collect(Collectors.joining());
  }
}
