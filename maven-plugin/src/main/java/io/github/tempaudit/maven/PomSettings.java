package io.github.tempaudit.maven;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What a module's pom tells a plugin, read without running that plugin. */
record PomSettings(MavenProject module, MavenSession session) {
  /** A parameter as Maven would choose it: the execution's, the plugin's, then the property. */
  Optional<String> value(String pluginKey, String executionId, String name, String property) {
    return element(pluginKey, executionId, name)
        .map(Xpp3Dom::getValue)
        .filter(PomSettings::isKnown)
        .or(() -> Optional.ofNullable(session.getUserProperties().getProperty(property)))
        .or(() -> Optional.ofNullable(session.getSystemProperties().getProperty(property)))
        .or(() -> Optional.ofNullable(module.getProperties().getProperty(property)))
        .filter(PomSettings::isKnown);
  }

  /** The items of a list parameter, over all the executions of a goal. */
  List<String> items(String pluginKey, String goal, String name) {
    return Stream.ofNullable(module.getPlugin(pluginKey))
        .flatMap(plugin -> plugin.getExecutions().stream())
        .filter(execution -> execution.getGoals().contains(goal))
        .flatMap(execution -> element(pluginKey, execution.getId(), name).stream())
        .flatMap(
            list -> list.getChildCount() == 0 ? Stream.of(list) : Stream.of(list.getChildren()))
        .map(Xpp3Dom::getValue)
        .filter(PomSettings::isKnown)
        .toList();
  }

  private Optional<Xpp3Dom> element(String pluginKey, String executionId, String name) {
    return plugin(pluginKey)
        .flatMap(
            plugin ->
                child(plugin.getExecutionsAsMap().get(executionId), name)
                    .or(() -> child(plugin, name)));
  }

  private Optional<Plugin> plugin(String key) {
    return Optional.ofNullable(module.getPlugin(key))
        .or(
            () ->
                Optional.ofNullable(module.getPluginManagement())
                    .map(PluginManagement::getPluginsAsMap)
                    .map(plugins -> plugins.get(key)));
  }

  private static Optional<Xpp3Dom> child(@Nullable ConfigurationContainer owner, String name) {
    return owner != null && owner.getConfiguration() instanceof Xpp3Dom configuration
        ? Optional.ofNullable(configuration.getChild(name))
        : Optional.empty();
  }

  /** An expression is left in the model when its property is not defined. */
  private static boolean isKnown(@Nullable String value) {
    return value != null && !value.isBlank() && !value.contains("${");
  }
}
