package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.git.Checkout;
import io.github.tempaudit.core.git.CommitCopy;
import io.github.tempaudit.core.git.Git;
import io.github.tempaudit.core.git.GitException;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    if (!Checkout.hasRepository(root)) {
      throw new UsageException(
          "cannot compare with '" + revision + "': the paths are not in one git repository");
    }
    this.plan = plan;
    this.git = new Git(root);
    try {
      this.commit = git.mergeBase(revision);
    } catch (GitException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new UsageException("cannot run git: " + Wording.cause(e), e);
    }
  }

  /** Analyses what lay below these roots, under the paths and names that the work tree gives. */
  Analysis analyse(List<SourceRoot> roots) {
    TempOptions options = TempOptions.defaults().prefix("tempaudit-").removeAtExit();
    try (TempDir directory = TempDir.create(options)) {
      CommitCopy copy =
          new CommitCopy(directory, git, commit, roots.stream().map(this::path).toList());
      List<SourceRoot> present = new ArrayList<>();
      for (SourceRoot root : roots) {
        if (Files.exists(copy.of(path(root)))) {
          present.add(new SourceRoot(copy.of(path(root)), root.encoding(), declared(root, copy)));
        }
      }
      copy.addDirectory(plan.request.base());
      SourceWalker.Walk walk = plan.walkCopy(present, copy::of);
      List<SourceEntry> files =
          Stream.concat(walk.files().stream(), movedIn(copy, roots))
              .map(file -> asOriginal(file, copy))
              .sorted(Comparator.comparing(SourceEntry::name))
              .toList();
      return new Analysis(plan, ScanFiles.all(roots, new SourceWalker.Walk(files, walk.gaps(), 0)));
    } catch (GitException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new UsageException(
          "cannot copy the sources of " + commit + " to the temp directory: " + Wording.cause(e),
          e);
    }
  }

  private static SourceEntry asOriginal(SourceEntry copied, CommitCopy copy) {
    Supplier<byte[]> content =
        () -> {
          try {
            return Files.readAllBytes(copied.path());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return new SourceEntry(
        copy.requireOriginal(copied.path()),
        copied.name(),
        copied.encoding(),
        copied.test(),
        content);
  }

  private Path path(SourceRoot root) {
    return ProjectRoot.locate(plan.request.base(), root.path());
  }

  private static SourceRoot.@Nullable Declared declared(SourceRoot root, CommitCopy copy) {
    SourceRoot.Declared declared = root.declared();
    return declared == null
        ? null
        : new SourceRoot.Declared(
            copy.of(declared.project()), declared.tests(), declared.generated());
  }

  /** The files that may have moved into the roots, and that a scan of the repository took then. */
  private Stream<SourceEntry> movedIn(CommitCopy copy, List<SourceRoot> roots) {
    if (!copy.hasVanishedFiles() || roots.isEmpty()) {
      return Stream.empty();
    }
    SourceRoot whole = new SourceRoot(copy.of(git.root()), roots.get(0).encoding());
    return plan.walkCopy(List.of(whole), copy::of).files().stream()
        .filter(file -> copy.hasVanished(file.path()));
  }
}
