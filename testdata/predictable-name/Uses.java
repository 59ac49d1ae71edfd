// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Map;
import java.util.Properties;
import java.util.Scanner;
import java.util.logging.FileHandler;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.stream.StreamResult;

public class Uses {
  Properties readsSettings() throws IOException {
    Properties settings = new Properties();
    try (InputStream in = new FileInputStream(new File(System.getProperty("java.io.tmpdir"), "agent.properties"))) { // want predictable-name
      settings.load(in);
    }
    return settings;
  }

  int scansPort() throws IOException {
    try (Scanner in = new Scanner(new File("/tmp/daemon.port"))) { // want predictable-name
      return in.nextInt();
    }
  }

  FileLock locks() throws IOException {
    return FileChannel.open(Path.of(System.getProperty("java.io.tmpdir"), "app.lock"), CREATE, WRITE).tryLock(); // want predictable-name
  }

  void logHandler(Logger log) throws IOException {
    log.addHandler(new FileHandler(System.getProperty("java.io.tmpdir") + "/server.log")); // want predictable-name
  }

  Process redirectsOutput(ProcessBuilder builder) throws IOException {
    return builder.redirectOutput(new File(System.getProperty("java.io.tmpdir"), "child.out")).start(); // want predictable-name
  }

  void copyTarget(Path source) throws IOException {
    Files.copy(source, Path.of(System.getProperty("java.io.tmpdir")).resolve(source.getFileName()), REPLACE_EXISTING); // want predictable-name
  }

  boolean renameTarget(File source) {
    return source.renameTo(new File(System.getProperty("java.io.tmpdir"), "previous.log")); // want predictable-name
  }

  void screenshot(BufferedImage image) throws IOException {
    ImageIO.write(image, "png", new File("/tmp/screen.png")); // want predictable-name
  }

  void transformResult(Transformer transformer, Source source) throws Exception {
    transformer.transform(source, new StreamResult(new File(System.getProperty("java.io.tmpdir"), "out.xml"))); // want predictable-name
  }

  void downloads(HttpClient client, HttpRequest request) throws Exception {
    client.send(request, HttpResponse.BodyHandlers.ofFile(Path.of(System.getProperty("java.io.tmpdir"), "release.zip"))); // want predictable-name
  }

  void unixSocket(ServerSocketChannel server) throws IOException {
    server.bind(UnixDomainSocketAddress.of(Path.of(System.getProperty("java.io.tmpdir"), "control.sock"))); // want predictable-name
  }

  interface Indexer {
    void open(File directory);
  }

  void leavesForUnseenCode(Indexer indexer) {
    indexer.open(new File(System.getProperty("java.io.tmpdir"), "index")); // want predictable-name
  }

  File existsThenMkdir() throws IOException {
    File dir = new File(System.getProperty("java.io.tmpdir"), "thumbnails"); // want predictable-name
    if (!dir.exists() && !dir.mkdir()) {
      throw new IOException("cannot create " + dir);
    }
    return dir;
  }

  File mkdirOrAdopt() throws IOException {
    File dir = new File(System.getProperty("java.io.tmpdir"), "thumbnails"); // want predictable-name
    if (!dir.mkdir() && !dir.isDirectory()) {
      throw new IOException("cannot create " + dir);
    }
    return dir;
  }

  void ignoresCreateNewFile(byte[] data) throws IOException {
    File file = new File(System.getProperty("java.io.tmpdir"), "token"); // want predictable-name:error
    file.createNewFile();
    Files.write(file.toPath(), data);
  }

  Path swallowsAlreadyExists() throws IOException {
    Path dir = Path.of(System.getProperty("java.io.tmpdir"), "sessions"); // want predictable-name
    try {
      Files.createDirectory(dir, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException e) {
      // Left by an earlier run.
    }
    return Files.createTempFile(dir, "session", null);
  }

  Path exclusiveOwnerOnlyDirectory(byte[] data) throws IOException {
    Path dir = Path.of(System.getProperty("java.io.tmpdir"), "run-" + System.nanoTime()); // want predictable-name:pedantic
    Files.createDirectory(dir, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Files.write(dir.resolve("input"), data);
    return dir;
  }

  Path verifiedWithoutFollowingLinks(UserPrincipal me, byte[] data) throws IOException {
    Path dir = Path.of(System.getProperty("java.io.tmpdir"), "agent");
    Files.createDirectories(dir, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    PosixFileAttributes found = Files.readAttributes(dir, PosixFileAttributes.class, NOFOLLOW_LINKS);
    if (!found.isDirectory() || !found.owner().equals(me) || !found.permissions().equals(PosixFilePermissions.fromString("rwx------"))) {
      throw new IOException("not ours: " + dir);
    }
    return Files.write(dir.resolve("state"), data);
  }

  Path verifiedThroughLinks(UserPrincipal me, byte[] data) throws IOException {
    Path dir = Path.of(System.getProperty("java.io.tmpdir"), "agent"); // want predictable-name
    Files.createDirectories(dir);
    if (!Files.getOwner(dir).equals(me)) {
      throw new IOException("not ours: " + dir);
    }
    return Files.write(dir.resolve("state"), data);
  }

  long rootMeasured(Logger log) throws IOException {
    Path root = Path.of(System.getProperty("java.io.tmpdir"));
    log.info(() -> "temp: " + root);
    if (!Files.isWritable(root)) {
      throw new IOException(root + " is read-only");
    }
    return Files.getFileStore(root).getUsableSpace();
  }

  long rootListed() throws IOException {
    try (Stream<Path> entries = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return entries.count();
    }
  }

  void rootInDiagnostics(Map<String, String> report, StringBuilder text) {
    report.put("tmp", System.getProperty("java.io.tmpdir"));
    text.append("Temp: ").append(System.getProperty("java.io.tmpdir")).append("\n");
  }

  Process rootPassedToChildJvm() throws IOException {
    return new ProcessBuilder("java", "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"), "-version").start();
  }

  Path rootWithTrailingSeparator() throws IOException {
    File root = new File(System.getProperty("java.io.tmpdir") + File.separator);
    root.mkdirs();
    return Files.createTempFile(root.toPath(), "part", null);
  }

  boolean onlyCompared(Path file) {
    return file.startsWith(Path.of(System.getProperty("java.io.tmpdir"), "uploads"));
  }

  void onlyInMessage() {
    throw new IllegalStateException("remove " + new File(System.getProperty("java.io.tmpdir"), "app.lock") + " and retry");
  }

  Path deepInPrivateDirectory(byte[] data) throws IOException {
    Path classes = Files.createTempDirectory("build").resolve("target").resolve("classes");
    Files.createDirectories(classes);
    return Files.write(classes.resolve("A.class"), data);
  }

  Path siblingInPrivateDirectory(byte[] data) throws IOException {
    Path source = Files.createTempDirectory("build").resolve("A.java");
    return Files.write(source.resolveSibling("A.class"), data);
  }

  Path absoluteNameLeavesPrivateDirectory(byte[] data) throws IOException {
    return Files.write(Files.createTempDirectory("build").resolve("/tmp/build.log"), data); // want predictable-name
  }
}
