package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class PrivacyTest extends Sandbox {
  @ParameterizedTest
  @ValueSource(strings = {"000", "077", "777"})
  void modesAreExactUnderAnyUmask(String umask) throws Exception {
    shareRoot();
    try (Child child = Child.unprivilegedJvm(this, "umask " + umask, "modes")) {
      assertThat(child.finish())
          .containsExactly(
              "rwx------", "rw-------", "rwx------", "rwxr-x---", "rwxr-x---", "rwx------");
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void theCreatingCallItselfIsOwnerOnly() throws IOException {
    // Before any later correction: under the usual umask, a plain creation would be readable.
    assertThat(mode(OwnerOnly.createDirectory(root.resolve("dir")))).isEqualTo("rwx------");
    OwnerOnly.openNewFile(root.resolve("file"), WRITE).close();
    assertThat(mode(root.resolve("file"))).isEqualTo("rw-------");
  }

  @Test
  void anotherUserCanNeitherReadNorPlant() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    try (Child owner = Child.jvm(this, "umask 000", "secrets")) {
      assertThat(whatNobodyCanDo(Paths.get(owner.readLine())))
          .as("File.createTempFile")
          .containsExactly("read", "write", "list", "plant");
      for (String kind : asList("file in a TempDir", "TempFile", "replaced TempFile", "reserved")) {
        Path secret = Paths.get(owner.readLine());
        assertThat(whatNobodyCanDo(secret)).as(kind).isEmpty();
        assertThat(secret).hasContent("secret");
      }
      owner.finish();
    }
  }

  private static List<String> whatNobodyCanDo(Path file) throws Exception {
    List<String> possible = new ArrayList<>();
    for (String[] action :
        new String[][] {
          {"read", "grep secret \"$1\""},
          {"write", "echo more >> \"$1\""},
          {"list", "ls \"${1%/*}\""},
          {"plant", "ln -s planted \"$1.link\""}
        }) {
      if (Child.succeedsAsNobody("sh", "-c", action[1], "sh", file.toString())) {
        possible.add(action[0]);
      }
    }
    return possible;
  }
}
