package io.github.tempaudit.core;

import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.PathNames;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The commit that a branch started from. Its sources are copied to a private directory, so that the
 * same walk decides what is a test or excluded there, and are analysed with today's settings.
 */
final class MergeBase {
  private final ScanPlan plan;
  private final Git git;
  private final String commit;

  /** Finds the commit at once, so that a wrong revision is an error whatever the scan finds. */
  MergeBase(ScanPlan plan, String revision) {
    Path root = plan.project.root();
    if (!Files.exists(root.resolve(".git"))) {
      throw new UsageException(
          "cannot compare with '" + revision + "': the paths are not in one git repository");
    }
    this.plan = plan;
    this.git = new Git(root);
    try {
      this.commit = git.mergeBase(revision);
    } catch (IOException e) {
      throw new UsageException("cannot run git: " + Wording.cause(e), e);
    }
  }

  /** Analyses what lay below these roots, under the paths and names that the work tree gives. */
  Analysis analyse(List<SourceRoot> roots) {
    try (TempDir directory = TempDir.create(TempOptions.defaults().prefix("tempaudit-"))) {
      Copy copy = new Copy(directory.path().toRealPath(), roots.stream().map(this::path).toList());
      copy.add(git, commit);
      List<SourceRoot> present = new ArrayList<>();
      for (SourceRoot root : roots) {
        if (Files.exists(copy.of(path(root)))) {
          present.add(
              new SourceRoot(copy.of(path(root)), root.encoding(), copy.of(root.declared())));
        }
      }
      Files.createDirectories(copy.of(plan.request.base));
      SourceWalker.Walk walk = plan.walkCopy(present, copy::of);
      List<SourceEntry> files = walk.files().stream().map(copy::asOriginal).toList();
      return new Analysis(plan, ScanFiles.all(roots, new SourceWalker.Walk(files, walk.gaps(), 0)));
    } catch (IOException e) {
      throw new UsageException(
          "cannot copy the sources of " + commit + " to the temp directory: " + Wording.cause(e),
          e);
    }
  }

  private Path path(SourceRoot root) {
    return Project.locate(plan.request.base, root.path());
  }

  /**
   * Each file has its whole absolute path below the top, so relative names and globs still hold.
   */
  private static final class Copy {
    private final Path top;
    private final List<Path> roots;
    private final Map<Path, Path> originals = new HashMap<>();

    Copy(Path top, List<Path> roots) {
      this.top = top;
      this.roots = roots;
    }

    Path of(Path original) {
      return top.resolve(
          Objects.requireNonNull(original.getRoot()).relativize(original.normalize()));
    }

    SourceRoot.@Nullable Declared of(SourceRoot.@Nullable Declared declared) {
      return declared == null
          ? null
          : new SourceRoot.Declared(of(declared.project()), declared.tests(), declared.generated());
    }

    /** Copies the Java files, and what lies in the directories above them, such as build files. */
    void add(Git repository, String revision) throws IOException {
      Map<Git.Item, Path> places = new LinkedHashMap<>();
      for (Git.Item item : repository.tree(revision)) {
        PathNames.resolve(repository.root(), item.path())
            .filter(path -> path.startsWith(repository.root()))
            .ifPresent(path -> places.put(item, path));
      }
      Set<Path> directories = new HashSet<>();
      for (Map.Entry<Git.Item, Path> place : places.entrySet()) {
        Path path = place.getValue();
        if (place.getKey().isSubmodule()) {
          addSubmodule(path, place.getKey().id());
        } else if (isSource(path)) {
          Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
              .forEach(directories::add);
        }
      }
      places
          .entrySet()
          .removeIf(
              place ->
                  !place.getKey().isFile() || !directories.contains(place.getValue().getParent()));
      repository.read(
          List.copyOf(places.keySet()), item -> create(Objects.requireNonNull(places.get(item))));
    }

    /** One that is not checked out has no files today either. */
    private void addSubmodule(Path directory, String revision) throws IOException {
      boolean wanted =
          roots.stream().anyMatch(root -> directory.startsWith(root) || root.startsWith(directory));
      if (wanted && Files.exists(directory.resolve(".git"))) {
        Git submodule = new Git(directory);
        if (submodule.commit(revision).isEmpty()) {
          throw new UsageException(
              "the submodule "
                  + directory
                  + " lacks its earlier commit "
                  + revision
                  + "; run 'git fetch origin "
                  + revision
                  + "' there");
        }
        add(submodule, revision);
      }
    }

    private boolean isSource(Path file) {
      return roots.contains(file)
          || (file.toString().endsWith(".java") && roots.stream().anyMatch(file::startsWith));
    }

    private OutputStream create(Path original) throws IOException {
      Path file = of(original);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      originals.put(file, original);
      return Files.newOutputStream(file);
    }

    SourceEntry asOriginal(SourceEntry copied) {
      Supplier<byte[]> content =
          () -> {
            try {
              return Files.readAllBytes(copied.path());
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          };
      Path original = originals.getOrDefault(copied.path(), copied.path());
      return new SourceEntry(original, copied.name(), copied.encoding(), copied.test(), content);
    }
  }
}
