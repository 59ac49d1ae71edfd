package io.github.tempaudit.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes to code that leave its meaning alone must leave the verdict alone. */
class MetamorphicTest {
  private static final String ROOT = "new File(System.getProperty(\"java.io.tmpdir\"))";
  private static final String OWNER_ONLY = "Files.createTempFile(\"part\", null).toFile()";
  private static final String PRIVATE = "Files.createTempDirectory(\"job\").toFile()";
  private static final String WRITE = "Files.write(file.toPath(), data);";
  private static final String REPLACE =
      "Files.copy(in, file.toPath(), StandardCopyOption.REPLACE_EXISTING);";
  private static final String REMOVE_TREE =
      "Files.walk(file.toPath()).sorted(Comparator.reverseOrder()).forEach(p -> p.toFile().delete());";

  private static final Pattern DECLARED =
      Pattern.compile("\\b(?:File|Path|String|boolean|void) ([a-z]\\w*)");
  private static final Pattern NAMED_BY_OTHERS =
      Pattern.compile("(?:\\.|::|@Override\\s+[\\w<> ]+ |import )(\\w+)");
  private static final Pattern TEXT_OR_WORD =
      Pattern.compile("//.*|'(?:\\\\.|[^'])'|\"(?:\\\\.|[^\"\\\\])*\"|\\w+");

  /** A flaw for each rule, and the code closest to it that is sound. */
  enum Story {
    FIXED_NAME(ROOT, "new File(file, \"cache\").mkdirs();", "predictable-name"),
    FIXED_NAME_AT_HOME(
        ROOT.replace("java.io.tmpdir", "user.home"), "new File(file, \"cache\").mkdirs();"),
    SHARED_PARENT(
        ROOT, "File.createTempFile(\"part\", null, file).delete();", "shared-permissions"),
    PRIVATE_PARENT(PRIVATE, guarded("File.createTempFile(\"part\", null, file);", REMOVE_TREE)),
    RECREATED(OWNER_ONLY, "file.delete(); file.mkdir(); file.delete();", "recreate-race"),
    REPLACED(OWNER_ONLY, guarded(REPLACE, "file.delete();"), "permission-reset"),
    WRITTEN_IN_PLACE(OWNER_ONLY, guarded(WRITE, "file.delete();")),
    NEVER_DELETED(OWNER_ONLY, WRITE, "missing-cleanup"),
    DELETED_ON_SUCCESS(OWNER_ONLY, WRITE + "file.delete();", "missing-cleanup:note"),
    DELETED_WHILE_FULL(PRIVATE, "new File(file, \"a\").mkdir(); file.delete();", "missing-cleanup"),
    DELETED_AT_EXIT(OWNER_ONLY, "file.deleteOnExit();", "delete-on-exit"),
    ENTRY_NAME(
        PRIVATE, guarded("new File(file, entry.getName()).mkdirs();", REMOVE_TREE), "dir-escape"),
    WALK_THROUGH_LINKS(
        PRIVATE,
        REMOVE_TREE.replace("file.toPath()", "file.toPath(), FileVisitOption.FOLLOW_LINKS"),
        "unsafe-delete:note"),
    LOADED(ROOT, "System.load(new File(file, \"libcodec.so\").getPath());", "untrusted-load"),
    SPELLED_ROOT(
        "new File(\"/var/tmp\")",
        "Files.delete(Files.createTempFile(file.toPath(), \"part\", null));",
        "hardcoded-tmp");

    private final String origin;
    private final String use;
    private final String verdicts;

    Story(String origin, String use, String... verdicts) {
      this.origin = origin;
      this.use = use;
      this.verdicts = String.join(" ", verdicts);
    }

    private static String guarded(String work, String cleanup) {
      return "try { " + work + " } finally { " + cleanup + " }";
    }

    void holds(List<Disguise> disguises, Disguise.Use where) {
      Map<String, String> program = Disguise.program(origin, disguises, use, where);
      Checker.Result result = Scratch.check(program);
      assertThat(result.gaps()).as("%s", program).isEmpty();
      assertThat(String.join(" ", Scratch.verdicts(result))).as("%s", program).isEqualTo(verdicts);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noSingleDisguiseChangesAVerdict(Story story) {
    for (Disguise.Use where : Disguise.Use.values()) {
      story.holds(List.of(), where);
    }
    for (Disguise disguise : Disguise.values()) {
      story.holds(List.of(disguise), Disguise.Use.IN_PLACE);
    }
  }

  @Property(tries = 200, seed = "1")
  void noChainOfDisguisesChangesAVerdict(
      @ForAll Story story,
      @ForAll @Size(min = 2, max = 5) List<Disguise> disguises,
      @ForAll Disguise.Use where) {
    story.holds(disguises, where);
  }

  @ParameterizedTest
  @MethodSource("io.github.tempaudit.rules.Trees#fixtures")
  void namesThatPromiseSafetyChangeNoVerdict(Path tree) {
    Map<String, String> sources = Scratch.sourcesOf(tree);
    String all = String.join("\n", sources.values());
    Set<String> own = matches(DECLARED, all);
    own.removeAll(matches(NAMED_BY_OTHERS, all));
    own.remove("main");
    List<String> names = List.copyOf(own);
    assertThat(names).isNotEmpty();
    sources.replaceAll(
        (file, text) ->
            TEXT_OR_WORD
                .matcher(text)
                .replaceAll(
                    word ->
                        own.contains(word.group())
                            ? "secureRandomCleanup" + names.indexOf(word.group())
                            : Matcher.quoteReplacement(word.group())));
    assertThat(Scratch.with(sources, UTF_8, Expectations::mismatches)).isEmpty();
  }

  private static Set<String> matches(Pattern pattern, String text) {
    return new TreeSet<>(pattern.matcher(text).results().map(match -> match.group(1)).toList());
  }
}
