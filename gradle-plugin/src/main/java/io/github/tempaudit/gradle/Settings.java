package io.github.tempaudit.gradle;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;

/** The extension's properties as text, with the command line's on top. */
record Settings(Project project, TempauditExtension extension) {
  /** Those that are set, under the names that the Maven plugin's parameters have too. */
  Map<String, String> texts() {
    return texts(name -> true);
  }

  private Map<String, String> texts(Predicate<String> wanted) {
    Map<String, String> texts = new TreeMap<>();
    try {
      for (PropertyDescriptor property :
          Introspector.getBeanInfo(TempauditExtension.class).getPropertyDescriptors()) {
        if (!wanted.test(property.getName())) {
          continue;
        }
        Object value = ((Provider<?>) property.getReadMethod().invoke(extension)).getOrNull();
        String given =
            project.getProviders().gradleProperty("tempaudit." + property.getName()).getOrNull();
        if (given != null) {
          // As in Maven, a flag needs no value.
          texts.put(property.getName(), given.isEmpty() && isFlag(property) ? "true" : given);
        } else if (value instanceof List<?> items) {
          texts.put(
              property.getName(),
              items.stream().map(String::valueOf).collect(Collectors.joining(",")));
        } else if (value != null) {
          texts.put(
              property.getName(),
              value instanceof RegularFile file ? file.getAsFile().getPath() : value.toString());
        }
      }
    } catch (IntrospectionException | ReflectiveOperationException e) {
      throw new GradleException("tempaudit cannot read its settings", e);
    }
    texts.values().removeIf(String::isBlank);
    return texts;
  }

  private static boolean isFlag(PropertyDescriptor property) {
    return property.getReadMethod().getGenericReturnType() instanceof ParameterizedType type
        && type.getActualTypeArguments()[0].equals(Boolean.class);
  }

  boolean isOn(String flag) {
    String text = texts(flag::equals).getOrDefault(flag, "false").strip().toLowerCase(Locale.ROOT);
    if (!text.equals("true") && !text.equals("false")) {
      throw new GradleException("tempaudit." + flag + " must be true or false");
    }
    return text.equals("true");
  }

  /** The files that these settings name. */
  List<File> files(String... names) {
    Map<String, String> texts = texts();
    return Stream.of(names)
        .flatMap(name -> Stream.ofNullable(texts.get(name)))
        .map(project::file)
        .toList();
  }
}
