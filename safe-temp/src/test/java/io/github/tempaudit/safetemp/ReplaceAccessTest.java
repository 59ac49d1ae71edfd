package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.writeString;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who can read a file after {@code replace}, given links, ACLs and changes during the call. */
@Timeout(120)
class ReplaceAccessTest extends Sandbox {
  private static final int NOBODY = 65534;

  @Test
  void aFileThatIsMovedAsidePassesOnItsMode() throws IOException {
    chmod(precious, "rw-rw-r--");
    Temp.replace(precious, out -> Files.move(precious, outside.resolve("backup")));
    assertThat(mode(precious)).isEqualTo("rw-rw-r--");
  }

  @ParameterizedTest
  @CsvSource({"true, rw-------", "true, rw-rw----", "false, rw-------", "false, rw-r-----"})
  void aModeThatIsSetDuringTheCallHolds(boolean existed, String mode) throws IOException {
    Path target = existed ? precious : outside.resolve("new");
    Temp.replace(
        target,
        out -> {
          out.write('x');
          chmod(writeString(target, "meanwhile"), mode);
        });
    assertThat(target).hasContent("x");
    assertThat(mode(target)).isEqualTo(mode);
    assertThat(entries(outside)).containsOnly(precious, target);
  }

  @ParameterizedTest
  @CsvSource({"rw-rw-r--, rw-rw-r--", "rwxrwxrwx, rw-rw-r--", "rw-r-----, rw-r-----"})
  void anotherUserWhoCameBetweenCanOnlyNarrowTheMode(String theirs, String result)
      throws Exception {
    Child.assumeAnotherUser();
    chmod(precious, "rw-rw-r--");
    Temp.replace(
        precious,
        out -> {
          Files.delete(precious);
          chmod(Files.setAttribute(Files.createFile(precious), "unix:uid", NOBODY), theirs);
        });
    assertThat(mode(precious)).isEqualTo(result);
    assertThat(Files.getAttribute(precious, "unix:uid")).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource({"rwx------, false", "rwxr-x---, false", "rwxr-xr-x, true"})
  void aDirectoryBehindALinkCounts(String directoryMode, boolean open) throws IOException {
    chmod(outside, directoryMode);
    Path inner = Files.createDirectory(outside.resolve("inner"));
    chmod(inner, "rwxr-xr-x");
    Path file = writeString(inner.resolve("file"), "old");
    String usual = mode(file);
    Path link = Files.createSymbolicLink(root.resolve("link"), file);
    assertThat(mode(Temp.replace(link, out -> {}))).isEqualTo(open ? usual : "rw-------");
  }

  @Test
  void theGroupBehindALinkIsKeptOrGetsNothing() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    Path file = Files.setAttribute(Files.createFile(root.resolve("file")), "unix:gid", 4242);
    chmod(file, "rw-r-----");
    Path ours = Temp.replace(Files.createSymbolicLink(root.resolve("ours"), file), out -> {});
    assertThat(Files.getAttribute(ours, "unix:gid")).isEqualTo(4242);
    assertThat(replacedByNobody(file)).isEqualTo("rw-------");
    chmod(outside, "rwx------");
    assertThat(replacedByNobody(precious)).as("out of sight").isEqualTo("rw-------");
  }

  @ParameterizedTest
  @CsvSource({"before, 4", "before, 0", "during, 4", "during, 0", "link, 4", "link, 0"})
  void anAclStillAdmitsOrRefusesAUser(String when, int rights) throws Exception {
    Path file = sharedFile();
    Path target = when.equals("link") ? Files.createSymbolicLink(root.resolve("link"), file) : file;
    // Everyone else gets the opposite, so the mode alone gives the wrong answer.
    int others = 4 - rights;
    if (!when.equals("during")) {
      setAcl(file, "access", NOBODY, rights, others);
    }
    Temp.replace(
        target,
        out -> {
          out.write('x');
          if (when.equals("during")) {
            setAcl(file, "access", NOBODY, rights, others);
          }
        });
    assertThat(target).hasContent("x");
    assertThat(nobodyReads(target)).isEqualTo(rights == 4);
    assertThat(entries(root)).containsOnly(file, target);
  }

  @Test
  void theMaskOfAnAclDoesNotBecomeTheGroupsRights() throws Exception {
    Path file = Files.setAttribute(sharedFile(), "unix:gid", NOBODY);
    setAcl(file, "access", 4242, 4, 0);
    assertThat(mode(Temp.replace(file, out -> {}))).isEqualTo("rw-r-----");
    assertThat(nobodyReads(file)).isFalse();
  }

  @Test
  void theDirectorysDefaultAclDoesNotReachAnOlderFile() throws Exception {
    sharedFile();
    chmod(outside, "rwxr-xr-x");
    chmod(precious, "rw-r-----");
    setAcl(outside, "default", NOBODY, 4, 0);
    try (Child child = Child.jvm(this, ReplaceTest.Replaces.class, precious)) {
      assertThat(child.finish()).isEmpty();
    }
    assertThat(mode(precious)).isEqualTo("rw-r-----");
    assertThat(nobodyReads(precious)).isFalse();
    assertThat(nobodyReads(Temp.replace(outside.resolve("new"), out -> {}))).isTrue();
  }

  @Test
  void aTreeKeepsTheAclOfADirectoryAcrossDevices() throws Exception {
    sharedFile();
    Path target = root.resolve("tree");
    try (TempDir dir = TempDir.create(options.root(directoryOn("other device")))) {
      setAcl(dir.path(), "access", NOBODY, 4, 0);
      dir.persist(target);
    }
    assertThat(nobodyReads(target)).isTrue();
  }

  private Path sharedFile() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    return writeString(root.resolve("file"), "old");
  }

  /** Returns the mode after the user nobody has replaced a link to {@code file}. */
  private String replacedByNobody(Path file) throws Exception {
    Path link = root.resolve("link-to-" + file.getFileName());
    assertThat(Child.succeedsAsNobody("ln", "-s", file.toString(), link.toString())).isTrue();
    try (Child child = Child.unprivilegedJvm(this, "umask 022", ReplaceTest.Replaces.class, link)) {
      assertThat(child.finish()).isEmpty();
    }
    return mode(link);
  }

  private static boolean nobodyReads(Path path) throws Exception {
    return Child.succeedsAsNobody("test", "-r", path.toString());
  }

  /** Sets user::rw-, user:USER:RIGHTS, group::---, mask::r-- and other::OTHERS. */
  private static void setAcl(Path path, String kind, int user, int rights, int others)
      throws Exception {
    String script =
        "import os, struct, sys; path, kind = sys.argv[1:3];"
            + " user, rights, others = map(int, sys.argv[3:]);"
            + " os.setxattr(path, 'system.posix_acl_' + kind, struct.pack('<I' + 'HHi' * 5,"
            + " 2, 1,6,-1, 2,rights,user, 4,0,-1, 16,4,-1, 32,others,-1))";
    assumeTrue(
        Child.succeeds(
            asList(
                "env",
                "python3",
                "-c",
                script,
                path.toString(),
                kind,
                "" + user,
                "" + rights,
                "" + others)),
        "needs python3 and a file system with ACLs");
  }
}
