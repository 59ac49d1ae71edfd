package io.github.tempaudit.tasks;

import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modules of a build, taken together.
 *
 * @param directory where relative paths start
 * @param reports where reports go by default
 * @param classpath asked for only after the sources are found, so that it can be looked up
 *     meanwhile
 */
public record Build(
    Path directory, Path reports, List<Sources> sources, Supplier<List<Path>> classpath) {
  /**
   * One source directory.
   *
   * @param release the Java release that it is compiled for
   * @param safeTemp whether it depends on safe-temp
   */
  public record Sources(SourceRoot root, int release, boolean safeTemp) {}

  /** What fixes may use in each file. With {@code safeTemp} null, the dependencies decide. */
  Function<Path, Dialect> dialects(@Nullable Boolean safeTemp) {
    Map<Path, Dialect> byRoot = new HashMap<>();
    for (Sources one : sources) {
      boolean use = safeTemp != null ? safeTemp : one.safeTemp;
      byRoot.putIfAbsent(
          one.root.path(), new Dialect(one.release, use ? Set.of(Rewrites.SAFE_TEMP) : Set.of()));
    }
    return file ->
        Stream.iterate(file.normalize(), Objects::nonNull, Path::getParent)
            .flatMap(above -> Stream.ofNullable(byRoot.get(above)))
            .findFirst()
            .orElse(Dialect.DEFAULT);
  }
}
