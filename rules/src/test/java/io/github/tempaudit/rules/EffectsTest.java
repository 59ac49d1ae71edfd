package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the effect analysis says, read from the text that {@code tempaudit debug} prints. */
class EffectsTest {
  private static String effects(String place, String member, String members) {
    String start = "  " + place + ": ";
    return new Sample(members)
        .dump(member)
        .lines()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .substring(start.length());
  }

  private static String ofParameter(String body, String members) {
    return effects(
        "parameter p",
        "f",
        "Object f(Path p, String name, ZipEntry entry, List<Path> all, java.util.function.Consumer<Path> then, lib.Api api) throws Exception { "
            + body
            + " return null; }\n"
            + members);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nothing | Files.delete(Path.of(name));
      nothing | Path q = p; q = Path.of(name); Files.delete(q);
      DELETED | Path q = name.isEmpty() ? p : Path.of(name); q.toFile().delete();
      DELETED | Files.move(p, Path.of(name));
      DELETED | Path q = null; try { q = p; api.run(); q = null; } finally { Files.delete(q); }
      DELETED | List<Path> own = new ArrayList<>(); own.add(p); for (Path q : own) Files.delete(q);
      DELETED | List.of(p).forEach(q -> q.toFile().delete());
      DELETED, READ | Files.newInputStream(p, StandardOpenOption.DELETE_ON_CLOSE);
      DELETED_LATER | api.later(() -> p.toFile().delete());
      DELETED_INDIRECTLY | Files.delete(p.getParent());
      CONTENT_DELETED | Files.delete(p.resolve("a"));
      DELETED, WRITTEN | Files.writeString(p, name); Files.delete(p);
      DELETED, WRITTEN, RECREATED | Files.delete(p); Files.writeString(p, name);
      WRITTEN, REPLACED | Files.copy(System.in, p, StandardCopyOption.REPLACE_EXISTING);
      MODE_CHANGED | p.toFile().setReadable(true, false);
      NAME_REUSED | Files.writeString(Path.of(p + ".bak"), name);
      LOADED | System.load(p.toString());
      SHOWN | System.out.println("Saved as " + p + ", " + entry.getName());
      LENT | api.send(p);
      FILLED | Files.writeString(p.resolve("a"), name);
      FILLED | Files.writeString(p.resolve(new File(entry.getName()).getName()), name);
      FILLED, JOINED_TO_UNTRUSTED | Files.writeString(p.resolve(entry.getName()), name);
      FILLED, JOINED_TO name | Files.writeString(p.resolve(name), name);
      KEPT_IN all | all.add(p);
      PASSED_TO then | then.accept(p);
      RETURNED as SAME | if (name.isEmpty()) return p.toFile();
      """)
  void followAPathThroughOneMethod(String expected, String body) {
    assertThat(ofParameter(body, "")).isEqualTo(expected);
  }

  @Test
  void aHelpersResultGoesBackOnlyToItsOwnCall() {
    String same =
        "Path same(Path q) { return q; } void g(Path r) throws IOException { Files.delete(same(r)); }";
    assertThat(ofParameter("Files.readString(same(p));", same)).isEqualTo("READ");
    assertThat(ofParameter("g(same(p));", same)).isEqualTo("DELETED");
  }

  @Test
  void aNameIsJudgedByWhatEachCallPasses() {
    String put =
        "void put(Path d, String n) throws IOException { Files.createFile(d.resolve(n)); }";
    assertThat(ofParameter("put(p, \"a\");", put)).isEqualTo("FILLED");
    assertThat(ofParameter("put(p, entry.getName());", put)).contains("JOINED_TO_UNTRUSTED");
  }

  @Test
  void aPathInAFieldGetsWhatAnyReaderDoes() {
    String members =
        """
        private Path kept;
        private Path kept() { return kept; }
        void close() throws IOException { Files.delete(kept()); }
        """;
    assertThat(ofParameter("kept = p;", members)).isEqualTo("DELETED_LATER, KEPT");
    assertThat(effects("field", "A.kept", members.replace("kept()", "get()"))).isEqualTo("DELETED");
    assertThat(effects("result", "get", members.replace("kept()", "get()"))).isEqualTo("DELETED");
  }

  @Test
  void methodsThatCallOneAnotherReachAFixedPoint() {
    String members =
        """
        Path even(Path q, int n) { return n == 0 ? q : odd(q, n - 1); }
        Path odd(Path q, int n) { return even(q, n - 1); }
        """;
    assertThat(ofParameter("Files.delete(odd(p, 3));", members)).isEqualTo("DELETED");
  }

  @Test
  void everyImplementationCounts() {
    String members =
        """
        interface Sink { void take(Path q) throws IOException; void other(); }
        static class One implements Sink { public void take(Path q) throws IOException { Files.readString(q); } }
        static class Two implements Sink { public void take(Path q) throws IOException { Files.delete(q); } }
        Sink sink;
        """;
    assertThat(ofParameter("sink.take(p);", members)).isEqualTo("DELETED, READ");
  }

  @Test
  void aPathThatGoesThroughTooManyMembersMaySufferAnything() {
    assertThat(ofParameter("m0(p);", chain(30))).isEqualTo("READ");
    assertThat(ofParameter("m0(p);", chain(60))).isEqualTo("ANYTHING");
    assertThat(ofParameter("m0(p.resolve(\"a\"));", chain(60)))
        .contains("ANYTHING_BELOW")
        .doesNotContain("REPLACED");
  }

  @Test
  void aBodyThatDoesNotParseMayDoAnything() {
    assertThat(ofParameter("g(p);", "void g(Path q) { q.(; }")).isEqualTo("ANYTHING");
  }

  /** Each member asks about another part of one chain, so the threads race for the same answers. */
  @Test
  void theAnswersDoNotDependOnWhoAsksFirst() {
    String users =
        IntStream.range(0, 60)
            .mapToObj(
                "void user%1$d() throws IOException { m%1$d(Files.createTempFile(\"a\", \"b\")); }\n"
                    ::formatted)
            .collect(Collectors.joining());
    Map<String, String> sources =
        Map.of("A.java", Scratch.IMPORTS + "class A {\n" + users + chain(60) + "}");
    List<String> alone = starved(sources, 1);
    assertThat(alone).contains("owner-only missing-cleanup", "limit limit");
    for (int run = 0; run < 3; run++) {
      assertThat(starved(sources, 8)).isEqualTo(alone);
    }
    // The limit falls at the same length of chain, whether or not its end was solved before.
    assertThat(alone.subList(0, 21)).containsOnly("limit limit");
    assertThat(alone.subList(21, 60)).containsOnly("owner-only missing-cleanup");
  }

  private static List<String> starved(Map<String, String> sources, int threads) {
    Checker.Options options =
        new Checker.Options(Trees.LEVELS.keySet(), false, List.of(), threads, false);
    return Scratch.with(
            sources,
            StandardCharsets.UTF_8,
            tree ->
                Checker.check(
                    Trees.files(tree), Trees.RULEBOOK, options, (stage, done, total) -> {}, 0))
        .paths()
        .stream()
        .map(path -> path.exposure().because() + " " + path.cleanup().because())
        .toList();
  }

  /** Methods m0 to m(length), of which the last reads the path. */
  private static String chain(int length) {
    return IntStream.range(0, length)
            .mapToObj(i -> "void m%d(Path q) throws IOException { m%d(q); }\n".formatted(i, i + 1))
            .collect(Collectors.joining())
        + "void m"
        + length
        + "(Path q) throws IOException { Files.readString(q); }\n";
  }
}
