package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.repeat;
import static io.github.tempaudit.safetemp.Java8.writeString;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PersistTest extends Sandbox {
  @ParameterizedTest
  @MethodSource("places")
  void replacesTheTargetAndKeepsTheMode(String place) throws IOException {
    Path target = writeString(directoryOn(place).resolve("target"), "old");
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
    Path taken = writeString(directory.resolve("taken"), "old");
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
    Path other = writeString(directory.resolve("other"), "other");
    Path link = Files.createSymbolicLink(directory.resolve("link"), other);
    assertThat(fileWith("new", options).persist(link)).hasContent("new");
    assertThat(other).hasContent("other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"same device", "other device"})
  void refusesAPipeAndLeavesTheStreamsOpen(String place) throws Exception {
    Path pipe = namedPipe(directoryOn(place).resolve("pipe"));
    TempFile file = fileWith("", options);
    OutputStream out = file.newOutputStream();
    assertThatThrownBy(() -> file.persist(pipe)).hasMessageContaining("write to it directly");
    assertThatThrownBy(() -> file.persistNew(pipe)).isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Stat.of(pipe).kind).isEqualTo(Stat.Kind.OTHER);
    out.write('x');
    assertThat(file.persist(precious)).hasContent("x");
  }

  @Test
  void aFailureLeavesTheFileOwned() throws IOException {
    TempFile file = fileWith("new", options);
    for (Path target :
        asList(
            outside,
            outside.resolve("missing/file"),
            precious.resolve("file"),
            outside.resolve(repeat("x", 300)))) {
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
    Path target = writeString(directoryOnTinyDisk().resolve("target"), "old");
    TempFile file = fileWith(repeat("x", 1000), options);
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
    String content = repeat("x", 1 << 20);
    Path target = writeString(directoryOn(place).resolve("target"), content);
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

  @Test
  void aKeptFileLeavesItsNeighboursBehind() throws IOException {
    TempFile file = fileWith("new", options);
    Path neighbour = writeString(file.keep().resolveSibling("journal"), "journal");
    file.persistNew(outside.resolve("new"));
    file.close();
    assertThat(outside.resolve("new")).hasContent("new");
    assertThat(entries(neighbour.getParent())).containsExactly(neighbour);
  }

  @Test
  void aKeptFileWithoutNeighboursLeavesNothing() throws IOException {
    TempFile file = fileWith("new", options);
    file.keep();
    assertThat(file.persist(precious)).hasContent("new");
    assertThat(root).isEmptyDirectory();
  }

  private TempFile fileWith(String content, TempOptions chosen) throws IOException {
    TempFile file = TempFile.create(chosen);
    opened.push(file);
    String mode = mode(file.path());
    chmod(file.path(), "rw-------");
    chmod(writeString(file.path(), content), mode);
    return file;
  }
}
