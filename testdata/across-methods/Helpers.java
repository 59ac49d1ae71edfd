// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class Helpers {
  private static File below(File parent, String... names) {
    File result = parent;
    for (String name : names) {
      result = new File(result, name);
    }
    return result;
  }

  boolean varargsJoin() {
    return below(new File(System.getProperty("java.io.tmpdir")), "shop", "cache").mkdirs(); // want predictable-name
  }

  private static <T> T firstNonNull(T first, T second) {
    return first != null ? first : second;
  }

  File genericChoice(File configured) throws IOException {
    return File.createTempFile("part", null, firstNonNull(configured, new File(System.getProperty("java.io.tmpdir")))); // want shared-permissions
  }

  private static String setting(String key) {
    return System.getProperty(key);
  }

  void keyAsArgument(byte[] data) throws IOException {
    Files.write(Path.of(setting("java.io.tmpdir"), "state"), data); // want predictable-name
    Files.write(Path.of(setting("user.home"), "state"), data);
  }

  private static File part() throws IOException {
    return part(null);
  }

  private static File part(File parent) throws IOException {
    return File.createTempFile("part", null, parent); // want shared-permissions
  }

  File overloadPassesNull() throws IOException {
    return part();
  }

  private static File page(File parent) throws IOException {
    return parent == null ? Files.createTempFile("page", null).toFile() : File.createTempFile("page", null, parent);
  }

  File nullHandledByHelper() throws IOException {
    return page(null);
  }

  private static File chunk(File parent) throws IOException {
    return File.createTempFile("chunk", null, parent);
  }

  File onlyPrivateCallers() throws IOException {
    return chunk(Files.createTempDirectory("job").toFile());
  }

  private static Path root(boolean isolated) throws IOException {
    return isolated ? Files.createTempDirectory("job") : Path.of(System.getProperty("java.io.tmpdir"));
  }

  Path asksForIsolation(byte[] data) throws IOException {
    return Files.write(root(true).resolve("input"), data);
  }

  Path declinesIsolation(byte[] data) throws IOException {
    return Files.write(root(false).resolve("input"), data); // want predictable-name
  }

  private static void store(Path file, byte[] data) throws IOException {
    Files.write(file, data);
  }

  private static void store(String label, byte[] data) {
    System.out.println(label + data.length);
  }

  void overloadThatWrites(byte[] data) throws IOException {
    store(Path.of(System.getProperty("java.io.tmpdir"), "state"), data); // want predictable-name
  }

  void overloadThatPrints(byte[] data) {
    store(System.getProperty("java.io.tmpdir") + "/state", data);
  }

  private static void ensure(File dir) {
    if (dir != null && !dir.exists()) {
      ensure(dir.getParentFile());
      dir.mkdir();
    }
  }

  void recursiveMkdir() {
    ensure(new File(System.getProperty("java.io.tmpdir"), "shop/cache")); // want predictable-name
  }

  private static File freeName(int n) {
    File file = new File(System.getProperty("java.io.tmpdir"), "scan" + n); // want predictable-name
    return file.exists() ? freeName(n + 1) : file;
  }

  void recursiveName(byte[] data) throws IOException {
    Files.write(freeName(0).toPath(), data);
  }

  void throughSupplier(byte[] data) throws IOException {
    Supplier<Path> root = () -> Path.of(System.getProperty("java.io.tmpdir"));
    Files.write(root.get().resolve("state"), data); // want predictable-name
  }

  void throughFunction(byte[] data) throws IOException {
    Function<String, Path> scratch = Path.of(System.getProperty("java.io.tmpdir"))::resolve; // want predictable-name
    Files.write(scratch.apply("state"), data);
  }

  File throughOptional(String configured) throws IOException {
    File parent = Optional.ofNullable(configured).map(File::new).orElseGet(() -> new File(System.getProperty("java.io.tmpdir")));
    return File.createTempFile("part", null, parent); // want shared-permissions
  }

  File optionalOrNull(Optional<File> configured) throws IOException {
    return File.createTempFile("part", null, configured.orElse(null)); // want shared-permissions
  }

  void requireNonNullElse(String configured) {
    new File(Objects.requireNonNullElse(configured, System.getProperty("java.io.tmpdir")), "cache").mkdirs(); // want predictable-name
  }

  void firstWritableCandidate(byte[] data) throws IOException {
    for (String candidate : new String[] {System.getProperty("shop.dir"), System.getProperty("java.io.tmpdir")}) {
      if (candidate != null && new File(candidate).canWrite()) {
        Files.write(Path.of(candidate, "state"), data); // want predictable-name
        return;
      }
    }
  }

  void firstOfStream(byte[] data) throws IOException {
    String root = Stream.of("TMPDIR", "TEMP").map(System::getenv).filter(Objects::nonNull).findFirst().orElseThrow();
    Files.write(Path.of(root, "state"), data); // want predictable-name
  }

  record Layout(Path scratch, Path home) {}
  void recordComponents(byte[] data) throws IOException {
    Layout layout = new Layout(Path.of(System.getProperty("java.io.tmpdir")), Path.of(System.getProperty("user.home")));
    Files.write(layout.home().resolve("state"), data);
    Files.write(layout.scratch().resolve("state"), data); // want predictable-name
  }

  interface Step {
    void apply(Path file) throws IOException;
  }

  private static Path prepared(Step step) throws IOException {
    Path file = Files.createTempFile("body", null);
    step.apply(file);
    return file;
  }

  Path callbackReplaces(InputStream in) throws IOException {
    return prepared(file -> Files.copy(in, file, REPLACE_EXISTING)); // want permission-reset
  }

  private static void save(InputStream in, File target, CopyOption... options) throws IOException {
    Files.copy(in, target.toPath(), options); // want permission-reset
  }

  File optionsForwarded(InputStream in) throws IOException {
    File file = Files.createTempFile("body", null).toFile();
    save(in, file, REPLACE_EXISTING);
    return file;
  }

  private static void require(boolean done, String what) throws IOException {
    if (!done) {
      throw new IOException(what);
    }
  }

  File resultsGoToHelper() throws IOException {
    File dir = File.createTempFile("work", null);
    require(dir.delete(), "delete");
    require(dir.mkdir(), "mkdir"); // want recreate-race
    return dir;
  }

  private static File reserve() throws IOException {
    File file = File.createTempFile("work", null);
    file.delete();
    return file;
  }

  File callerRecreates() throws IOException {
    File dir = reserve();
    dir.mkdirs(); // want recreate-race
    return dir;
  }

  private static File create(boolean directory) throws IOException {
    File file = Files.createTempFile("entry", null).toFile();
    if (directory) {
      file.delete();
      file.mkdir(); // want recreate-race
    }
    return file;
  }

  File directoryByFlag() throws IOException {
    return create(true);
  }

  static class Builder {
    private File dir = new File(System.getProperty("java.io.tmpdir"));
    Builder dir(File dir) {
      this.dir = dir;
      return this;
    }
    File build() throws IOException {
      return File.createTempFile("part", null, dir); // want shared-permissions
    }
  }

  File builderDefault() throws IOException {
    return new Builder().build();
  }

  static class Lazy {
    private File dir;
    private synchronized File dir() throws IOException {
      if (dir == null) {
        dir = Files.createTempDirectory("job").toFile();
      }
      return dir;
    }
    File next() throws IOException {
      return File.createTempFile("part", null, dir());
    }
  }

  static class Journal extends FileOutputStream {
    Journal() throws IOException {
      super(System.getProperty("java.io.tmpdir") + "/journal"); // want predictable-name
    }
  }
}
