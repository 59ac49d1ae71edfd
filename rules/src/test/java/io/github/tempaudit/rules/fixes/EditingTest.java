package io.github.tempaudit.rules.fixes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.tempaudit.core.FixResult;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Revision;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.rules.BuiltIn;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What fixing does to a file's text and to the file itself, whatever the rewrite. */
@DisabledOnOs(OS.WINDOWS)
class EditingTest {
  private static final String OLD = "File.createTempFile(\"abc\", null)";
  private static final String NEW = "Files.createTempFile(\"abc\", null).toFile()";
  private static final String CLASS =
      "class A { void a() throws Exception { %s.deleteOnExit(); } }";
  private static final String FLAWED = "import java.io.File;\n" + CLASS.formatted(OLD) + "\n";

  private static final Rulebook RULEBOOK = BuiltIn.rulebook();

  @TempDir Path directory;
  private Path tree;
  private Path file;

  @BeforeEach
  void createTree() throws IOException {
    tree = Files.createDirectory(directory.resolve("src"));
    file = tree.resolve("A.java");
  }

  @Test
  void tabsLineEndingsAndBracesFollowTheFile() throws IOException {
    String head =
        "import java.nio.file.*;\nclass A\n{\n\tlong a() throws Exception\n\t{\n\t\tPath p = Files.createTempFile(\"a\", \"b\");\n";
    String body = "\n\t\t// size\n\t\treturn Files.size(p); // zero\n";
    String wrapped =
        "\n\t\ttry\n\t\t{\n\t\t\t// size\n\t\t\treturn Files.size(p); // zero\n\t\t}\n\t\tfinally\n\t\t{\n\t\t\tFiles.deleteIfExists(p);\n\t\t}\n";
    for (String newline : List.of("\n", "\r\n", "\r")) {
      assertThat(fixed((head + body + "\t}\n}").replace("\n", newline)))
          .isEqualTo((head + wrapped + "\t}\n}").replace("\n", newline));
    }
  }

  @Test
  void importsGoInOrderAndUnusedOnesGo() throws IOException {
    String imports = "package p;\n\nimport a.B;\n\nimport java.io.%s;\nimport java.util.List;\n\n";
    assertThat(fixed(imports.formatted("File") + CLASS.formatted(OLD)))
        .isEqualTo(imports.replace("io.%s", "nio.file.Files") + CLASS.formatted(NEW));
  }

  @Test
  void anImportThatJavadocNeedsStays() throws IOException {
    assertThat(fixed(FLAWED.replace("class", "/** Makes a {@link File}. */ class")))
        .startsWith("import java.io.File;\nimport java.nio.file.Files;\n");
  }

  @Test
  void theFirstImportGoesBelowThePackageOrTheLicence() throws IOException {
    String old = CLASS.formatted("java.io." + OLD);
    assertThat(fixed("package p; // here\n\n" + old))
        .isEqualTo("package p; // here\n\nimport java.nio.file.Files;\n\n" + CLASS.formatted(NEW));
    assertThat(fixed("// Licence\n\n/** Doc. */\n" + old))
        .isEqualTo(
            "// Licence\n\nimport java.nio.file.Files;\n\n/** Doc. */\n" + CLASS.formatted(NEW));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import com.google.common.io.Files;",
        "import com.google.common.io.*;",
        "class Files {}"
      })
  void anotherFilesIsNotHidden(String other) throws IOException {
    String source = "import java.io.*;\n" + other + "\nclass B { Files f; }\n" + CLASS;
    assertThat(fixed(source.formatted(OLD)))
        .isEqualToIgnoringWhitespace(source.formatted("java.nio.file." + NEW));
  }

  @Test
  void aCommentAmongTheArgumentsStays() throws IOException {
    assertThat(fixed(FLAWED.replace("null", "/* any */ null // suffix\n")))
        .contains("/* any */", "// suffix\n", NEW);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void theEncodingAndTheModeStay(Charset charset, boolean marked) throws IOException {
    String head = (marked ? Character.toString(0xFEFF) : "") + "// café\n";
    Files.writeString(file, head + FLAWED, charset);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    assertThat(fix().write()).isEmpty();
    assertThat(Files.readString(file, charset)).startsWith(head).contains(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(tree.toFile().list()).containsExactly("A.java");
  }

  @Test
  void aFileThatDidNotDecodeCleanlyIsLeftAlone() throws IOException {
    String markThenBadByte = "ï»¿// ÿ\n";
    Files.writeString(file, markThenBadByte + FLAWED, StandardCharsets.ISO_8859_1);
    FixResult result = fix();
    assertThat(result.revisions()).isEmpty();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("A.java: left alone", "UTF-8");
  }

  @Test
  void aFileThatChangedMeanwhileIsLeftAlone() throws IOException {
    Files.writeString(file, FLAWED);
    FixResult result = fix();
    Files.writeString(file, FLAWED + "// saved");
    assertThat(result.write())
        .singleElement()
        .asString()
        .contains("A.java: left alone: it changed");
    assertThat(file).hasContent(FLAWED + "// saved");
    assertThat(tree.toFile().list()).containsExactly("A.java");
  }

  @Test
  void anImportThatOnlyTheOldCallNeededGivesUpItsName() throws IOException {
    String source =
        "import com.google.common.io.Files;\n"
            + CLASS.formatted("java.io.File d = Files.createTempDir(); d");
    assertThat(fixed(source))
        .doesNotContain("google")
        .contains("d = Files.createTempDirectory(null)");
  }

  @Test
  void aFileThatWasNotWrittenHasNoFixListed() throws IOException {
    Files.writeString(file, FLAWED);
    Files.writeString(tree.resolve("B.java"), FLAWED.replace("class A", "class B"));
    Path twin = Files.createLink(directory.resolve("twin"), file);
    FixResult.Written written = fix().apply();
    assertThat(written.failures()).singleElement().asString().contains("A.java", "hard links");
    assertThat(written.done().details()).singleElement().asString().startsWith("B.java:2:");
    assertThat(Files.isSameFile(file, twin)).isTrue();
    assertThat(file).hasContent(FLAWED);
  }

  @Test
  void extendedAttributesStay() throws IOException {
    Files.writeString(file, FLAWED);
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    Files.setAttribute(file, "user:origin", new byte[] {7});
    assertThat(fix().write()).isEmpty();
    assertThat(file).content().contains(NEW);
    assertThat(Files.getAttribute(file, "user:origin")).isEqualTo(new byte[] {7});
  }

  @Test
  void theDraftsOfAKilledRunGoAndNothingElse() throws IOException {
    Files.writeString(file, CLASS.formatted(NEW));
    String running = ".tempaudit-" + ProcessHandle.current().pid() + "-x";
    for (String entry :
        List.of(".tempaudit-999999999-x/draft", running + "/draft", ".tempaudit-mine/notes")) {
      Files.createDirectory(tree.resolve(entry).getParent());
      Files.createFile(tree.resolve(entry));
    }
    assertThat(fix().write()).isEmpty();
    assertThat(tree.toFile().list()).containsOnly("A.java", running, ".tempaudit-mine");
  }

  @Test
  void laterRoundsGivePlacesInTheOriginalText() throws IOException {
    Files.writeString(
        file,
        """
        import java.io.File;
        class A {
          long a() throws Exception {
            File first = File.createTempFile("abc", null);
            File second = File.createTempFile("abc", null);
            return first.length() + second.length();
          }
        }
        """);
    assertThat(fix().details())
        .map(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly("A.java:4:18:", "A.java:4:18:", "A.java:5:19:", "A.java:5:19:");
  }

  @Test
  void aLineThatGrowsTooLongIsBroken() throws IOException {
    String name = "theReportThatThisMethodWritesAndThenThrowsAway";
    String source =
        """
        import java.io.File;
        class A {
          void a() throws Exception {
            File %s = File.createTempFile("quarterly", ".pdf");
            %s.deleteOnExit();
          }
        }
        """;
    assertThat(fixed(source.formatted(name, name)))
        .contains(name + " =\n        Files.createTempFile(\"quarterly\", \".pdf\").toFile();\n");
  }

  @Test
  void aLinkThatLeavesTheTreeIsNotWrittenThrough() throws IOException {
    Path outside = Files.createDirectory(directory.resolve("outside"));
    Files.createSymbolicLink(file, Files.writeString(directory.resolve("A.java"), FLAWED));
    Files.createSymbolicLink(tree.resolve("more"), outside);
    Files.writeString(outside.resolve("B.java"), FLAWED.replace("class A", "class B"));
    FixResult result = fix();
    assertThat(result.revisions()).isEmpty();
    assertThat(result.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("a link leads out"));
  }

  @Test
  void suppressedCodeIsNotTouched() throws IOException {
    String source =
        """
        import java.io.File;
        class A {
          long a() throws Exception {
            File f = File.createTempFile("abc", null); // tempaudit:ignore shared-permissions public
            return java.nio.file.Files.readAllBytes(f.toPath()).length;
          }
        }
        """;
    Files.writeString(file, source);
    Dialect safeTemp = new Dialect(8, Set.of(Rewrites.SAFE_TEMP));
    TempAudit.fix(request(Rewrites.all()).dialects(path -> safeTemp).build(), true).write();
    assertThat(Files.readString(file)).contains(OLD + "; // tempaudit:ignore", "finally");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "File.createTempFile(\"xyz\", null)|it was still there after the edit",
        "File.createTempFile(\"abc\", |could not be analysed in full",
        "java.nio.file.Files.createTempFile(java.nio.file.Paths.get(\"/tmp\"), null, null).toFile()|would have added hardcoded-tmp"
      })
  void aFixThatDoesNotHoldIsWithheldAndTheOthersStay(String replacement, String reason)
      throws IOException {
    Files.writeString(file, FLAWED);
    Files.writeString(tree.resolve("B.java"), FLAWED.replace("class A", "class B"));
    Rewrite faulty =
        new Rewrite() {
          @Override
          public Set<String> rules() {
            return Set.of("shared-permissions");
          }

          @Override
          public Optional<String> write(Finding finding, Draft draft) {
            boolean inA = finding.primary().span().file().name().equals("A.java");
            draft.replace(
                Syntax.call(draft.code(), finding).orElseThrow(),
                inA ? replacement : "java.nio.file." + NEW);
            return Optional.of("replace it");
          }
        };
    FixResult result = TempAudit.fix(request(List.of(faulty)).build(), true);
    assertThat(result.revisions()).extracting(Revision::name).containsExactly("B.java");
    assertThat(result.warnings()).singleElement().asString().contains("A.java:2:", reason);
  }

  @Test
  void aSoundFixStaysBesideAFaultyOneInItsMethod() throws IOException {
    Files.writeString(
        file,
        "import java.io.File;\nclass A { void a() throws Exception {\nnew java.io.FileWriter(%s);\nnew java.io.FileWriter(%s);\n} }"
            .formatted(OLD, OLD.replace("abc", "xyz")));
    Rewrite faultyInTheSecond =
        new Rewrite() {
          @Override
          public Set<String> rules() {
            return Set.of("shared-permissions");
          }

          @Override
          public Optional<String> write(Finding finding, Draft draft) {
            boolean first = finding.primary().span().text().contains("abc");
            draft.replace(
                Syntax.call(draft.code(), finding).orElseThrow(),
                first ? "java.nio.file." + NEW : "new File(\"/tmp/fixed\")");
            return Optional.of("replace it");
          }
        };
    FixResult result = TempAudit.fix(request(List.of(faultyInTheSecond)).build(), true);
    assertThat(result.write()).isEmpty();
    assertThat(Files.readString(file)).contains(NEW, "xyz").doesNotContain("/tmp/fixed");
  }

  @ParameterizedTest
  @CsvSource({
    "val, long size;",
    "final var, final long size;",
    "@lombok.NonNull Long, Files.copy("
  })
  void aDeclarationIsSplitOnlyWhereThatCompiles(String type, String expected) throws IOException {
    String source =
        """
        import java.nio.file.*;
        class A {
          long a(java.io.InputStream in) throws Exception {
            Path file = Files.createTempFile("a", "b");
            try {
              %s size = Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
              return size;
            } finally {
              Files.delete(file);
            }
          }
        }
        """;
    assertThat(fixed(source.formatted(type))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "'org.codehaus.plexus.util.FileUtils.rename(draft, target)', 0",
    "'Files.move(draft.toPath(), target.toPath())', 1"
  })
  void aDraftSurvivesAMoveThatDeletesItsTargetFirst(String move, int fixes) throws IOException {
    Files.writeString(
        file,
        """
        import java.io.File;
        import java.nio.file.*;
        class A {
          void a(byte[] data, File target) throws Exception {
            File draft = Files.createTempFile("a", "b").toFile();
            Files.write(draft.toPath(), data);
            %s;
          }
        }
        """
            .formatted(move));
    FixResult result = TempAudit.fix(request(Rewrites.all()).build(), true);
    assertThat(result.before().report().findings()).hasSize(1);
    assertThat(result.revisions()).hasSize(fixes);
  }

  @Test
  void codeForJava7GetsNoFixes() throws IOException {
    Files.writeString(file, FLAWED);
    ScanRequest request =
        request(Rewrites.all()).dialects(path -> new Dialect(7, Set.of())).build();
    assertThat(TempAudit.fix(request, true).revisions()).isEmpty();
  }

  private String fixed(String source) throws IOException {
    Files.writeString(file, source);
    assertThat(fix().write()).isEmpty();
    return Files.readString(file);
  }

  private FixResult fix() {
    return TempAudit.fix(request(Rewrites.all()).build(), false);
  }

  private ScanRequest.Builder request(List<Rewrite> rewrites) {
    return ScanRequest.builder(RULEBOOK, tree).rewrites(() -> rewrites);
  }
}
