package io.github.tempaudit.core.source;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.tempaudit.core.git.GitIgnores;
import io.github.tempaudit.core.paths.PathText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the Java files that a selection covers. */
public final class SourceWalker {
  /**
   * What a walk found.
   *
   * @param files in name order; a file that can be reached in several ways is listed once
   * @param gaps what could not be entered or is no regular file
   * @param leftOut how many Java files were left out as tests, as not shipped, by a glob or as
   *     ignored by git; build output is not entered, and so not counted
   * @param unshipped the modules, benchmarks, test support and examples among those left out
   * @param foreign the sources in other languages that would be covered if they were Java
   */
  public record Walk(
      List<SourceEntry> files,
      List<Gap> gaps,
      int leftOut,
      List<Unshipped> unshipped,
      List<ForeignSource> foreign) {
    public Walk(List<SourceEntry> files, List<Gap> gaps, int leftOut) {
      this(files, gaps, leftOut, List.of());
    }

    public Walk(List<SourceEntry> files, List<Gap> gaps, int leftOut, List<Unshipped> unshipped) {
      this(files, gaps, leftOut, unshipped, List.of());
    }
  }

  /** A file or directory, with what it inherits from the directories above it. */
  private record Place(
      SourceRoot root,
      Path path,
      String name,
      String fromRoot,
      boolean included,
      boolean leftOut,
      boolean test,
      GitIgnores ignores) {}

  private final SourceSelection selection;
  private final Path base;
  private final Globs includes;
  private final Globs excludes;
  private final SourceModules modules = new SourceModules();
  private final FoundFiles files = new FoundFiles(modules);
  private final Set<Gap> gaps = new TreeSet<>();
  private final Set<Object> seen = new HashSet<>();
  private final Set<Object> leftOut = new HashSet<>();
  private final Deque<Place> links = new ArrayDeque<>();

  private final Set<Path> openFiles;

  private SourceWalker(SourceSelection selection, Set<Path> openFiles) {
    this.openFiles = openFiles;
    this.selection = selection;
    this.base = selection.base().toAbsolutePath().normalize();
    this.includes = new Globs(selection.includes(), base);
    this.excludes = new Globs(selection.excludes(), base);
  }

  /**
   * Walks the selection's roots.
   *
   * @throws UsageException if a root does not exist or a glob is malformed
   */
  public static Walk walk(SourceSelection selection) {
    return walk(selection, Set.of());
  }

  /** The same, as if those of an editor's files that are not on disk were saved. */
  public static Walk walk(SourceSelection selection, Set<Path> openFiles) {
    return new SourceWalker(selection, openFiles).walk();
  }

  private Walk walk() {
    // Inner roots go first, so that their encodings hold for their files.
    List<Place> roots = new ArrayList<>();
    for (SourceRoot root : selection.roots()) {
      Place place = start(root);
      int at = 0;
      while (at < roots.size() && !place.path().startsWith(roots.get(at).path())) {
        at++;
      }
      roots.add(at, place);
    }
    for (Place root : roots) {
      modules.approach(root.path(), GitIgnores.top(root.root().named(), base));
      follow(root);
    }
    // Links go last, so that a file keeps its own name if it has one in the tree.
    while (!links.isEmpty()) {
      Place link = links.remove();
      if (!leadsAboveItsRoot(link)) {
        follow(link);
      }
    }
    leftOut.removeAll(seen);
    return files.finish(base, selection.includeTests(), List.copyOf(gaps), leftOut.size());
  }

  private Place start(SourceRoot root) {
    Path path = GivenPaths.locate(selection.base(), root.path());
    SourceRoot.Declared declared = root.declared();
    if (declared == null) {
      return named(new SourceRoot(path, root.encoding()), path);
    }
    SourceRoot.Declared located =
        new SourceRoot.Declared(
            GivenPaths.locate(selection.base(), declared.project()),
            declared.tests(),
            declared.generated());
    return reached(new SourceRoot(path, root.encoding(), located), located);
  }

  /** Goes down from the project to one of its roots, to learn what the root inherits. */
  private Place reached(SourceRoot located, SourceRoot.Declared declared) {
    Path path = located.path();
    Path top = declared.project();
    while (top != null && !path.startsWith(top)) {
      top = top.getParent();
    }
    Place place = named(located, top == null ? path : top);
    for (int i = place.path().getNameCount(); i < path.getNameCount(); i++) {
      Path next = place.path().resolve(path.getName(i));
      GitIgnores ignores = place.ignores().reading(place.path());
      place = child(place, PathText.last(next), next, true, Layout.Role.SOURCES, ignores);
    }
    boolean out = place.leftOut() || (declared.tests() && !selection.includeTests());
    GitIgnores ignores =
        declared.generated() ? GitIgnores.none(selection.respectGitignore()) : place.ignores();
    String name = PathText.relative(base, path);
    return new Place(located, path, name, "", place.included(), out, declared.tests(), ignores);
  }

  private Place named(SourceRoot root, Path path) {
    String name = PathText.relative(base, path);
    boolean included = includes.isEmpty();
    for (Path above = path; !included && above != null; above = above.getParent()) {
      String way = PathText.relative(base, above);
      included = !way.isEmpty() && !way.endsWith("..") && includes.match(way, way, true, false);
    }
    GitIgnores ignores = GitIgnores.above(path, base, selection.respectGitignore());
    return new Place(root, path, name, "", included, false, false, ignores);
  }

  private static boolean leadsAboveItsRoot(Place link) {
    try {
      return link.root().path().toRealPath().startsWith(link.path().toRealPath());
    } catch (IOException e) {
      return false; // Following it reports the cause.
    }
  }

  private void follow(Place place) {
    try {
      BasicFileAttributes target = Files.readAttributes(place.path(), BasicFileAttributes.class);
      if (target.isDirectory()) {
        enter(place, place.path().toRealPath());
      } else if (place.fromRoot().isEmpty() && !place.name().endsWith(".java")) {
        addNamedFile(place, target);
      } else {
        addFile(place, target);
      }
    } catch (IOException e) {
      report(
          place,
          e instanceof NoSuchFileException
              ? "a link whose target does not exist; fix or exclude it"
              : UnreadableSourceException.explain(e));
    }
  }

  /** Only a script, which starts with "#!", is Java source under another name. */
  private void addNamedFile(Place place, BasicFileAttributes attributes) throws IOException {
    if (attributes.isRegularFile()) {
      try (InputStream in = Files.newInputStream(place.path())) {
        if (in.read() != '#' || in.read() != '!') {
          report(place, "not a Java source file; name a .java file or a directory");
          return;
        }
      }
    }
    addFile(place, attributes);
  }

  private void enter(Place directory, Path realPath) throws IOException {
    if (!directory.leftOut() && !seen.add(realPath)) {
      return;
    }
    Listing listing = Listing.of(directory.path());
    if (!directory.leftOut()) {
      modules.enter(listing);
    }
    GitIgnores ignores =
        directory.leftOut()
            ? GitIgnores.none(false)
            : directory
                .ignores()
                .reading(listing.directory(), listing.has(".git"), listing.has(".gitignore"));
    for (Path file : openFiles) {
      if (directory.path().equals(file.getParent()) && Files.notExists(file, NOFOLLOW_LINKS)) {
        addUnsaved(
            child(directory, PathText.last(file), file, false, Layout.Role.SOURCES, ignores));
      }
    }
    for (Map.Entry<String, Path> entry : listing.entries().entrySet()) {
      String name = entry.getKey();
      Path path = entry.getValue();
      try {
        BasicFileAttributes attributes =
            Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        boolean link = attributes.isSymbolicLink();
        boolean isDirectory = link ? Files.isDirectory(path) : attributes.isDirectory();
        if (!isDirectory && !name.endsWith(".java")) {
          String language = ForeignSource.languageOf(name);
          if (language != null) {
            addForeign(child(directory, name, path, false, Layout.Role.SOURCES, ignores), language);
          }
          continue;
        }
        Layout.Role role = isDirectory ? Layout.of(listing, name, path) : Layout.Role.SOURCES;
        if (isPassedOver(role, name, ignores)) {
          continue;
        }
        Place child = child(directory, name, path, isDirectory, role, ignores);
        if (link) {
          if (!child.leftOut()) {
            links.add(child);
          }
        } else if (isDirectory) {
          int before = leftOut.size();
          enter(child, realPath.resolve(path.getFileName()));
          if (child.leftOut() && !directory.leftOut()) {
            addLeftOut(child, leftOut.size() - before);
          }
        } else {
          addFile(child, attributes);
        }
      } catch (IOException e) {
        boolean isDirectory = !name.endsWith(".java");
        Layout.Role role = isDirectory ? Layout.of(listing, name, path) : Layout.Role.SOURCES;
        boolean harmless = isDirectory && e instanceof NoSuchFileException;
        if (!isPassedOver(role, name, ignores) && !harmless) {
          report(
              child(directory, name, path, isDirectory, role, ignores),
              UnreadableSourceException.explain(e));
        }
      }
    }
  }

  /** What git tracks in a directory called "build" is no output of the build. */
  private static boolean isPassedOver(Layout.Role role, String name, GitIgnores ignores) {
    return role == Layout.Role.STORE
        || (role == Layout.Role.BUILD_OUTPUT && !ignores.tracksJavaBelow(name));
  }

  private Place child(
      Place parent,
      String simpleName,
      Path path,
      boolean directory,
      Layout.Role role,
      GitIgnores ignores) {
    String name = PathText.join(parent.name(), simpleName);
    String fromRoot =
        parent.fromRoot().equals(parent.name())
            ? name
            : PathText.join(parent.fromRoot(), simpleName);
    boolean included = includes.match(name, fromRoot, directory, parent.included());
    boolean out =
        parent.leftOut()
            || (role == Layout.Role.TESTS && !selection.includeTests())
            || excludes.match(name, fromRoot, directory, false)
            || (!directory && (!included || ignores.ignoresFile(simpleName)));
    GitIgnores inherited = directory ? ignores.below(simpleName) : ignores;
    return new Place(
        parent.root(),
        path,
        name,
        fromRoot,
        included,
        out,
        parent.test() || role == Layout.Role.TESTS,
        role == Layout.Role.BUILD_OUTPUT ? inherited.trackedOnly() : inherited);
  }

  private void addForeign(Place file, String language) {
    if (!file.leftOut()) {
      files.add(new ForeignSource(file.path(), file.name(), language));
    }
  }

  /** A module's own tests need no mention, but a whole module does. */
  private void addLeftOut(Place directory, int count) {
    if (count > 0 && Layout.hasBuildFile(directory.path())) {
      boolean isTests = directory.test() && !selection.includeTests();
      files.add(
          new Unshipped(
              directory.name(),
              isTests ? Unshipped.Kind.TEST_SUPPORT : Unshipped.Kind.EXCLUDED,
              count));
    }
  }

  private void addFile(Place file, BasicFileAttributes attributes) throws IOException {
    Object key = attributes.fileKey();
    // Some network file systems repeat their keys, and no file may be lost to that.
    Object identity =
        key == null
            ? file.path().toRealPath()
            : List.of(key, attributes.size(), attributes.lastModifiedTime());
    if (file.leftOut()) {
      leftOut.add(identity);
    } else if (!attributes.isRegularFile()) {
      report(file, "a pipe, socket or device, not a regular file; exclude it");
    } else if (seen.add(identity)) {
      take(file);
    }
  }

  private void addUnsaved(Place file) {
    if (!file.leftOut() && file.name().endsWith(".java")) {
      take(file);
    }
  }

  private void take(Place file) {
    String name = file.name();
    while (files.hasName(name)) {
      name = name.concat("~");
    }
    files.add(
        new SourceEntry(file.path(), name, file.root().encoding(), file.test(), null),
        file.root().named());
  }

  private void report(Place place, String reason) {
    if (!place.leftOut()) {
      gaps.add(Gap.wholeFile(place.name().isEmpty() ? "." : place.name(), reason));
    }
  }
}
