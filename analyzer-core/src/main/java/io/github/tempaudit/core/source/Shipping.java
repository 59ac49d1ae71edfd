package io.github.tempaudit.core.source;

import io.github.tempaudit.core.source.Unshipped.Kind;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells benchmarks, test support and examples from the product, once a walk has found them all. */
final class Shipping {
  /** The directory or the file that is not shipped, and what it is for. */
  record Cause(Path path, Kind kind) {}

  /** How many files speak for a module whose name says nothing. */
  private static final int SAMPLE = 24;

  private final Map<SourceModule, Cause> unshipped = new LinkedHashMap<>();
  private final List<SourceModule> shipped = new ArrayList<>();

  private Shipping() {}

  /** The files that are not shipped, by name. */
  static Map<String, Cause> unshippedFiles(Collection<SourceModule> tops) {
    Shipping shipping = new Shipping();
    for (SourceModule top : tops) {
      top.absorbFolders();
      shipping.judge(top, null);
    }
    shipping.keepWhatTheProductNeeds();
    Map<String, Cause> causes = new HashMap<>();
    for (Map.Entry<SourceModule, Cause> module : shipping.unshipped.entrySet()) {
      for (SourceEntry file : module.getKey().files) {
        causes.put(file.name(), module.getValue());
      }
    }
    for (SourceModule module : shipping.shipped) {
      addBenchmarks(module, causes);
    }
    return causes;
  }

  private void judge(SourceModule module, @Nullable Cause inherited) {
    Cause named = inherited != null ? inherited : byName(module);
    if (!module.files.isEmpty()) {
      Cause cause = named != null ? named : byImports(module);
      if (cause != null) {
        unshipped.put(module, cause);
      } else {
        shipped.add(module);
      }
    }
    for (SourceModule child : module.children) {
      judge(child, named);
    }
  }

  private static @Nullable Cause byName(SourceModule module) {
    ModuleName name = module.tellingName();
    if (name == null) {
      return null;
    }
    if (name.conclusive()) {
      return new Cause(module.directory, name.kind());
    }
    if (usesAnywhere(module, Framework.BENCHMARKING)) {
      return new Cause(module.directory, Kind.BENCHMARKS);
    }
    return name.kind() == Kind.TEST_SUPPORT && usesAnywhere(module, Framework.TESTING)
        ? new Cause(module.directory, Kind.TEST_SUPPORT)
        : null;
  }

  private static boolean usesAnywhere(SourceModule module, Framework framework) {
    if (!module.files.isEmpty() && framework.isDependencyOf(module)) {
      return true;
    }
    for (SourceEntry file : sample(module.files)) {
      if (framework.isImportedBy(file)) {
        return true;
      }
    }
    for (SourceModule child : module.children) {
      if (usesAnywhere(child, framework)) {
        return true;
      }
    }
    return false;
  }

  /** A dependency alone proves nothing, since many builds give JUnit no scope. */
  private static @Nullable Cause byImports(SourceModule module) {
    for (Framework framework : List.of(Framework.BENCHMARKING, Framework.TESTING)) {
      if (framework.isDependencyOf(module)) {
        int lead = 0;
        for (SourceEntry file : sample(module.files)) {
          lead += framework.isImportedBy(file) ? 1 : -1;
        }
        if (lead > 0) {
          return new Cause(module.directory, framework.kind());
        }
      }
    }
    return null;
  }

  private static List<SourceEntry> sample(List<SourceEntry> files) {
    int size = Math.min(SAMPLE, files.size());
    List<SourceEntry> sample = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      sample.add(files.get(i * files.size() / size));
    }
    return sample;
  }

  /** A module that a shipped one is built with is shipped too, whatever it is called. */
  private void keepWhatTheProductNeeds() {
    if (unshipped.isEmpty()) {
      return;
    }
    Map<String, List<SourceModule>> candidates = new HashMap<>();
    for (SourceModule module : unshipped.keySet()) {
      candidates.computeIfAbsent(module.identifier(), key -> new ArrayList<>()).add(module);
    }
    for (SourceModule module : shipped) {
      candidates.remove(module.identifier());
    }
    Deque<SourceModule> pending = new ArrayDeque<>(shipped);
    while (!pending.isEmpty()) {
      for (String dependency : pending.remove().dependencies()) {
        for (SourceModule needed :
            candidates.getOrDefault(SourceModule.identifier(dependency), List.of())) {
          if (unshipped.remove(needed) != null) {
            shipped.add(needed);
            pending.add(needed);
          }
        }
      }
    }
  }

  /** The imports decide. The build file and a file's name only say whose are worth reading. */
  private static void addBenchmarks(SourceModule module, Map<String, Cause> causes) {
    boolean declared = Framework.BENCHMARKING.isDependencyOf(module);
    for (SourceEntry file : module.files) {
      if ((declared || mayNameBenchmark(file.name().substring(file.name().lastIndexOf('/') + 1)))
          && Framework.BENCHMARKING.isImportedBy(file)) {
        causes.put(file.name(), new Cause(file.path(), Kind.BENCHMARKS));
      }
    }
  }

  private static boolean mayNameBenchmark(String name) {
    return name.contains("Bench")
        || name.contains("Perf")
        || name.contains("Jmh")
        || name.contains("JMH");
  }
}
