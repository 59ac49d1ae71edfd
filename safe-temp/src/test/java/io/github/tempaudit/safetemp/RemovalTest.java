package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.repeat;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RemovalTest extends Sandbox {
  @Test
  void removesATreeButNotWhatItsLinksLeadTo() throws Exception {
    try (TempDir dir = TempDir.create(options)) {
      Path inner = Files.createDirectories(dir.resolve("a/b"));
      Files.createSymbolicLink(inner.resolve("to-directory"), outside);
      Files.createSymbolicLink(inner.resolve("to-file"), precious);
      Files.createSymbolicLink(inner.resolve("loop"), inner.resolve("loop"));
      Files.createLink(inner.resolve("hard"), precious);
      String pipeAndUndecodableName =
          "cd \"$1\" && mkfifo pipe && { touch \"$(printf '\\377')\" || true; }";
      assertThat(Child.succeeds(asList("sh", "-c", pipeAndUndecodableName, "sh", inner.toString())))
          .isTrue();
    }
    assertThat(root).isEmptyDirectory();
    assertThat(precious).hasContent("precious");
  }

  @Test
  void aSecondRemovalLeavesANewOwnerOfTheNameAlone() throws IOException {
    TempDir dir = TempDir.create(options);
    dir.remove();
    Files.createDirectory(dir.path());
    dir.close();
    assertThat(dir.path()).exists();
    assertThatThrownBy(dir::keep).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> dir.resolve("a")).isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void isContentWithWhatIsGone() throws IOException {
    List<TempDir> dirs =
        asList(
            TempDir.create(options),
            TempDir.create(options.removeOnlyIfEmpty()),
            TempDir.create(options));
    for (TempDir dir : dirs) {
      Files.delete(dir.path());
    }
    dirs.get(0).close();
    dirs.get(1).close();
    Files.delete(root);
    dirs.get(2).close();
    assertThat(root).doesNotExist();
  }

  @Test
  void removesOnlyTheLinkThatReplacedTheDirectory() throws IOException {
    try (TempDir dir = TempDir.create(options)) {
      Files.delete(dir.path());
      Files.createSymbolicLink(dir.path(), outside);
    }
    assertThat(root).isEmptyDirectory();
    assertThat(precious).exists();
  }

  @Test
  void refusesAParentThatWasReplacedByALink() throws IOException {
    TempDir dir = TempDir.create(options.name("precious"));
    Files.move(root, base.resolve("aside"));
    Files.createSymbolicLink(root, outside);
    assertThatThrownBy(dir::remove).hasMessageContaining(root + " was replaced by a link");
    assertThat(precious).exists();
  }

  @Test
  void acceptsAParentThatWasReplacedByADirectory() throws IOException {
    try (TempDir dir = TempDir.create(options.name("dir"))) {
      Path aside = Files.move(root, base.resolve("aside"));
      Files.createDirectory(root);
      Files.move(aside.resolve("dir"), dir.path());
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void keepsWhatIsKept() throws IOException {
    Path kept;
    try (TempDir dir = TempDir.create(options)) {
      kept = dir.keep();
    }
    assertThat(kept).isDirectory();
  }

  @Test
  void removesOnlyWhenEmptyIfAsked() throws IOException {
    TempDir dir = TempDir.create(options.removeOnlyIfEmpty());
    Path file = Files.createFile(dir.resolve("file"));
    assertThatThrownBy(dir::close)
        .isInstanceOf(DirectoryNotEmptyException.class)
        .hasMessage(dir.toString());
    Files.delete(file);
    dir.close();
    TempFile.create(options.removeOnlyIfEmpty()).close();
    assertThat(root).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void goesOnPastFailuresAndThrowsThemAll(boolean byPath) throws IOException {
    Path top = Files.createDirectory(root.resolve("top"));
    for (String name : asList("a/stuck", "a/free", "b/stuck", "c/free")) {
      Files.createDirectories(top.resolve(name).getParent());
      Files.createFile(top.resolve(name));
    }
    Intercepted.Hook failing =
        (operation, path) -> {
          if (operation.equals("deleteFile") && path.endsWith("stuck")) {
            throw new IOException("busy");
          }
        };
    try (Directory parent = new Intercepted(Directory.at(root), byPath, failing)) {
      Throwable thrown = catchThrowable(() -> TreeRemoval.remove(parent, top.getFileName(), null));
      assertThat(thrown.getSuppressed())
          .extracting(Throwable::getMessage)
          .containsExactlyInAnyOrder(top + "/a/stuck: busy", top + "/b/stuck: busy");
    }
    assertThat(top.resolve("a/free")).doesNotExist();
    assertThat(top.resolve("c")).doesNotExist();
  }

  @Test
  void reportsAnotherUsersEntriesAndSucceedsLater() throws Exception {
    Child.assumeAnotherUser();
    shareRoot();
    try (Child child = Child.unprivilegedJvm(this, "true", "obstructed")) {
      Path dir = Paths.get(child.readLine());
      Path foreign = Files.createDirectory(dir.resolve("foreign"));
      Path closed = Files.createDirectory(dir.resolve("closed"));
      chmod(foreign, "rwxr-xr-x");
      chmod(closed, "rwx------");
      Path stuck = Files.createFile(foreign.resolve("stuck"));
      Files.createFile(dir.resolve("free"));
      child.proceed();
      assertThat(child.readLine()).contains(stuck + ":", closed + ":");
      assertThat(entries(dir)).containsExactlyInAnyOrder(foreign, closed);
      Files.delete(stuck);
      Files.delete(closed);
      child.finish();
    }
    assertThat(root).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"locked", "locked-by-path"})
  void removesReadOnlyAndUnreadableEntries(String scenario) throws Exception {
    shareRoot();
    try (Child child = Child.unprivilegedJvm(this, "true", scenario)) {
      child.finish();
    }
    assertThat(root).isEmptyDirectory();
    assertThat(Files.getAttribute(root, "unix:mode")).as("the root's mode").isEqualTo(041777);
  }

  @Test
  void worksInARootThatCannotBeListed() throws Exception {
    shareRoot();
    Files.setAttribute(root, "unix:mode", 01333);
    try (Child child = Child.unprivilegedJvm(this, "true", "locked")) {
      child.finish();
    } finally {
      shareRoot();
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void removesVeryDeepTreesWithFewDescriptorsAndASmallStack() throws Exception {
    try (Child child = Child.jvm(this, "ulimit -n 64", "deep")) {
      child.finish();
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void removesTreesBeyondThePathLimitWithoutHandles() throws IOException {
    Path top = Files.createDirectory(root.resolve("top"));
    Trees.deepChain(top, repeat("n", 255), 50);
    Files.createSymbolicLink(top.resolve("link"), outside);
    TreeRemoval.remove(
        new Intercepted(new PathDirectory(root), true, (operation, path) -> {}),
        top.getFileName(),
        null);
    assertThat(root).isEmptyDirectory();
    assertThat(precious).exists();
  }

  @Test
  void removesADeepTreeInAZipFile() throws IOException {
    Path zipRoot = directoryInZip();
    try (TempDir dir = TempDir.create(options.root(zipRoot))) {
      dir.newOutputStream(repeat("d/", 40) + "leaf").write(1);
    }
    assertThat(entries(zipRoot)).isEmpty();
  }

  @Test
  void doesNotEnterWhatLooksLikeAWindowsJunction() throws IOException {
    Path link = Files.createSymbolicLink(root.resolve("junction"), outside);
    List<String> trueOfAJunction = asList("isDirectory", "isOther");
    BasicFileAttributes junction =
        (BasicFileAttributes)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BasicFileAttributes.class},
                (proxy, method, arguments) -> trueOfAJunction.contains(method.getName()));
    List<String> operations = new ArrayList<>();
    Directory parent =
        new Intercepted(
            new PathDirectory(root), true, (operation, path) -> operations.add(operation)) {
          @Override
          BasicFileAttributes attributes(Path name) {
            return junction;
          }
        };
    TreeRemoval.remove(parent, link.getFileName(), null);
    assertThat(operations).containsExactly("deleteFile");
    assertThat(root).isEmptyDirectory();
  }
}
