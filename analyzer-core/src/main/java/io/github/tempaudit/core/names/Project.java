package io.github.tempaudit.core.names;

import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.syntax.ImplicitMembers;
import io.github.tempaudit.core.syntax.Outline;
import io.github.tempaudit.core.syntax.Outliner;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of the scanned tree, outlined as they are asked for. Thread-safe. */
public final class Project {
  private final SourceIndex index;
  private final Libraries libraries;
  private final AbsentLibraries absent;
  private final Hierarchy hierarchy;
  private final ImplicitMembers implicit = new ImplicitMembers();
  private final Map<SourceEntry, Lazy<Unit>> units = new ConcurrentHashMap<>();
  private final Map<String, List<ProjectType>> byName = new ConcurrentHashMap<>();

  private record Unit(List<ProjectType> types, List<Gap> gaps) {}

  /**
   * Opens a project.
   *
   * @param absent what is known of libraries that are not on the class path
   */
  public Project(SourceIndex index, Libraries libraries, AbsentLibraries absent) {
    this.index = index;
    this.libraries = libraries;
    this.absent = absent;
    this.hierarchy = new Hierarchy(this);
  }

  public SourceIndex index() {
    return index;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public Libraries libraries() {
    return libraries;
  }

  AbsentLibraries absent() {
    return absent;
  }

  /** The file's top-level types. */
  public List<ProjectType> typesIn(SourceEntry entry) {
    return unit(entry).types();
  }

  /** The file's declarations that could not be read. */
  public List<Gap> gapsIn(SourceEntry entry) {
    return unit(entry).gaps();
  }

  /** The members of all the file's types, nested ones too. */
  public Stream<Member> membersIn(SourceEntry entry) {
    return typesIn(entry).stream().flatMap(ProjectType::allMembers);
  }

  private Unit unit(SourceEntry entry) {
    return units.computeIfAbsent(entry, key -> new Lazy<>(() -> outline(key))).get();
  }

  private Unit outline(SourceEntry entry) {
    Optional<SourceFile> file = index.load(entry);
    if (file.isEmpty()) {
      return new Unit(List.of(), List.of());
    }
    Outline outline = index.cache().get(entry, Outline.class, () -> Outliner.outline(file.get()));
    return new Unit(
        implicit.typesOf(outline).stream()
            .map(type -> new ProjectType(this, outline, type, null))
            .toList(),
        outline.gaps());
  }

  /** The type of that qualified name, if the tree, a library or a model knows one. */
  @Nullable Type find(String qualifiedName, SourceFile from) {
    // The JDK's own classes stay library classes when the JDK's sources are what is scanned.
    if (qualifiedName.startsWith("java.") && libraries.find(qualifiedName).isPresent()) {
      return Type.named(qualifiedName);
    }
    ProjectType nearest = nearest(declarations(qualifiedName), from.name());
    if (nearest != null) {
      return nearest.type();
    }
    return absent.types().contains(qualifiedName) || libraries.find(qualifiedName).isPresent()
        ? Type.named(qualifiedName)
        : null;
  }

  private List<ProjectType> declarations(String qualifiedName) {
    List<ProjectType> known = byName.get(qualifiedName);
    if (known == null) {
      String[] words = qualifiedName.split("\\.", -1);
      List<SourceEntry> files = declaring(words);
      if (files.isEmpty() && words.length > 1 && isCapitalized(words[words.length - 2])) {
        // The index knows no generated type, such as a builder, so look in its outer type's file.
        files = declaring(Arrays.copyOf(words, words.length - 1));
      }
      known =
          files.stream()
              .flatMap(entry -> typesIn(entry).stream())
              .flatMap(ProjectType::withNested)
              .filter(type -> type.name().equals(qualifiedName))
              .toList();
      byName.put(qualifiedName, known);
    }
    return known;
  }

  private static boolean isCapitalized(String word) {
    return !word.isEmpty() && Character.getType(word.codePointAt(0)) == Character.UPPERCASE_LETTER;
  }

  private List<SourceEntry> declaring(String[] qualifiedName) {
    String simpleName = qualifiedName[qualifiedName.length - 1];
    return qualifiedName.length > 1
        ? index.declaringType(simpleName, qualifiedName)
        : index.declaringType(simpleName);
  }

  /**
   * Of several modules' classes with one name, the one whose directory is nearest to the file that
   * uses it.
   */
  private static @Nullable ProjectType nearest(List<ProjectType> candidates, String from) {
    ProjectType best = null;
    int bestShared = -1;
    for (ProjectType candidate : candidates) {
      String path = candidate.file().name();
      int shared =
          path.equals(from)
              ? Integer.MAX_VALUE
              : path.lastIndexOf('/', Arrays.mismatch(path.toCharArray(), from.toCharArray()) - 1)
                  + 1;
      if (shared > bestShared) {
        best = candidate;
        bestShared = shared;
      }
    }
    return best;
  }
}
