package io.github.tempaudit.safetemp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PersistTest extends Sandbox {
  private final Deque<Closeable> opened = new ArrayDeque<>();

  @AfterEach
  void closeAll() throws IOException {
    for (Closeable resource : opened) {
      resource.close();
    }
  }

  static List<String> places() {
    return List.of("same device", "other device", "other provider");
  }

  @ParameterizedTest
  @MethodSource("places")
  void replacesTheTargetAndKeepsTheMode(String place) throws IOException {
    Path target = Files.writeString(directoryOn(place).resolve("target"), "old");
    TempFile file = fileWith("new", options.mode(PosixFilePermissions.fromString("r--rw----")));
    assertThat(file.persist(target)).isEqualTo(target);
    assertThat(root).isEmptyDirectory();
    file.close();
    assertThat(target).hasContent("new");
    assertThat(mode(target)).isEqualTo("r--rw----");
    assertThat(entries(target.getParent())).containsExactly(target);
    assertThatThrownBy(() -> file.persist(target)).hasMessageContaining("already");
  }

  @ParameterizedTest
  @MethodSource("places")
  void neverOverwritesIfAskedAndStillOwnsTheFile(String place) throws IOException {
    Path directory = directoryOn(place);
    Path taken = Files.writeString(directory.resolve("taken"), "old");
    Path dangling = Files.createSymbolicLink(directory.resolve("dangling"), directory.resolve("x"));
    TempFile file = fileWith("new", options);
    assertThatThrownBy(() -> file.persistNew(taken)).isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> file.persistNew(dangling))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(taken).hasContent("old");

    Path free = file.persistNew(directory.resolve("free"));
    assertThat(free).hasContent("new");
    assertThat(mode(free)).isEqualTo("rw-------");
    assertThat(entries(directory)).containsExactlyInAnyOrder(taken, dangling, free);
    assertThat(root).isEmptyDirectory();
  }

  @ParameterizedTest
  @MethodSource("places")
  void replacesALinkAndNotWhatItLeadsTo(String place) throws IOException {
    Path directory = directoryOn(place);
    Path other = Files.writeString(directory.resolve("other"), "other");
    Path link = Files.createSymbolicLink(directory.resolve("link"), other);
    assertThat(fileWith("new", options).persist(link)).hasContent("new");
    assertThat(other).hasContent("other");
  }

  @Test
  void aFailureLeavesTheFileOwned() throws IOException {
    TempFile file = fileWith("new", options);
    for (Path target :
        List.of(
            outside,
            outside.resolve("missing/file"),
            precious.resolve("file"),
            outside.resolve("x".repeat(300)))) {
      assertThatThrownBy(() -> file.persist(target)).isInstanceOf(IOException.class);
    }
    assertThatThrownBy(() -> file.persist(file.path().resolveSibling("doomed")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(file.path()).hasContent("new");
    file.close();
    assertThat(root).isEmptyDirectory();
    assertThat(entries(outside)).containsExactly(precious);
  }

  @Test
  void aCopyThatRunsOutOfSpaceLeavesTheTargetAlone() throws IOException {
    FileSystem small =
        Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setBlockSize(16).setMaxSize(64).build());
    opened.push(small);
    Path target = Files.writeString(small.getPath("/work/target"), "old");
    TempFile file = fileWith("x".repeat(1000), options);
    assertThatThrownBy(() -> file.persist(target)).isInstanceOf(IOException.class);
    assertThat(target).hasContent("old");
    assertThat(entries(target.getParent())).containsExactly(target);
    assertThat(file.path()).hasSize(1000);
  }

  @Test
  void anOpenStreamCannotChangeThePersistedFile() throws IOException {
    TempFile file = fileWith("", options);
    OutputStream out = file.newOutputStream();
    file.persist(precious);
    assertThatThrownBy(() -> out.write(1)).isInstanceOf(ClosedChannelException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"same device", "other device"})
  void aReaderNeverSeesAPartialFile(String place) throws Exception {
    String content = "x".repeat(1 << 20);
    Path target = Files.writeString(directoryOn(place).resolve("target"), content);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Set<Long>> sizes =
        CompletableFuture.supplyAsync(
            () -> {
              Set<Long> seen = new HashSet<>();
              do {
                seen.add(target.toFile().length());
              } while (!done.get());
              return seen;
            });
    try {
      for (int i = 0; i < 10; i++) {
        fileWith(content, options).persist(target);
      }
    } finally {
      done.set(true);
    }
    assertThat(sizes.get()).containsExactly((long) content.length());
  }

  private TempFile fileWith(String content, TempOptions chosen) throws IOException {
    TempFile file = TempFile.create(chosen);
    opened.push(file);
    String mode = mode(file.path());
    chmod(file.path(), "rw-------");
    chmod(Files.writeString(file.path(), content), mode);
    return file;
  }

  private Path directoryOn(String place) throws IOException {
    if (place.equals("same device")) {
      return Files.createDirectory(base.resolve("targets"));
    }
    if (place.equals("other provider")) {
      FileSystem memory =
          Jimfs.newFileSystem(Configuration.unix().toBuilder().setAttributeViews("posix").build());
      opened.push(memory);
      return memory.getPath("/work");
    }
    Path memory = Path.of("/dev/shm");
    assumeTrue(
        Files.isWritable(memory)
            && !Files.getAttribute(memory, "unix:dev").equals(Files.getAttribute(root, "unix:dev")),
        "needs /dev/shm on a device of its own");
    TempDir dir = TempDir.create(options.root(memory));
    opened.push(dir);
    return dir.path();
  }
}
