package io.github.tempaudit.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tempaudit.core.source.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
  @TempDir Path directory;

  @Test
  void aNewFileIsLikeAnyOtherAndNoDraftStays() throws IOException {
    Path report = directory.resolve("new/report.txt");
    AtomicFile.write(report, "é");
    assertThat(report).usingCharset(UTF_8).hasContent("é");
    assertThat(report.getParent().toFile().list()).containsExactly("report.txt");
    assertThat(Files.getPosixFilePermissions(report))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(directory.resolve("plain"))));
  }

  @Test
  void anOldFileIsReplacedInOneStepAndKeepsItsMode() throws IOException {
    Path report = Files.writeString(directory.resolve("report"), "old");
    Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-r-----"));
    try (InputStream reader = Files.newInputStream(report)) {
      AtomicFile.write(report, "new");
      assertThat(reader).hasContent("old");
    }
    assertThat(report).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path report = Files.writeString(directory.resolve("report"), "old");
    Path link = Files.createSymbolicLink(directory.resolve("link"), report);
    AtomicFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(report).hasContent("new");
  }

  @Test
  void aFailureNamesItsCause() throws IOException {
    Path file = Files.createFile(directory.resolve("file"));
    assertThatThrownBy(() -> AtomicFile.write(file.resolve("report"), ""))
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith("file is in the way");
    assertThatThrownBy(() -> AtomicFile.write(directory, "")).hasMessageContaining("a directory");
  }
}
