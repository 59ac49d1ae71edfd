package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the solver makes of a method, read from the text that {@code tempaudit debug} prints. */
class SummariesTest {
  private static List<String> summary(String method, String members) {
    String dump = new Sample(members).dump(method);
    return dump.substring(dump.indexOf("\nsummary\n")).lines().skip(2).map(String::strip).toList();
  }

  @Test
  void theDumpShowsTheGraphAndTheStateAtEachBlock() {
    assertThat(
            new Sample(
                    """
        String f(boolean shared) {
          String root = System.getProperty("java.io.tmpdir");
          return shared ? root : "/srv";
        }
        """)
                .dump("f"))
        .contains(
            "member A.f",
            "block 0",
            "= \"java.io.tmpdir\"",
            "getProperty(v",
            "if v2 to",
            "v3 = <shared>",
            "given not <opaque>");
  }

  @Test
  void aFactoryReturnsAnEntryThatIsOwed() {
    assertThat(
            summary(
                "f",
                """
        Path f() throws IOException { return make(); }
        Path make() throws IOException { return Files.createTempFile("a", "b"); }
        """))
        .containsExactly(
            "returns <shared>/<fresh@3> at line 2",
            "entry <shared>/<fresh@3> OWED [EXISTS, OWNER_ONLY, CLAIMED]");
  }

  @Test
  void aHelperThatDeletesMeetsItsCallersDuty() {
    assertThat(
            summary(
                "f",
                """
        void f() throws IOException { drop(Files.createTempFile("a", "b")); }
        void drop(Path file) { file.toFile().delete(); }
        """))
        .anyMatch(line -> line.startsWith("entry <shared>/<fresh@2> MET"))
        .noneMatch(line -> line.contains("OWED"));
  }

  @Test
  void aCalleeWritesIntoItsCallersObjectThroughAnAlias() {
    assertThat(
            summary(
                "f",
                """
        Map<String, String> f() {
          Map<String, String> all = new HashMap<>();
          Map<String, String> alias = all;
          fill(alias, System.getProperty("java.io.tmpdir"));
          return all;
        }
        void fill(Map<String, String> into, String root) { into.put("work", "/srv"); into.put("work", root); }
        """))
        .containsExactly("returns object@3 at line 6", "object@3[work] = <shared>");
  }

  @Test
  void aFieldOfTheReceiverIsNamedByItsAccessPath() {
    assertThat(
            summary(
                "f",
                """
        private final List<String> roots = new ArrayList<>();
        void f() { roots.add(System.getProperty("java.io.tmpdir")); }
        """))
        .contains("this.roots[0] = <shared>");
  }

  @Test
  void aCheckInACalleeHoldsOnlyOnTheRouteThatPassedIt() {
    assertThat(
            summary(
                "f",
                """
        Path f(ZipEntry entry) throws IOException {
          Path dir = Files.createTempDirectory("a");
          Path target = dir.resolve(entry.getName());
          return inside(dir, target) ? target : null;
        }
        boolean inside(Path dir, Path target) { return target.normalize().startsWith(dir); }
        """))
        .filteredOn(line -> line.startsWith("returns") || line.startsWith("fact"))
        .containsExactly(
            "returns <shared>/<fresh@3>/<the name of an archive entry> at line 5",
            "fact LEXICALLY_CONTAINED <the name of an archive entry>",
            "returns null at line 5");
  }

  @Test
  void recursionReachesAFixedPoint() {
    assertThat(
            summary(
                "f",
                """
        String f(int n) { return pass(System.getProperty("java.io.tmpdir"), n); }
        String pass(String root, int n) { return n == 0 ? root : pass(root, n - 1); }
        """))
        .contains("returns <shared> at line 2");
  }
}
