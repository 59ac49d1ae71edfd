package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.readAllBytes;
import static io.github.tempaudit.safetemp.Java8.readString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An entry's streams work wherever the JDK's would. */
@Timeout(120)
class OwnStreamsTest extends Sandbox {
  @Test
  void writingCreatesAReservedFile() throws IOException {
    try (TempFile streamed = TempFile.reserve(options);
        TempFile channelled = TempFile.reserve(options)) {
      assertThatThrownBy(streamed::newInputStream).isInstanceOf(NoSuchFileException.class);
      assertThat(roundTrip(streamed)).containsExactly(1, 2);
      assertThat(channelled.newChannel().size()).isZero();
      assertThat(mode(streamed.path())).isEqualTo("rw-------");
    }
  }

  @Test
  void aReadOnlyModeDoesNotBarTheOwnStream() throws Exception {
    shareRoot();
    try (Child child = Child.unprivilegedJvm(this, "true", ReadOnly.class)) {
      assertThat(child.finish()).containsExactly("x r--------");
    }
  }

  static final class ReadOnly {
    public static void main(String[] args) throws IOException {
      TempOptions options =
          TempOptions.defaults().mode(PosixFilePermissions.fromString("r--------"));
      try (TempFile file = TempFile.create(options)) {
        file.newOutputStream().write('x');
        file.newChannel().close();
        String mode = PosixFilePermissions.toString(Files.getPosixFilePermissions(file.path()));
        System.out.println(readString(file.path()) + " " + mode);
      }
    }
  }

  @Test
  void anInterruptedThreadCanFinishItsWorkAndStaysInterrupted() throws IOException {
    boolean stillInterrupted;
    Thread.currentThread().interrupt();
    try (TempFile file = TempFile.create(options.sweepable());
        TempDir dir = TempDir.create(options.name("fixed"))) {
      assertThat(roundTrip(file)).containsExactly(1, 2);
      file.persist(outside.resolve("file"));
      dir.newOutputStream("a/b").write('b');
      dir.persist(outside.resolve("tree"));
      Temp.replace(precious, out -> out.write('x'));
    } finally {
      stillInterrupted = Thread.interrupted();
    }
    assertThat(stillInterrupted).isTrue();
    assertThat(outside.resolve("file")).hasSize(2);
    assertThat(outside.resolve("tree/a/b")).hasContent("b");
    assertThat(precious).hasContent("x");
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void worksInAZipFile() throws IOException {
    Path zipRoot = directoryInZip();
    Path target = zipRoot.resolve("target");
    try (TempFile file = TempFile.create(options.root(zipRoot))) {
      assertThat(roundTrip(file)).containsExactly(1, 2);
      file.persist(target);
    }
    assertThat(target).hasSize(2);
    assertThat(Temp.replace(target, out -> out.write('x'))).hasContent("x");
    assertThat(entries(zipRoot)).containsExactly(target);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void closeEndsAnOpenThatWaitsForANamedPipe(boolean toWrite) throws Exception {
    TempFile file = TempFile.reserve(options);
    namedPipe(file.path());
    FutureTask<Closeable> open =
        new FutureTask<>(toWrite ? file::newOutputStream : file::newInputStream);
    Thread opener = new Thread(open);
    opener.setDaemon(true);
    opener.start();
    await(() -> isOpeningAPipe(opener));
    file.close();
    assertThat(root).isEmptyDirectory();
    assertThatThrownBy(open::get).hasCauseInstanceOf(NoSuchFileException.class);
  }

  private static boolean isOpeningAPipe(Thread thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    return Stream.of(stack).anyMatch(frame -> frame.getMethodName().equals("openPipe"))
        && stack[0].getMethodName().equals("open0");
  }

  private static byte[] roundTrip(TempFile file) throws IOException {
    try (OutputStream out = file.newOutputStream()) {
      out.write(1);
      out.write(new byte[] {2});
    }
    return readAllBytes(file.newInputStream());
  }
}
