package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The files that a walk took, of which those that are not shipped are set aside at its end. */
final class FoundFiles {
  /** A file, and the path that was named to reach it. */
  private record Found(SourceEntry file, Path named) implements Comparable<Found> {
    @Override
    public int compareTo(Found other) {
      return file.name().compareTo(other.file.name());
    }
  }

  /** A walk finds them nearly in order, so sorting them at the end is cheap. */
  private final Map<String, Found> byName = new LinkedHashMap<>();

  private final List<ForeignSource> foreign = new ArrayList<>();
  private final List<Unshipped> leftOutModules = new ArrayList<>();
  private final SourceModules modules;

  FoundFiles(SourceModules modules) {
    this.modules = modules;
  }

  boolean hasName(String name) {
    return byName.containsKey(name);
  }

  void add(SourceEntry file, Path named) {
    byName.put(file.name(), new Found(file, named));
    if (!file.test()) {
      modules.add(file);
    }
  }

  void add(ForeignSource file) {
    foreign.add(file);
  }

  void add(Unshipped module) {
    leftOutModules.add(module);
  }

  SourceWalker.Walk finish(Path base, boolean includeTests, List<Gap> gaps, int leftOut) {
    Map<String, Shipping.Cause> causes = Shipping.unshippedFiles(modules.tops());
    Set<Path> withProduct = causes.isEmpty() ? Set.of() : namedPathsWithProduct(causes.keySet());
    List<SourceEntry> files = new ArrayList<>();
    Map<Path, Unshipped> unshipped = new LinkedHashMap<>();
    List<Found> inOrder = new ArrayList<>(byName.values());
    inOrder.sort(null);
    for (Found found : inOrder) {
      SourceEntry file = found.file();
      Shipping.Cause cause = causes.get(file.name());
      boolean askedFor = cause != null && found.named().startsWith(cause.path());
      // Where there is nothing but examples, they are the product.
      if (cause == null || (!askedFor && !withProduct.contains(found.named()))) {
        files.add(file);
      } else if (askedFor || includeTests) {
        files.add(new SourceEntry(file.path(), file.name(), file.encoding(), true, null));
      } else {
        Unshipped known = unshipped.get(cause.path());
        unshipped.put(
            cause.path(),
            known == null
                ? new Unshipped(PathText.relative(base, cause.path()), cause.kind(), 1)
                : new Unshipped(known.name(), known.kind(), known.files() + 1));
      }
    }
    return new SourceWalker.Walk(
        List.copyOf(files),
        gaps,
        leftOut + byName.size() - files.size(),
        Stream.concat(unshipped.values().stream(), leftOutModules.stream()).toList(),
        foreign.stream()
            .filter(file -> unshipped.keySet().stream().noneMatch(file.path()::startsWith))
            .toList());
  }

  private Set<Path> namedPathsWithProduct(Set<String> unshipped) {
    Set<Path> paths = new HashSet<>();
    for (Found found : byName.values()) {
      String name = found.file().name();
      // Older Maven wrappers bring a Java file into every project.
      if (!found.file().test() && !unshipped.contains(name) && !name.contains(".mvn/wrapper/")) {
        paths.add(found.named());
      }
    }
    return paths;
  }
}
