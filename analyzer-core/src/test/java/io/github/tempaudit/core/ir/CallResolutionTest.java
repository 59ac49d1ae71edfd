package io.github.tempaudit.core.ir;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.names.AbsentLibraries;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.Projects;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which type a call is made on, with no class path. */
class CallResolutionTest {
  private static final Map<String, String> RESULTS =
      Map.of(
          "lib.Archive#next", "lib.Item",
          "lib.Archive#items", "java.util.Enumeration<lib.Item>",
          "lib.Archive#array", "lib.Item[]",
          "lib.Archive#byName", "java.util.Map<java.lang.String,java.util.List<lib.Item>>",
          "lib.Disk#wipe", "void",
          "lib.Disk#createTempFile", "java.io.File");

  private static final String DECLARATIONS =
      """
      static class Items extends ArrayList<lib.Item> {}
      static class Box<T> { T value; T get() { return value; } <T> T other(T t) { return t; } }
      static class Pair<K, V> extends Box<V> {}
      static class Own extends lib.Archive {}
      static <T> T make(Class<T> type) { return null; }
      static <T extends lib.Item & Comparable<T>> T bounded() { return null; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var item = archive.next(); item.probe();                                | Item
          new Own().next().probe();                                               | Item
          for (var item : archive.array()) item.probe();                          | Item
          for (var item : Collections.list(archive.items())) item.probe();        | Item
          archive.byName().get("a").get(0).probe();                               | Item
          archive.items().asIterator().forEachRemaining(item -> item.probe());    | Item
          Objects.requireNonNull(archive.next()).probe();                         | Item
          Optional.ofNullable(archive.next()).ifPresent(item -> item.probe());    | Item
          Arrays.stream(archive.array()).forEach(item -> item.probe());           | Item
          Arrays.asList(archive.array()).get(0).probe();                          | Item
          Arrays.asList(archive.next(), archive.next()).get(0).probe();           | Item
          List.of(archive.next(), "text").get(0).probe();                         | ?
          new Items().stream().findFirst().get().probe();                         | Item
          new ArrayDeque<>(new Items()).poll().probe();                           | Item
          new Pair<String, lib.Item>().get().probe();                             | Item
          new Pair<String, lib.Item>().value.probe();                             | Item
          new Box<String>().other(archive.next()).probe();                        | Item
          make(lib.Item.class).probe();                                           | Item
          bounded().probe();                                                      | Item
          ofClass.probe();                                                        | Item
          ofMethod.probe();                                                       | Item
          """)
  void aReceiversTypeIsInferred(String statements, String expected) {
    String source =
        "import java.util.*; class A<C extends lib.Item, D extends E, E extends D> {"
            + DECLARATIONS
            + "<M extends C> void m(lib.Archive archive, C ofClass, M ofMethod, D cyclic) {"
            + statements
            + "} }";
    assertThat(owners(source, "probe")).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.io.File.createTempFile        | java.nio.file.Files.createTempFile
          java.nio.file.Files.createTempFile | java.io.File.createTempFile
          java.nio.file.Files.*              | java.io.File.*
          java.io.File.*                     | java.nio.file.Files.*
          java.io.File.createTempFile        | java.nio.file.Files.*
          """)
  void aMethodImportedFromTwoClassesIsChosenByItsArguments(String first, String second) {
    String source =
        """
        import static %s; import static %s;
        class A {
          void m(java.io.File file, java.nio.file.Path path, java.nio.file.attribute.FileAttribute<?> mode) {
            createTempFile("a", "b");
            createTempFile("a", "b", file);
            createTempFile(path, "a", "b");
            createTempFile("a", "b", mode);
          }
        }"""
            .formatted(first, second);
    assertThat(owners(source, "createTempFile")).containsExactly("File", "File", "Files", "Files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import static other.Asserts.*; import static lib.Disk.*; class A { void m() { wipe(); } }  | Disk
          import static other.Asserts.wipe; import static lib.Disk.*; class A { void m() { wipe(); } } | Asserts
          import static other.Asserts.*; class B extends lib.Disk { class A { void m() { wipe(); } } } | B
          """)
  void aModelSaysWhichAbsentClassHasAMethod(String source, String expected) {
    assertThat(owners(source, "wipe")).containsExactly(expected);
  }

  private static List<String> owners(String source, String called) {
    Project project =
        Projects.of(
            new AbsentLibraries(Set.of(), (type, member) -> RESULTS.get(type + "#" + member)),
            source);
    Body body =
        Projects.type(project, "A").methods().stream()
            .filter(method -> method.name().equals("m"))
            .map(method -> Objects.requireNonNull(new Bodies().of(method)))
            .findFirst()
            .orElseThrow();
    return body.allOps()
        .filter(op -> op instanceof Op.Call call && call.site().name().equals(called))
        .map(op -> ((Op.Call) op).site().target().get().owner().simpleName())
        .toList();
  }
}
