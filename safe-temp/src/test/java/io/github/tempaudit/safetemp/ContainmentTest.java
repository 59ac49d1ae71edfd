package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** No string leads outside, whichever option it is given to. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class ContainmentTest {
  enum Platform {
    REAL,
    WINDOWS,
    MAC_OS
  }

  private interface Use {
    Path pathFor(TempScope scope, TempOptions options, TempDir dir) throws IOException;
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "..",
            "..",
            "/",
            "/",
            "\\",
            ".",
            " ",
            "a",
            "sub",
            "out",
            "OUT",
            "up",
            "dangling",
            "in",
            "-sibling",
            "C:",
            ":",
            "\0",
            "NUL",
            "XXXXXX",
            "\u2215",
            "<root>");
    Arbitrary<String> anything = Arbitraries.strings().all().ofMaxLength(2);
    return Arbitraries.oneOf(pieces, pieces, pieces, anything)
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "4101", tries = 400)
  void noNamingOptionLeadsOutside(@ForAll Platform platform, @ForAll("texts") String text)
      throws IOException {
    check(platform, (scope, options, dir) -> scope.dir(options.prefix(text)).path());
    check(platform, (scope, options, dir) -> scope.file(options.suffix(text)).path());
    check(platform, (scope, options, dir) -> scope.dir(options.name(text)).path());
    check(platform, (scope, options, dir) -> scope.file(options.template(text + "XXXXXX")).path());
  }

  @Property(seed = "4102", tries = 1000)
  void noDirLeadsOutside(@ForAll Platform platform, @ForAll("texts") String text)
      throws IOException {
    check(
        platform,
        (scope, options, dir) ->
            scope.dir(options.dir(text.replace("<root>", dir.toString()))).path());
  }

  @Property(seed = "4103", tries = 1000)
  void noResolvedNameLeadsOutside(@ForAll Platform platform, @ForAll("texts") String text)
      throws IOException {
    check(platform, (scope, options, dir) -> dir.resolve(text.replace("<root>", dir.toString())));
  }

  @Property(seed = "4104", tries = 600)
  void noWrittenNameLeadsOutside(@ForAll Platform platform, @ForAll("texts") String text)
      throws IOException {
    check(
        platform,
        (scope, options, dir) -> {
          String name = text.replace("<root>", dir.toString());
          dir.newOutputStream(name).write(1);
          assertThat(dir.path().resolve(name)).isRegularFile();
          return dir.path().resolve(name);
        });
  }

  private static void check(Platform platform, Use use) throws IOException {
    if (platform == Platform.REAL) {
      try (TempDir base = TempDir.create()) {
        check(base.path(), use);
      }
      return;
    }
    try (FileSystem memory =
        Jimfs.newFileSystem(
            platform == Platform.WINDOWS ? Configuration.windows() : Configuration.osX())) {
      check(memory.getPath("").toAbsolutePath(), use);
    }
  }

  private static void check(Path base, Use use) throws IOException {
    Path outside = Files.createDirectory(base.resolve("root-sibling"));
    try (TempDir dir = TempDir.create(TempOptions.defaults().root(base).name("root"));
        TempScope scope = TempScope.open()) {
      Path root = dir.path();
      Files.createSymbolicLink(root.resolve("in"), Files.createDirectory(root.resolve("sub")));
      Files.createSymbolicLink(root.resolve("out"), outside);
      Files.createSymbolicLink(root.resolve("up"), base);
      Files.createSymbolicLink(root.resolve("dangling"), outside.resolve("new"));
      Optional<Path> accepted =
          unlessRefused(() -> use.pathFor(scope, TempOptions.defaults().root(root), dir));
      if (accepted.isPresent()) {
        assertThat(whereItLeads(accepted.get())).startsWithRaw(root);
      }
      assertThat(outside).isEmptyDirectory();
      assertThat(Sandbox.entries(base)).hasSize(2);
      Statistics.collect(accepted.isPresent());
    }
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(count -> count >= 30);
          coverage.check(false).count(count -> count >= 30);
        });
  }

  private static Optional<Path> unlessRefused(Callable<Path> action) {
    try {
      return Optional.of(action.call());
    } catch (IOException | IllegalArgumentException refusal) {
      return Optional.empty();
    } catch (Exception e) {
      throw new AssertionError("a refusal of the wrong type", e);
    }
  }

  /** Asks the file system about the part that exists; a dangling link makes this fail. */
  private static Path whereItLeads(Path path) throws IOException {
    return Files.exists(path, NOFOLLOW_LINKS)
        ? path.toRealPath()
        : whereItLeads(path.getParent()).resolve(path.getFileName()).normalize();
  }
}
