package io.github.tempaudit.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import io.github.tempaudit.Internal;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.model.Models;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts a surface down to what docs/api.md offers for use, which is what a release must keep. */
final class Offered {
  private static final Set<String> ONLY_TO_PASS_ON =
      Set.of(Models.class.getName(), Rewrite.class.getName());

  private Offered() {}

  static Surface partOf(Surface all, JavaClasses types) {
    Set<String> internal = new HashSet<>(Set.of(Internal.class.getName()));
    types.stream().filter(Offered::isInternal).forEach(type -> internal.add(type.getName()));
    Map<String, List<String>> offered = new HashMap<>();
    all.subjects()
        .forEach(
            (subject, lines) -> {
              if (ONLY_TO_PASS_ON.contains(subject)) {
                offered.put(subject, List.of());
              } else if (!internal.contains(subject)) {
                offered.put(subject, lines.stream().filter(l -> !names(l, internal)).toList());
              }
            });
    return Surface.of(offered);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackage()
        .tryGetAnnotationOfType(Internal.class)
        .filter(mark -> !isAmong(type.reflect(), List.of(mark.except())))
        .isPresent();
  }

  private static boolean isAmong(Class<?> type, List<Class<?>> exceptions) {
    Class<?> outer = type.getEnclosingClass();
    return exceptions.contains(type)
        || (outer != null
            && !ONLY_TO_PASS_ON.contains(outer.getName())
            && isAmong(outer, exceptions));
  }

  private static boolean names(String line, Set<String> types) {
    return Stream.of(line.replace("...", "").split("[^\\w.$]+"))
        .anyMatch(word -> types.contains("io.github.tempaudit." + word));
  }
}
