package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.repeat;
import static io.github.tempaudit.safetemp.Java8.writeString;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Formatter;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Bytes that do not reach a file in use are never lost in silence. */
class LostBytesTest extends Sandbox {
  @Test
  void wrappersThatHideIoExceptionsThrowAfterPersist() throws IOException {
    for (Function<OutputStream, Closeable> buffering :
        Arrays.<Function<OutputStream, Closeable>>asList(
            out -> new PrintWriter(new OutputStreamWriter(out, UTF_8)).append("new"),
            out -> new PrintStream(new BufferedOutputStream(out)).append("new"),
            out -> new Formatter(new OutputStreamWriter(out, UTF_8)).format("new"))) {
      try (TempFile file = TempFile.create(options)) {
        Closeable wrapper = buffering.apply(file.newOutputStream());
        file.persist(precious);
        assertThatThrownBy(wrapper::close)
            .isInstanceOf(IllegalStateException.class)
            .hasMessageContainingAll("came after persist()", "close the writer");
      }
    }
  }

  @Test
  void aPlainBufferGetsTheCheckedException() throws IOException {
    TempFile file = TempFile.create(options);
    OutputStream buffer = new BufferedOutputStream(file.newOutputStream());
    buffer.write(1);
    file.persist(precious);
    assertThatThrownBy(buffer::flush)
        .isInstanceOf(ClosedChannelException.class)
        .cause()
        .hasMessageContaining("came after persist()");
  }

  @Test
  void aFlushedWriterClosesQuietly() throws IOException {
    try (TempFile file = TempFile.create(options);
        PrintWriter out = printing(file.newOutputStream())) {
      out.append("new").flush();
      file.persist(precious);
    }
    assertThat(precious).hasContent("new");
  }

  @Test
  void everyOtherUseOfTheContentObjectsToo() throws IOException {
    TempDir dir = TempDir.create(options);
    assertLate(dir.newOutputStream("a"), () -> dir.persist(outside.resolve("tree")));
    TempFile streamed = TempFile.create(options);
    assertLate(streamed.newOutputStream(), () -> streamed.intoInputStream().close());
    TempFile kept = TempFile.create(options);
    kept.keep();
    assertLate(kept.newOutputStream(), kept);
    TempSpool spool = Temp.spool(100, options);
    assertLate(spool.outputStream(), () -> spool.intoInputStream().close());
  }

  @Test
  void bytesForARemovedFileAreNotMissed() throws IOException {
    TempFile file = TempFile.create(options);
    PrintWriter out = printing(file.newOutputStream()).append("unwanted");
    file.close();
    assertThat(out.checkError()).isTrue();
  }

  @Test
  void aHiddenFailureBarsPersistUntilTheFileIsWrittenAnew() throws IOException {
    try (TempFile file = TempFile.create(options.root(directoryOnTinyDisk()))) {
      printing(file.newOutputStream()).append(repeat("x", 1000)).close();
      assertThatThrownBy(() -> file.persist(precious)).hasMessageContaining("is incomplete");
      assertThat(precious).hasContent("precious");
      file.newOutputStream().write('x');
      assertThat(file.persist(precious)).hasContent("x");
    }
  }

  @Test
  void aHiddenFailureBarsReplace() throws IOException {
    Path target = writeString(directoryOnTinyDisk().resolve("target"), "old");
    assertThatThrownBy(
            () -> Temp.replace(target, out -> printing(out).append(repeat("x", 1000)).close()))
        .hasMessageContaining("is incomplete");
    assertThat(target).hasContent("old");
    assertThat(entries(target.getParent())).containsExactly(target);
  }

  @Test
  void aHiddenFailureBarsReadingASpool() throws IOException {
    try (TempSpool spool = Temp.spool(10, options.root(directoryOnTinyDisk()))) {
      printing(spool.outputStream()).append(repeat("x", 1000)).close();
      assertThatThrownBy(spool::newInputStream).hasMessageContaining("is incomplete");
    }
  }

  private static void assertLate(OutputStream stream, Closeable use) throws IOException {
    PrintWriter out = printing(stream).append("late");
    use.close();
    assertThatThrownBy(out::close).isInstanceOf(IllegalStateException.class);
  }

  private static PrintWriter printing(OutputStream out) {
    return new PrintWriter(new OutputStreamWriter(out, UTF_8));
  }
}
