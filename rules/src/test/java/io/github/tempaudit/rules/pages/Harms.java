package io.github.tempaudit.rules.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Puts each example in the situation that its page warns of, and prints the harm that follows. It
 * needs a JVM of its own, since the JDK reads {@code java.io.tmpdir} once.
 */
final class Harms {
  private static final String DATA = "secret";

  private final Trial trial;
  private int jobsDone;

  private Harms(Trial trial) {
    this.trial = trial;
  }

  /** Takes pairs of a rule's id and an example's class, and prints {@code class=[harms]}. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    for (int i = 0; i < args.length; i += 2) {
      Trial trial = new Trial(Class.forName(args[i + 1]));
      new Harms(trial).provoke(args[i]);
      System.out.println(args[i + 1] + "=" + trial.finish());
    }
  }

  private void provoke(String rule) throws IOException {
    switch (rule) {
      case "predictable-name" -> plantLink();
      case "shared-permissions" -> trial.call("export", DATA, consumer(this::inspect));
      case "recreate-race" -> trial.own(trial.call("newWorkspace"), this::checkMode);
      case "permission-reset" ->
          trial.call(
              "scan", new ByteArrayInputStream(DATA.getBytes(UTF_8)), consumer(this::inspect));
      case "missing-cleanup" -> expect(trial.call("hasManifest", zip("a")).equals(false));
      case "dir-escape" -> {
        climbOutOfArchive();
        linkOutOfRoot();
      }
      case "unsafe-delete" -> linkInTree();
      case "untrusted-load" -> plantScript();
      case "hardcoded-tmp" -> locateScratch();
      case "delete-on-exit" -> {
        for (int i = 0; i < 3; i++) {
          expect(trial.call("countEntries", zip("a")).equals(1));
        }
      }
      default -> throw new AssertionError("no trial for " + rule);
    }
    expect(jobsDone > 0);
  }

  private void plantLink() throws IOException {
    Path victim = Files.writeString(trial.outside.resolve("victim"), "");
    Path link = Files.createSymbolicLink(trial.temp.resolve("export.csv"), victim);
    trial.call("export", DATA, consumer(this::checkContent));
    trial.harm("writes outside", Files.size(victim) > 0);
    Files.deleteIfExists(link);
  }

  private void climbOutOfArchive() throws IOException {
    trial.call("scanEntry", zipStream("a"), consumer(this::checkContent));
    refusable(
        () -> trial.call("scanEntry", zipStream("../../outside/a"), consumer(this::checkContent)));
    trial.harm("writes outside", Files.exists(trial.outside.resolve("a")));
  }

  private void linkOutOfRoot() throws IOException {
    Path honest = Files.createDirectory(trial.temp.resolve("honest"));
    Path link = Files.createSymbolicLink(trial.temp.resolve("link"), trial.outside);
    Trial.Visitor locate =
        file -> trial.harm("follows a link out", !file.toRealPath().startsWith(trial.temp));
    trial.own(trial.call("newFileIn", "honest"), locate);
    refusable(() -> trial.own(trial.call("newFileIn", "link"), locate));
    Files.delete(honest);
    Files.delete(link);
  }

  private void linkInTree() throws IOException {
    Path victim = Files.writeString(trial.outside.resolve("victim"), "");
    trial.call(
        "inWorkspace",
        consumer(
            dir ->
                expect(
                    Files.exists(Files.createSymbolicLink(dir.resolve("link"), trial.outside)))));
    trial.harm("deletes outside", !Files.exists(victim));
  }

  private void plantScript() throws IOException {
    expect(trial.call("run", "exit 7").equals(7));
    Path planted = Files.writeString(trial.temp.resolve("setup.sh"), "exit 42");
    trial.harm("runs the planted script", trial.call("run", "exit 7").equals(42));
    Files.delete(planted);
  }

  /** An example with a root of its own is only asked for it, so nothing is made there. */
  private void locateScratch() throws IOException {
    Trial.Visitor locate =
        path -> {
          expect(path.isAbsolute());
          trial.harm("ignores java.io.tmpdir", !path.startsWith(trial.temp));
        };
    if (trial.method("scratchRoot").isPresent()) {
      locate.visit((Path) trial.call("scratchRoot"));
    } else {
      trial.own(trial.call("newScratch"), locate);
    }
  }

  private void inspect(Path file) throws IOException {
    checkContent(file);
    checkMode(file);
  }

  private void checkContent(Path file) throws IOException {
    expect(Files.readString(file).equals(DATA));
  }

  private void checkMode(Path entry) throws IOException {
    expect(Files.exists(entry));
    trial.harm("readable by others", trial.isOpenToOthers(entry));
  }

  /** An example must do its job, or doing nothing would pass for harmless. */
  private void expect(boolean didItsJob) {
    if (!didItsJob) {
      throw new AssertionError("the example did not do its job");
    }
    jobsDone++;
  }

  private interface Attempt {
    void run() throws IOException;
  }

  private static void refusable(Attempt attempt) {
    try {
      attempt.run();
    } catch (IOException | IllegalArgumentException refusal) {
      // Refusing hostile input is what a good example does.
    }
  }

  private static Consumer<Path> consumer(Trial.Visitor visitor) {
    return path -> {
      try {
        visitor.visit(path);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private static ZipInputStream zipStream(String entry) throws IOException {
    return new ZipInputStream(new ByteArrayInputStream(zip(entry)));
  }

  private static byte[] zip(String entry) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(DATA.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
