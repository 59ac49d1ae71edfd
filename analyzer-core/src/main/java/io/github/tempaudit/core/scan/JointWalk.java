package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceSelection;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.source.Unshipped;
import io.github.tempaudit.core.support.PathNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Walks the same paths under two sets of globs that start from different directories. */
final class JointWalk {
  private JointWalk() {}

  /** What both selections cover, named as the first names it. */
  static SourceWalker.Walk of(SourceSelection first, SourceSelection second, Set<Path> openFiles) {
    SourceWalker.Walk walk = SourceWalker.walk(first, openFiles);
    SourceWalker.Walk other = SourceWalker.walk(second, openFiles);
    Set<Object> kept = new HashSet<>();
    other.files().forEach(file -> kept.add(identity(file.path())));
    other.foreign().forEach(file -> kept.add(identity(file.path())));
    other.gaps().forEach(gap -> kept.add(identity(second.base(), gap)));
    List<SourceEntry> files =
        walk.files().stream().filter(file -> kept.contains(identity(file.path()))).toList();
    return new SourceWalker.Walk(
        files,
        walk.gaps().stream().filter(gap -> kept.contains(identity(first.base(), gap))).toList(),
        walk.leftOut() + walk.files().size() - files.size(),
        Stream.concat(
                walk.unshipped().stream(),
                other.unshipped().stream()
                    .filter(module -> module.kind() == Unshipped.Kind.EXCLUDED)
                    .map(module -> renamed(module, second.base(), first.base())))
            .distinct()
            .toList(),
        walk.foreign().stream().filter(file -> kept.contains(identity(file.path()))).toList());
  }

  private static Unshipped renamed(Unshipped module, Path from, Path to) {
    String name =
        PathNames.resolve(from, module.name())
            .map(path -> PathNames.relative(to, path))
            .orElse(module.name());
    return new Unshipped(name, module.kind(), module.files());
  }

  private static Object identity(Path base, Gap gap) {
    return PathNames.resolve(base, gap.file()).map(JointWalk::identity).orElse(gap.reason());
  }

  /** Two walks may reach a file by different links. */
  private static Object identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return String.valueOf(file.getFileName());
    }
  }
}
