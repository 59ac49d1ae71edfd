package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.writeString;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The path rules and permission models of Windows and macOS, as Jimfs imitates them. */
class OtherPlatformsTest {
  private FileSystem fileSystem;
  private Path root;

  @AfterEach
  void close() throws IOException {
    fileSystem.close();
  }

  static List<Configuration> platforms() {
    return asList(
        Configuration.windows(),
        windowsWithAcls().build(),
        Configuration.osX().toBuilder().setAttributeViews("posix").build(),
        Configuration.unix());
  }

  @ParameterizedTest
  @MethodSource("platforms")
  void createsPersistsAndRemoves(Configuration platform) throws IOException {
    TempOptions options = on(platform);
    Path outside = Files.createDirectory(root.resolveSibling("outside"));
    try (TempScope scope = TempScope.open(options);
        FileChannel scratch = Temp.scratchChannel(options)) {
      TempDir dir = scope.dir();
      Trees.deepChain(dir.path(), "d", 40);
      Files.createSymbolicLink(dir.resolve("link"), outside);
      TempFile file = scope.file();
      file.newOutputStream().write('x');
      file.persistNew(outside.resolve("new"));
      scope.file().persist(writeString(outside.resolve("replaced"), "old"));
      assertThat(scratch.write(ByteBuffer.allocate(3))).isEqualTo(3);
    }
    assertThat(root).isEmptyDirectory();
    assertThat(outside.resolve("new")).hasContent("x");
    assertThat(outside.resolve("replaced")).isEmptyFile();
  }

  @ParameterizedTest
  @MethodSource("platforms")
  void offersTheRemedies(Configuration platform) throws IOException {
    TempOptions options = on(platform);
    Path home = Temp.userDir("app", options);
    assertThat(Temp.userDir("app", options)).isEqualTo(home);
    try (TempDir dir = TempDir.create(options)) {
      dir.newOutputStream("a/b/state").write('1');
      dir.persist(home.resolve("tree"));
    }
    Path state = home.resolve("tree/a/b/state");
    assertThat(state).hasContent("1");
    assertThat(Temp.replace(state, out -> out.write('2'))).hasContent("2");
    Temp.deleteTree(home);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void windowsRefusesAUserDirThatAdmitsOthersAndKeepsAReplacedFilesAcl() throws IOException {
    TempOptions options = on(windowsWithAcls().build());
    UserPrincipal everyone =
        fileSystem.getUserPrincipalLookupService().lookupPrincipalByGroupName("Everyone");
    List<AclEntry> open =
        asList(AclEntry.newBuilder().setType(AclEntryType.ALLOW).setPrincipal(everyone).build());
    Files.setAttribute(Temp.userDir("app", options), "acl:acl", open);
    assertThatThrownBy(() -> Temp.userDir("app", options)).hasMessageContaining("open to other");
    Path file = Files.setAttribute(Files.createFile(root.resolve("file")), "acl:acl", open);
    assertThat(acl(Temp.replace(file, out -> out.write(1)))).isEqualTo(open);
  }

  @Test
  void windowsEntriesHaveAnOwnerOnlyAcl() throws IOException {
    try (TempFile file = TempFile.create(on(windowsWithAcls().build()))) {
      assertThat(acl(file.path())).singleElement().satisfies(OtherPlatformsTest::isOwnerEntry);
      assertThat(acl(file.path().getParent()))
          .singleElement()
          .satisfies(OtherPlatformsTest::isOwnerEntry)
          .extracting(AclEntry::flags)
          .isEqualTo(EnumSet.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT));
    }
  }

  /** Jimfs takes no ACL at creation, so the attribute that Windows is given is applied by hand. */
  @Test
  void theInitialAclIsOwnerOnly() throws IOException {
    on(windowsWithAcls().build());
    FileAttribute<?> initial = OwnerOnly.initialAcl(root, true);
    Files.setAttribute(root, initial.name(), initial.value());
    assertThat(acl(root)).singleElement().satisfies(OtherPlatformsTest::isOwnerEntry);
  }

  @Test
  void anInheritedAclEntryIsTakenAway() throws IOException {
    on(windowsWithAcls().build());
    UserPrincipal everyone =
        fileSystem.getUserPrincipalLookupService().lookupPrincipalByGroupName("Everyone");
    Files.setAttribute(
        root,
        "acl:acl",
        asList(AclEntry.newBuilder().setType(AclEntryType.ALLOW).setPrincipal(everyone).build()));
    OwnerOnly.enforce(root, OwnerOnly.DIRECTORY_MODE);
    assertThat(acl(root)).singleElement().satisfies(OtherPlatformsTest::isOwnerEntry);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "..\\a",
        "a\\..\\..",
        "C:\\a",
        "C:a",
        "\\a",
        "/a",
        "\\\\host\\share\\a",
        "a:stream",
        "NUL",
        "con.txt",
        "COM1 .log",
        ".. ",
        "...",
        "a."
      })
  void windowsRefusesItsOwnWaysOut(String name) throws IOException {
    TempOptions options = on(Configuration.windows());
    try (TempDir dir = TempDir.create(options)) {
      assertThatThrownBy(() -> dir.resolve(name)).isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> dir.newOutputStream(name))
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(() -> TempDir.create(options.name(name)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> TempFile.create(options.name(name)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void windowsAcceptsOrdinaryNamesAndRefusesAnotherDrive() throws IOException {
    TempOptions options = on(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build());
    try (TempDir dir = TempDir.create(options)) {
      assertThat(dir.resolve(".\\a/console.txt")).hasToString(dir + "\\a\\console.txt");
    }
    Files.createDirectories(fileSystem.getPath("D:\\work\\Temp"));
    assertThatThrownBy(() -> TempDir.create(options.dir("D:\\work\\Temp")))
        .hasMessageContaining("outside");
  }

  @Test
  void macOsIgnoresCaseAndNormalFormAndLinksItsRoot() throws IOException {
    TempOptions options = on(Configuration.osX());
    Path link = Files.createSymbolicLink(fileSystem.getPath("/tmp"), root);
    Path sub = Files.createDirectory(root.resolve("Caf\u00e9"));
    try (TempDir dir = TempDir.create(options.root(link).dir("/TMP/cafe\u0301"))) {
      assertThat(dir.path().getParent()).hasToString(sub.toString());
      Files.createSymbolicLink(dir.resolve("out"), root);
      assertThatThrownBy(() -> dir.resolve("OUT/file")).hasMessageContaining("leads out");
    }
    assertThatThrownBy(() -> TempDir.create(options.name("CAFE\u0301")))
        .isInstanceOf(FileAlreadyExistsException.class);
  }

  private TempOptions on(Configuration platform) throws IOException {
    fileSystem = Jimfs.newFileSystem(platform);
    root = Files.createDirectory(fileSystem.getPath("Temp").toAbsolutePath());
    return TempOptions.defaults().root(root);
  }

  private static Configuration.Builder windowsWithAcls() {
    return Configuration.windows().toBuilder().setAttributeViews("acl", "dos");
  }

  private static List<AclEntry> acl(Path path) throws IOException {
    return Files.getFileAttributeView(path, AclFileAttributeView.class).getAcl();
  }

  private static void isOwnerEntry(AclEntry entry) {
    assertThat(entry.type()).isEqualTo(AclEntryType.ALLOW);
    assertThat(entry.principal().getName()).endsWith(System.getProperty("user.name"));
  }
}
