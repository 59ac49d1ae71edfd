package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.readAllBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TempFileTest extends Sandbox {
  @Test
  void streamsAndChannelsWorkAndCloseWithTheFile() throws IOException {
    TempFile file = TempFile.create(options);
    file.newOutputStream().write(new byte[] {9, 9, 9, 9});
    OutputStream out = file.newOutputStream();
    out.write(new byte[] {1, 2});
    FileChannel channel = file.newChannel();
    channel.write(ByteBuffer.wrap(new byte[] {3}), 2);
    InputStream in = file.newInputStream();
    assertThat(readAllBytes(in)).containsExactly(1, 2, 3);

    file.close();
    assertThat(channel.isOpen()).isFalse();
    assertThatThrownBy(() -> out.write(1)).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(in::read).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(file::newChannel).hasMessageContaining("already removed");
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aKeptFileStaysButItsStreamsClose() throws IOException {
    TempFile file = TempFile.create(options);
    FileChannel channel = file.newChannel();
    Path kept = file.keep();
    file.close();
    assertThat(kept).exists();
    assertThat(channel.isOpen()).isFalse();
  }

  @Test
  void aLinkInPlaceOfTheFileIsNeitherOpenedNorPersisted() throws IOException {
    try (TempFile file = TempFile.reserve(options)) {
      Files.createSymbolicLink(file.path(), precious);
      assertThatThrownBy(file::newOutputStream).isInstanceOf(IOException.class);
      assertThatThrownBy(() -> file.persist(outside.resolve("new")))
          .hasMessageContaining("regular file");
    }
    assertThat(precious).hasContent("precious");
  }

  @Test
  void aReservedNameIsFreeAndIsRemovedWithItsNeighbours() throws IOException {
    try (TempFile file = TempFile.reserve(options.suffix(".db"))) {
      assertThat(file.path()).doesNotExist().asString().endsWith(".db");
      assertThat(mode(file.path().getParent())).isEqualTo("rwx------");
      Files.createFile(file.path());
      Files.createFile(file.path().resolveSibling("journal"));
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aStreamTakesTheFileOverFromItsHandleAndItsScope() throws IOException {
    InputStream in;
    try (TempScope scope = TempScope.open(options);
        TempFile file = scope.file()) {
      file.newOutputStream().write(new byte[] {1, 2, 3});
      in = file.intoInputStream();
      assertThatThrownBy(file::intoInputStream).isInstanceOf(NoSuchFileException.class);
    }
    assertThat(readAllBytes(in)).containsExactly(1, 2, 3);
    assertThat(entries(root)).hasSize(1);
    in.close();
    in.close();
    assertThat(root).isEmptyDirectory();
    assertThatThrownBy(in::read).isInstanceOf(IOException.class);
  }

  @Test
  void aFileThatCannotBecomeAStreamStaysAsItWas() throws Exception {
    try (TempFile missing = TempFile.reserve(options);
        TempFile pipe = TempFile.reserve(options)) {
      namedPipe(pipe.path());
      assertThatThrownBy(missing::intoInputStream).isInstanceOf(NoSuchFileException.class);
      assertThatThrownBy(pipe::intoInputStream).hasMessageContaining("regular file");
    }
    assertThat(root).isEmptyDirectory();
    TempFile kept = TempFile.create(options);
    Path path = kept.keep();
    assertThatThrownBy(kept::intoInputStream).isInstanceOf(IllegalStateException.class);
    assertThat(path).exists();
  }

  @Test
  void aScratchChannelHasNoName() throws IOException {
    try (FileChannel channel = Temp.scratchChannel(options)) {
      assertThat(root).isEmptyDirectory();
      channel.write(ByteBuffer.wrap(new byte[] {1, 2}));
      ByteBuffer read = ByteBuffer.allocate(2);
      channel.read(read, 0);
      assertThat(read.array()).containsExactly(1, 2);
    }
  }
}
