package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.readString;
import static io.github.tempaudit.safetemp.Java8.writeString;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ReplaceTest extends Sandbox {
  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "r--r-----", "rwxrwxrwx"})
  void keepsTheModeAndDraftsInPrivate(String mode) throws IOException {
    chmod(precious, mode);
    Path result =
        Temp.replace(
            precious,
            out -> {
              out.write('x');
              assertThat(precious).hasContent("precious");
              List<Path> drafts = entries(outside);
              drafts.remove(precious);
              assertThat(mode(drafts.get(0))).isEqualTo("rw-------");
            });
    assertThat(result).isEqualTo(precious).hasContent("x");
    assertThat(mode(precious)).isEqualTo(mode);
    assertThat(entries(outside)).containsExactly(precious);
  }

  @ParameterizedTest
  @CsvSource({"022, rw-r--r--", "002, rw-rw-r--", "077, rw-------"})
  void aNewFileGetsTheUsualMode(String umask, String mode) throws Exception {
    shareRoot();
    Path target = root.resolve("new");
    assertThat(replaceUnprivileged(umask, target)).isEmpty();
    assertThat(mode(target)).isEqualTo(mode);
  }

  @Test
  void rootKeepsTheOwnerAndTheGroup() throws Exception {
    Child.assumeAnotherUser();
    Files.setAttribute(precious, "unix:uid", 65534);
    Files.setAttribute(precious, "unix:gid", 4242);
    Temp.replace(precious, out -> out.write(1));
    assertThat(Files.readAttributes(precious, "unix:uid,gid"))
        .containsEntry("uid", 65534)
        .containsEntry("gid", 4242);
  }

  @Test
  void aGroupThatCannotBeKeptIsAnErrorIfItMatters() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    Path target = writeString(root.resolve("target"), "old");
    Files.setAttribute(target, "unix:uid", 65534);
    chmod(target, "rw-r-----");
    assertThat(replaceUnprivileged("022", target))
        .singleElement()
        .asString()
        .contains("cannot keep the group");
    assertThat(target).hasContent("old");
    assertThat(entries(root)).containsExactly(target);

    chmod(target, "rw-r--r--");
    assertThat(replaceUnprivileged("022", target)).isEmpty();
    assertThat(target).hasContent("x");
  }

  @Test
  void refusesAnotherUsersFileInASharedDirectory() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    Path target = root.resolve("target");
    assertThat(Child.succeedsAsNobody("touch", target.toString())).isTrue();
    assertThatThrownBy(() -> Temp.replace(target, out -> out.write(1)))
        .hasMessageContainingAll("belongs to another user", "Temp.userDir()");
    assertThat(target).isEmptyFile();
    assertThat(entries(root)).containsExactly(target);
  }

  @Test
  void aFailureKeepsItsTypeAndLeavesTheTargetAlone() throws IOException {
    ParseException failure = new ParseException("bad", 0);
    for (Path target : asList(precious, outside.resolve("new"))) {
      assertThatThrownBy(
              () ->
                  Temp.replace(
                      target,
                      UTF_8,
                      out -> {
                        out.write("part");
                        throw failure;
                      }))
          .isSameAs(failure);
    }
    assertThat(precious).hasContent("precious");
    assertThat(entries(outside)).containsExactly(precious);
  }

  @Test
  void textNeedsNoFlush() throws IOException {
    Temp.replace(precious, UTF_8, out -> new PrintWriter(out).print("caf\u00e9"));
    assertThat(readString(precious)).isEqualTo("caf\u00e9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u20ac", "a\ud83d", "\ude00a"})
  void textThatCannotBeEncodedIsRefusedEvenIfAWrapperHidesThat(String text) throws IOException {
    for (Temp.Content<Writer, IOException> content :
        Arrays.<Temp.Content<Writer, IOException>>asList(
            out -> out.write(text),
            out -> out.write(Java8.repeat("a", 20_000) + text + Java8.repeat("a", 20_000)),
            out -> new PrintWriter(out).append(text).close())) {
      assertThatThrownBy(() -> Temp.replace(precious, ISO_8859_1, content))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("ISO-8859-1 cannot encode");
    }
    assertThat(precious).hasContent("precious");
    assertThat(entries(outside)).containsExactly(precious);
  }

  @Test
  void aSurrogatePairMaySpanTwoFlushes() throws IOException {
    Temp.replace(
        precious,
        UTF_8,
        out -> {
          out.append('\ud83d').flush();
          out.append('\ude00');
        });
    assertThat(readString(precious)).isEqualTo("\ud83d\ude00");
  }

  @Test
  void anUnreadableFileIsAnErrorIfAnAclCouldMatter() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    Path target = writeString(root.resolve("target"), "old");
    Files.setAttribute(target, "unix:uid", 65534);
    chmod(target, "-w--w----");
    assertThat(replaceUnprivileged("022", target))
        .singleElement()
        .asString()
        .contains("cannot keep the ACL");
    assertThat(target).hasContent("old");

    chmod(target, "-w--w--w-");
    assertThat(replaceUnprivileged("022", target)).isEmpty();
    assertThat(entries(root)).containsExactly(target);
  }

  @Test
  void refusesAPipeThatAppearsDuringTheCall() throws IOException {
    Path target = root.resolve("pipe");
    assertThatThrownBy(() -> Temp.replace(target, out -> namedPipe(target)))
        .hasMessageContaining("write to it directly");
    assertThat(entries(root)).containsExactly(target);
  }

  @Test
  void replacesALinkWithAFileNoMoreOpenThanWhatItLedTo() throws IOException {
    chmod(precious, "rw-------");
    Path link = Files.createSymbolicLink(root.resolve("link"), precious);
    assertThat(Temp.replace(link, out -> out.write('x'))).hasContent("x");
    assertThat(mode(link)).isEqualTo("rw-------");
    assertThat(precious).hasContent("precious");
  }

  @Test
  void refusesWhatIsNoFile() throws Exception {
    Path pipe = namedPipe(root.resolve("pipe"));
    assertThatThrownBy(() -> Temp.replace(pipe, out -> {}))
        .hasMessageContaining("write to it directly");
    assertThatThrownBy(() -> Temp.replace(outside, out -> {}))
        .hasMessageContaining("is a directory");
    assertThatThrownBy(() -> Temp.replace(root.resolve("missing/a"), out -> {}))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(entries(root)).containsExactly(pipe);
  }

  static final class Replaces {
    public static void main(String[] args) {
      try {
        Temp.replace(Paths.get(args[0]), out -> out.write('x'));
      } catch (IOException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private List<String> replaceUnprivileged(String umask, Path target) throws Exception {
    try (Child child = Child.unprivilegedJvm(this, "umask " + umask, Replaces.class, target)) {
      return child.finish();
    }
  }
}
