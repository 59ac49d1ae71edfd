package io.github.tempaudit.safetemp;

import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PersistDirTest extends Sandbox {
  @ParameterizedTest
  @MethodSource("places")
  void movesTheTreeWithItsModesAndLinks(String place) throws IOException {
    Path target = directoryOn(place).resolve("tree");
    try (TempDir dir = TempDir.create(options.mode(PosixFilePermissions.fromString("rwxr-x---")))) {
      dir.newOutputStream("a/b").write('b');
      chmod(dir.resolve("a/b"), "r--r--r--");
      chmod(dir.resolve("a"), "rwx--x--x");
      Files.createSymbolicLink(dir.resolve("link"), outside);
      assertThat(dir.persist(target)).isEqualTo(target);
      assertThat(root).isEmptyDirectory();
    }
    assertThat(target.resolve("a/b")).hasContent("b");
    assertThat(asList(mode(target), mode(target.resolve("a")), mode(target.resolve("a/b"))))
        .containsExactly("rwxr-x---", "rwx--x--x", "r--r--r--");
    assertThat(Files.readSymbolicLink(target.resolve("link"))).hasToString(outside.toString());
    assertThat(entries(target.getParent())).containsExactly(target);
    assertThat(precious).exists();
  }

  @Test
  void neverReplacesAndStillOwnsTheTreeAfterAFailure() throws IOException {
    Path empty = Files.createDirectory(base.resolve("empty"));
    Path dangling = Files.createSymbolicLink(base.resolve("dangling"), base.resolve("missing"));
    Path tiny = directoryOnTinyDisk();
    try (TempDir dir = TempDir.create(options)) {
      dir.newOutputStream("a").write(new byte[1000]);
      for (Path taken : asList(empty, dangling, precious, outside)) {
        assertThatThrownBy(() -> dir.persist(taken)).isInstanceOf(FileAlreadyExistsException.class);
      }
      assertThatThrownBy(() -> dir.persist(dir.resolve("inside")))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> dir.persist(tiny.resolve("tree"))).isInstanceOf(IOException.class);
      Path inZip = directoryInZip().resolve("tree");
      assertThatThrownBy(() -> dir.persist(inZip))
          .isInstanceOf(AtomicMoveNotSupportedException.class);
      assertThat(dir.resolve("a")).hasSize(1000);
    }
    assertThat(tiny).isEmptyDirectory();
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void takesOverAClaimThatWasNeverGivenUp() throws IOException {
    Path target = root.resolve("tree");
    opened.push(NameClaim.take(target));
    TempDir.create(options).persist(target);
    assertThat(entries(root)).containsExactly(target);
  }

  @Test
  void theNameIsFreeForTheNextEntry() throws IOException {
    TempDir first = TempDir.create(options.name("stage"));
    first.persist(outside.resolve("tree"));
    try (TempDir second = TempDir.create(options.name("stage"))) {
      first.close();
      assertThat(second.path()).exists();
    }
  }
}
