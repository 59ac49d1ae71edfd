package io.github.tempaudit.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.tempaudit.cli.Commands;
import io.github.tempaudit.rules.BuiltIn;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.configuration.PlexusConfigurationException;
import picocli.CommandLine;

/** The surface of the build on the class path: its types, commands, Maven goals and rules. */
final class CurrentSurface {
  private CurrentSurface() {}

  static Surface read() throws IOException, PlexusConfigurationException {
    Map<String, Collection<String>> subjects = new HashMap<>(Signatures.of(types()).subjects());
    Commands.byName().forEach((name, command) -> subjects.put("command " + name, options(command)));
    for (MojoDescriptor goal : goals()) {
      subjects.put("goal " + goal.getGoal(), parameters(goal));
    }
    subjects.put(
        "rules", BuiltIn.rulebook().rules().stream().map(rule -> rule.info().id()).toList());
    return Surface.of(subjects);
  }

  private static Stream<Class<?>> types() {
    return new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.github.tempaudit")
            .stream()
            .map(JavaClass::reflect);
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
