package io.github.tempaudit.safetemp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class UntrustedNameTest extends Sandbox {
  private TempDir dir;

  @BeforeEach
  void create() throws IOException {
    dir = TempDir.create(options);
    opened.push(dir);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "./a", "a/b/c", "a//b/./c", "..a"})
  void makesTheParentsAndReplacesAFile(String name) throws IOException {
    dir.newOutputStream(name).write("first".getBytes(UTF_8));
    OutputStream out = dir.newOutputStream(name);
    out.write('x');
    assertThat(dir.resolve(name)).hasContent("x");
    assertThat(entries(dir.path())).hasSize(1);
    dir.close();
    assertThatThrownBy(() -> out.write(1)).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(() -> dir.newOutputStream(name)).isInstanceOf(NoSuchFileException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "./", "./.", "a/", "a/.", "..", "../a", "a/../b", "a\0"})
  void refusesWhatIsNotAFileInside(String name) throws IOException {
    assertThatThrownBy(() -> dir.newOutputStream(name))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(dir.path()).isEmptyDirectory();
    assertThat(entries(root)).containsExactly(dir.path());
  }

  @Test
  void refusesAnAbsoluteName() {
    assertThatThrownBy(() -> dir.newOutputStream(precious.toString()))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(precious).hasContent("precious");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "out/precious",
        "out/new/a",
        "sub/to-file",
        "dangling",
        "sub",
        "file/a",
        "pipe",
        "pipe/a"
      })
  void refusesWhatIsInTheWay(String name) throws Exception {
    Files.createSymbolicLink(dir.resolve("out"), outside);
    Files.createSymbolicLink(
        Files.createDirectory(dir.resolve("sub")).resolve("to-file"), precious);
    Files.createSymbolicLink(dir.resolve("dangling"), outside.resolve("new"));
    Files.createFile(dir.resolve("file"));
    namedPipe(dir.resolve("pipe"));
    assertThatThrownBy(() -> dir.newOutputStream(name)).hasMessageContaining("exists and is not");
    assertThat(entries(outside)).containsExactly(precious);
    assertThat(precious).hasContent("precious");
  }

  @Test
  void doesNotWriteThroughAHardLink() throws IOException {
    Files.createLink(dir.resolve("hard"), precious);
    dir.newOutputStream("hard").write('x');
    assertThat(precious).hasContent("precious");
  }
}
