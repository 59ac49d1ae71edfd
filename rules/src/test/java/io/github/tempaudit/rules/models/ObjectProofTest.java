package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cn.hutool.core.io.FileUtil;
import com.google.common.io.FileBackedOutputStream;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.SubmissionPublisher;
import java.util.logging.FileHandler;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import org.apache.commons.compress.parallel.FileBasedScatterGatherBackingStore;
import org.apache.commons.io.FileDeleteStrategy;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.taskdefs.Delete;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.system.ApplicationTemp;
import org.springframework.web.multipart.MultipartFile;

/** What rows claim of the APIs that {@link ProofTest} cannot try with one call. */
@DisabledOnOs(OS.WINDOWS)
class ObjectProofTest {
  private static final Path SHARED = Path.of(System.getProperty("java.io.tmpdir"));

  private Sandbox sandbox;

  @BeforeEach
  void layOut(@TempDir Path scratch) {
    sandbox = new Sandbox(scratch);
  }

  @Test
  void guavasSpillIsOwnerOnlyAndOutlastsClose() throws Exception {
    FileBackedOutputStream stream = new FileBackedOutputStream(1);
    stream.write(new byte[2]);
    stream.close();
    Method getFile = FileBackedOutputStream.class.getDeclaredMethod("getFile");
    getFile.setAccessible(true);
    Path spill = ((File) getFile.invoke(stream)).toPath();
    assertThat(spill).hasParentRaw(SHARED);
    assertThat(Sandbox.mode(spill)).isEqualTo("rw-------");
    stream.reset();
    assertThat(spill).doesNotExist();
  }

  @Test
  void anImageStreamOverAStreamCachesInAnOwnerOnlyFileUntilItIsClosed(@TempDir Path cache)
      throws IOException {
    ImageIO.setCacheDirectory(cache.toFile());
    try (ImageOutputStream stream = ImageIO.createImageOutputStream(new ByteArrayOutputStream())) {
      assertThat(stream.isCachedFile()).isTrue();
      File[] files = cache.toFile().listFiles();
      assertThat(files).hasSize(1);
      assertThat(Sandbox.mode(files[0].toPath())).isEqualTo("rw-------");
    } finally {
      ImageIO.setCacheDirectory(null);
    }
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void aNumberSetsTheMode(@TempDir Path directory) throws IOException {
    Files.setAttribute(directory, "unix:mode", Integer.parseInt("755", 8));
    assertThat(Sandbox.mode(directory)).isEqualTo("rwxr-xr-x");
  }

  @Test
  void springBootMakesItsDirectoriesOwnerOnly() throws Exception {
    Path made = new ApplicationTemp(ObjectProofTest.class).getDir("proof").toPath();
    try {
      assertThat(made.getParent()).hasParentRaw(SHARED);
      assertThat(Sandbox.mode(made.getParent())).isEqualTo("rwx------");
      assertThat(Sandbox.mode(made)).isEqualTo("rwx------");
    } finally {
      Files.delete(made);
      Files.delete(made.getParent());
    }
  }

  @Test
  void aBuiltDeferredStreamSpillsIntoATempFileOrTheOneThatItIsGiven() throws Exception {
    var builder = DeferredFileOutputStream.builder().setThreshold(1);
    Path spill = (Path) Results.finish(builder.setPrefix("proof").get());
    try {
      assertThat(spill).hasParentRaw(SHARED);
      assertThat(Sandbox.mode(spill)).isEqualTo("rw-------");
    } finally {
      Files.delete(spill);
    }
    Path given = sandbox.withoutParent();
    Results.finish(builder.setPrefix(null).setOutputFile(given).get());
    assertThat(Sandbox.mode(given)).isEqualTo(sandbox.defaultMode(false));
  }

  @Test
  void onlyGuavasTraverserOfFilesFollowsLinks() throws IOException {
    Path tree = sandbox.treeWithLinkTo(sandbox.tree());
    Path behindTheLink = tree.resolve("below/link/top.txt");
    assertThat(com.google.common.io.Files.fileTraverser().depthFirstPostOrder(tree.toFile()))
        .contains(behindTheLink.toFile());
    assertThat(MoreFiles.fileTraverser().depthFirstPostOrder(tree))
        .contains(tree.resolve("below/deep.txt"))
        .doesNotContain(behindTheLink);
  }

  @Test
  void pathUtilsCleansTheFilesOnlyAndFollowsNoLink() throws IOException {
    Path elsewhere = sandbox.tree();
    Path tree = sandbox.treeWithLinkTo(elsewhere);
    PathUtils.cleanDirectory(tree);
    PathUtils.cleanDirectory(sandbox.linkTo(elsewhere));
    assertThat(tree.resolve("top.txt")).doesNotExist();
    assertThat(tree.resolve("below")).isEmptyDirectory();
    assertThat(elsewhere.resolve("top.txt")).exists();
  }

  @Test
  void pathUtilsCopiesIntoADirectoryThatExists() throws IOException {
    Path source = sandbox.file(Sandbox.SOURCE_MODE);
    Path directory = sandbox.directory();
    assertThat(PathUtils.copyFileToDirectory(source, directory)).exists().hasParentRaw(directory);
    assertThatThrownBy(() -> PathUtils.copyFileToDirectory(source, sandbox.vacant()))
        .isInstanceOf(IOException.class);
  }

  @Test
  void theseTakeAPathOver() throws IOException {
    Path store = sandbox.file(Sandbox.TARGET_MODE);
    new FileBasedScatterGatherBackingStore(store).close();
    assertThat(store).doesNotExist();

    Path forced = sandbox.tree();
    FileDeleteStrategy.FORCE.delete(forced.toFile());
    assertThat(forced).doesNotExist();

    Path tree = sandbox.tree();
    Delete task = new Delete();
    task.setProject(new Project());
    task.setDir(tree.toFile());
    task.execute();
    assertThat(tree).doesNotExist();
  }

  @Test
  void hutoolRenamesOntoASibling() throws IOException {
    Path source = sandbox.file(Sandbox.SOURCE_MODE);
    Path target = Files.createFile(source.resolveSibling("target"));
    FileUtil.rename(source.toFile(), "target", true);
    assertThat(source).doesNotExist();
    assertThat(Sandbox.mode(target)).isEqualTo(Sandbox.SOURCE_MODE);
  }

  @Test
  void hutoolTouchesOnlyBelowTheParent() throws IOException {
    File parent = sandbox.directory().toFile();
    assertThat(Sandbox.mode(FileUtil.touch(parent, "above/entry").toPath()))
        .isEqualTo(sandbox.defaultMode(false));
    assertThatThrownBy(() -> FileUtil.touch(parent, "../outside"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anUploadIsTransferredToAPathInPlace() throws IOException {
    InvocationHandler onlyContent =
        (proxy, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : new ByteArrayInputStream(new byte[1]);
    Class<?>[] types = {MultipartFile.class};
    Path target = sandbox.file(Sandbox.TARGET_MODE);
    ((MultipartFile) Proxy.newProxyInstance(getClass().getClassLoader(), types, onlyContent))
        .transferTo(target);
    assertThat(target).hasSize(1);
    assertThat(Sandbox.mode(target)).isEqualTo(Sandbox.TARGET_MODE);
  }

  @Test
  void aResponseIsWrittenThroughALink() throws IOException {
    Path elsewhere = sandbox.vacant();
    var body = HttpResponse.BodyHandlers.ofFile(sandbox.linkTo(elsewhere)).apply(null);
    try (var response = new SubmissionPublisher<List<ByteBuffer>>(Runnable::run, 1)) {
      response.subscribe(body);
    }
    assertThat(Sandbox.mode(elsewhere)).isEqualTo(sandbox.defaultMode(false));
  }

  @Test
  void aLogIsWrittenThroughALinkAndItsPatternNamesTheSharedDirectory() throws IOException {
    Path elsewhere = sandbox.vacant();
    new FileHandler("%t/" + SHARED.relativize(sandbox.linkTo(elsewhere)), true).close();
    assertThat(Sandbox.mode(elsewhere)).isEqualTo(sandbox.defaultMode(false));
  }

  @Test
  void anImageStreamWritesInPlaceAndThroughALink() throws IOException {
    Path taken = sandbox.file(Sandbox.TARGET_MODE);
    Path elsewhere = sandbox.vacant();
    ImageIO.createImageOutputStream(taken.toFile()).close();
    ImageIO.createImageOutputStream(sandbox.linkTo(elsewhere).toFile()).close();
    assertThat(Sandbox.mode(taken)).isEqualTo(Sandbox.TARGET_MODE);
    assertThat(Sandbox.mode(elsewhere)).isEqualTo(sandbox.defaultMode(false));
  }

  @Test
  void aZipFileSystemCreatesItsFile() throws IOException {
    Path zip = sandbox.vacant().resolveSibling("bundle.zip");
    FileSystems.newFileSystem(zip, Map.of("create", "true")).close();
    assertThat(Sandbox.mode(zip)).isEqualTo(sandbox.defaultMode(false));
  }
}
