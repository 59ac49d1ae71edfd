package io.github.tempaudit.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.tempaudit.cli.Commands;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.InventoryFormat;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.report.Report;
import io.github.tempaudit.rules.BuiltIn;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.configuration.PlexusConfigurationException;
import picocli.CommandLine;

/** The surface of the build on the class path: its types, front ends, rules and JSON keys. */
final class CurrentSurface {
  private static final Path REPORTED = Path.of("src/test/released/1e956cb/reported");

  private CurrentSurface() {}

  static Surface read(JavaClasses types) throws IOException, PlexusConfigurationException {
    Map<String, Collection<String>> subjects =
        new HashMap<>(Signatures.of(types.stream().map(JavaClass::reflect)).subjects());
    for (CommandLine command : Commands.byName().values()) {
      if (!command.getCommandSpec().usageMessage().hidden()) {
        subjects.put("command " + command.getCommandName(), options(command));
      }
    }
    for (MojoDescriptor goal : goals()) {
      subjects.put("goal " + goal.getGoal(), parameters(goal));
    }
    subjects.put(
        "rules", BuiltIn.rulebook().rules().stream().map(rule -> rule.info().id()).toList());
    subjects.put("action", inputs());
    Report report = report();
    subjects.put("json check", JsonKeys.of(Format.JSON.render(report, Palette.PLAIN, null).text()));
    subjects.put(
        "json inventory",
        JsonKeys.of(InventoryFormat.JSON.render(report, Palette.PLAIN, false).text()));
    return Surface.of(subjects);
  }

  static JavaClasses types() {
    return new ClassFileImporter()
        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
        .importPackages("io.github.tempaudit");
  }

  private static List<String> inputs() throws IOException {
    return Files.readAllLines(Path.of("../../action.yml")).stream()
        .dropWhile(line -> !line.equals("inputs:"))
        .skip(1)
        .takeWhile(line -> !line.matches("\\w.*"))
        .filter(line -> line.matches("  [\\w-]+:"))
        .map(line -> line.strip().replace(":", ""))
        .toList();
  }

  /** Only a fix that uses a library has the key {@code dependency}. */
  private static Report report() {
    Dialect dialect = new Dialect(Dialect.OLDEST_RELEASE, Set.of(Rewrites.SAFE_TEMP));
    return TempAudit.scan(
            ScanRequest.builder(BuiltIn.rulebook(), REPORTED)
                .rewrites(Rewrites::all)
                .dialects(file -> dialect)
                .build())
        .report();
  }

  private static List<String> options(CommandLine command) {
    List<String> options = new ArrayList<>();
    for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
      for (String name : option.names()) {
        options.add(name + (option.arity().min() > 0 ? " VALUE" : ""));
        if (option.negatable()) {
          options.add(command.getNegatableOptionTransformer().makeNegative(name, option.command()));
        }
      }
    }
    return options;
  }

  private static List<MojoDescriptor> goals() throws IOException, PlexusConfigurationException {
    try (InputStream in = CurrentSurface.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      return new PluginDescriptorBuilder()
          .build(new InputStreamReader(in, StandardCharsets.UTF_8))
          .getMojos();
    }
  }

  private static List<String> parameters(MojoDescriptor goal) {
    return goal.getParameters().stream()
        .filter(Parameter::isEditable)
        .flatMap(
            parameter ->
                Stream.concat(
                    Stream.of("<" + parameter.getName() + ">"),
                    Stream.ofNullable(parameter.getExpression())))
        .toList();
  }
}
