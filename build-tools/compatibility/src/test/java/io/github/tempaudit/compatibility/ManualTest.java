package io.github.tempaudit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final String FENCE = "```java\n";

  @Test
  void theExampleOfEmbeddingRunsItsOwnRule(@TempDir Path directory) throws Exception {
    String page = Files.readString(Path.of("../../docs/api.md"));
    int start = page.indexOf(FENCE) + FENCE.length();
    String example = page.substring(start, page.indexOf("```", start));
    Path sources = Files.createDirectory(directory.resolve("sources"));
    Files.writeString(
        sources.resolve("A.java"),
        "import java.nio.file.*;"
            + " class A { void f() throws Exception { Files.delete(Files.createTempDirectory(null)); } }");

    try (URLClassLoader loader = Compiled.load(directory.resolve("classes"), "Audit", example)) {
      assertThat(loader.loadClass("Audit").getMethod("scan", Path.class).invoke(null, sources))
          .asString()
          .contains("A.java:1:", "warning[no-temp-directory]");
    }
  }

  private static List<Path> pages(String... folders) throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(Path.of("../..", folder))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    return pages;
  }

  @Test
  void theUsersPagesStayShort() throws IOException {
    int words = Files.readString(Path.of("../../README.md")).split("\\s+", -1).length;
    for (Path page : pages("docs")) {
      words += Files.readString(page).split("\\s+", -1).length;
    }
    assertThat(words).isLessThan(14_000);
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages(".", "docs", "docs/internals", "testdata")) {
      Matcher link =
          Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
