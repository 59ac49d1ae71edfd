package io.github.tempaudit.core.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.source.SourceEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Builds projects from texts. */
public final class Projects {
  private static final AbsentLibraries NO_LIBRARIES =
      new AbsentLibraries(Set.of(), (type, member) -> null);

  private Projects() {}

  public static Project of(String... texts) {
    return of(NO_LIBRARIES, texts);
  }

  public static Project of(AbsentLibraries absent, String... texts) {
    List<SourceEntry> files = new ArrayList<>();
    for (String text : texts) {
      String name = "File" + files.size() + ".java";
      files.add(new SourceEntry(Path.of(name), name, null).holding(text.getBytes(UTF_8)));
    }
    return of(absent, files);
  }

  static Project of(Path file) {
    return of(NO_LIBRARIES, List.of(new SourceEntry(file, file.toString(), null)));
  }

  private static Project of(AbsentLibraries absent, List<SourceEntry> files) {
    SourceIndex index = SourceIndex.build(files, List.of(), 1, (phase, done, total) -> {});
    return new Project(index, new Libraries(List.of()), absent);
  }

  public static ProjectType type(Project project, String simpleName) {
    return project.index().all().stream()
        .flatMap(file -> project.typesIn(file).stream())
        .flatMap(ProjectType::withNested)
        .filter(type -> type.simpleName().equals(simpleName))
        .findFirst()
        .orElseThrow();
  }
}
