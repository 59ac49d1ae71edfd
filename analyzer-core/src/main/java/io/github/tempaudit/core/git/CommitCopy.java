package io.github.tempaudit.core.git;

import io.github.tempaudit.core.paths.PathText;
import io.github.tempaudit.safetemp.TempDir;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The Java files of a commit in a private directory, with what a walk needs around them. Each has
 * its whole absolute path below the top, so relative names and globs still hold.
 */
public final class CommitCopy {
  private record Stored(Git repository, Git.Item item) {}

  private final TempDir directory;
  private final Path top;
  private final Path repository;
  private final Map<Path, Stored> tree = new TreeMap<>();
  private final Set<Path> wanted;

  /** The files whose content this clone lacks. They are empty in the copy. */
  private final Set<Path> lacking = new HashSet<>();

  /** The Java files outside the roots that are gone now, and so may have moved into a root. */
  private final Set<Path> vanished = new HashSet<>();

  public CommitCopy(TempDir directory, Git git, String commit, List<Path> roots)
      throws IOException {
    this.directory = directory;
    this.top = directory.path();
    this.repository = git.root();
    this.wanted = new LinkedHashSet<>(roots);
    list(git, commit, repository);
    Map<Path, Path> links = followLinks();
    write(links.keySet());
    // Last, so that nothing is written through one.
    links.forEach(this::link);
  }

  /** Lists a commit as if its repository stood at that place, without what is not checked out. */
  private void list(Git git, String commit, Path place) throws IOException {
    Checkout checkout = new Checkout(git.root());
    for (Git.Item item : git.tree(commit)) {
      Path path =
          PathText.resolve(place, item.path()).filter(it -> it.startsWith(place)).orElse(null);
      if (path == null || checkout.omits(git.root().resolve(place.relativize(path)))) {
        continue;
      }
      if (!item.isSubmodule()) {
        tree.put(path, new Stored(git, item));
      } else if (!Checkout.hasRepository(path)) {
        listMoved(checkout, item, path);
      } else if (wanted.stream().anyMatch(root -> path.startsWith(root) || root.startsWith(path))) {
        Git submodule = new Git(path);
        submodule.requireCommit(item.id());
        list(submodule, item.id(), path);
      }
    }
  }

  private void listMoved(Checkout checkout, Git.Item submodule, Path formerPlace)
      throws IOException {
    for (Path today : checkout.submodules()) {
      Git candidate = new Git(today);
      if (candidate.commit(submodule.id()).isPresent()) {
        list(candidate, submodule.id(), formerPlace);
        return;
      }
    }
  }

  /** The links that a walk of the roots meets, with their targets, which are then wanted too. */
  private Map<Path, Path> followLinks() throws IOException {
    List<Path> waiting = new ArrayList<>(tree.keySet());
    waiting.removeIf(path -> !stored(path).item().isLink());
    Map<Path, Path> links = new LinkedHashMap<>();
    for (List<Path> met = met(waiting); !met.isEmpty(); met = met(waiting)) {
      waiting.removeAll(met);
      Map<Path, ByteArrayOutputStream> texts = new LinkedHashMap<>();
      read(met, link -> texts.computeIfAbsent(link, key -> new ByteArrayOutputStream()));
      texts.forEach(
          (link, text) ->
              PathText.resolve(link.resolveSibling(""), text.toString(StandardCharsets.UTF_8))
                  .map(Path::normalize)
                  .ifPresent(target -> links.put(link, target)));
      wanted.addAll(links.values());
    }
    return links;
  }

  private List<Path> met(List<Path> links) {
    return links.stream()
        .filter(link -> wanted.stream().anyMatch(it -> link.startsWith(it) || it.startsWith(link)))
        .toList();
  }

  /**
   * Of the other files above a source, a walk reads only build files, and the names of the rest.
   */
  private void write(Set<Path> links) throws IOException {
    List<Path> files = tree.keySet().stream().filter(path -> stored(path).item().isFile()).toList();
    Set<Path> sources = new LinkedHashSet<>();
    for (Path file : files) {
      boolean isJava = file.toString().endsWith(".java");
      if (wanted.contains(file) || (isJava && wanted.stream().anyMatch(file::startsWith))) {
        sources.add(file);
      } else if (isJava && Files.notExists(file)) {
        sources.add(file);
        vanished.add(file);
      }
    }
    Set<Path> directories = new HashSet<>();
    Stream.concat(sources.stream(), links.stream())
        .flatMap(file -> Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent))
        .forEach(directories::add);
    List<Path> withContent = new ArrayList<>();
    for (Path file : files) {
      if (!directories.contains(file.getParent())) {
        continue;
      }
      if (sources.contains(file) || isBuildFile(file)) {
        withContent.add(file);
      } else {
        create(file).close();
      }
    }
    read(withContent, this::create);
    for (Path file : withContent) {
      if (lacking.contains(file)) {
        create(file).close();
      }
    }
  }

  private static boolean isBuildFile(Path file) {
    return Stream.of("pom.xml", ".gradle", ".gradle.kts").anyMatch(file.toString()::endsWith);
  }

  private interface Sink {
    OutputStream open(Path original) throws IOException;
  }

  private void read(List<Path> paths, Sink sink) throws IOException {
    Map<Git, Map<Git.Item, Path>> byRepository = new LinkedHashMap<>();
    for (Path path : paths) {
      Stored stored = stored(path);
      if (stored.item().isMissing()) {
        lacking.add(path);
      } else {
        byRepository
            .computeIfAbsent(stored.repository(), key -> new LinkedHashMap<>())
            .put(stored.item(), path);
      }
    }
    for (Map.Entry<Git, Map<Git.Item, Path>> one : byRepository.entrySet()) {
      Map<Git.Item, Path> places = one.getValue();
      one.getKey()
          .read(
              List.copyOf(places.keySet()),
              item -> sink.open(Objects.requireNonNull(places.get(item))));
    }
  }

  private Stored stored(Path path) {
    return Objects.requireNonNull(tree.get(path));
  }

  /** The directory makes no file once an exit has begun to remove it. */
  private OutputStream create(Path original) throws IOException {
    return directory.newOutputStream(top.relativize(of(original)).toString());
  }

  /** What lies outside the repository has no history, and is taken as it is today. */
  private void link(Path link, Path target) {
    try {
      create(link).close();
      Files.delete(of(link));
      Files.createSymbolicLink(of(link), target.startsWith(repository) ? of(target) : target);
    } catch (IOException | UnsupportedOperationException e) {
      // Where no link can be made, git has checked none out either.
    }
  }

  /** Makes sure that a directory is in the copy. */
  public void addDirectory(Path original) throws IOException {
    if (Files.notExists(of(original))) {
      create(original.resolve(".keep")).close();
    }
  }

  public Path of(Path original) {
    return top.resolve(Objects.requireNonNull(original.getRoot()).relativize(original.normalize()));
  }

  private Path original(Path copied) {
    return Objects.requireNonNull(repository.getRoot()).resolve(top.relativize(copied));
  }

  public boolean hasVanishedFiles() {
    return !vanished.isEmpty();
  }

  public boolean hasVanished(Path copied) {
    return vanished.contains(original(copied));
  }

  /** The path that a copied file has in the work tree. It is an error if this clone lacks it. */
  public Path requireOriginal(Path copied) {
    Path original = original(copied);
    if (lacking.contains(original)) {
      throw Git.partialClone("the earlier content of " + stored(original).item().path());
    }
    return original;
  }
}
