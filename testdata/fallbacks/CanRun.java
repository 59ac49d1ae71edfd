// rules: shared-permissions
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class CanRun {
  private static boolean switchable = Runtimes.hasNio();
  private static boolean setLate;
  private static final File EARLY = early();
  private static final boolean AFTER_EARLY = Runtimes.hasNio();
  private static final boolean WITH_OPTION = Runtimes.hasNio() && Boolean.getBoolean("nio");
  static boolean open = Runtimes.hasNio();

  public File libraryClass() throws Exception {
    try {
      Class.forName("org.acme.Fast");
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File androidClass() throws Exception {
    try {
      Class.forName("android.os.Build");
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File misspelt() throws Exception {
    try {
      Class.forName("java.nio.file.Filez");
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File twoProbes(String name) throws Exception {
    try {
      Class.forName("java.nio.file.Files");
      Class.forName(name);
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File alsoRealWork() throws Exception {
    try {
      Class.forName("java.nio.file.Files");
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException | IOException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File anyException() throws Exception {
    try {
      Class.forName("java.nio.file.Files");
      return Files.createTempFile("job", null).toFile();
    } catch (Exception missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File unchecked() throws Exception {
    try {
      Class.forName("java.nio.file.Files");
      return Files.createTempFile("job", null).toFile();
    } catch (RuntimeException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File unseenWork() throws Exception {
    try {
      Class.forName("java.nio.file.Files");
      return org.acme.Disk.make();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  public File helperThatThrows() throws Exception {
    try {
      probeAndThrow();
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  private static void probeAndThrow() throws Exception {
    Class.forName("java.nio.file.Files");
    if (Boolean.getBoolean("old")) {
      throw new ClassNotFoundException();
    }
  }

  public static void switchOff() {
    Runnable later = () -> switchable = false;
    later.run();
  }

  public static void setUp() {
    setLate = Runtimes.hasNio();
  }

  public File flagThatChanges() throws IOException {
    return switchable ? null : File.createTempFile("job", null); // want shared-permissions
  }

  public File flagThatMayBeUnset() throws IOException {
    return setLate ? null : File.createTempFile("job", null); // want shared-permissions
  }

  private static File early() throws IOException {
    return AFTER_EARLY ? null : File.createTempFile("job", null); // want shared-permissions
  }

  public File flagWithAnOption() throws IOException {
    return WITH_OPTION ? null : File.createTempFile("job", null); // want shared-permissions
  }

  public File flagThatOthersCanSet() throws IOException {
    return open ? null : File.createTempFile("job", null); // want shared-permissions
  }

  public Object[] fallbacks() throws IOException {
    if (Runtimes.hasNio()) {
      return null;
    }
    return new Object[] {
      notPrivate(), alsoLive(), referenced(), annotated(),
      new Exported(), new UsedElsewhere(), new Extended()
    };
  }

  public Object[] live() throws Exception {
    java.util.concurrent.Callable<File> task = this::referenced;
    return new Object[] {alsoLive(), task, new Child()};
  }

  File notPrivate() throws IOException {
    return File.createTempFile("job", null); // want shared-permissions
  }

  private File alsoLive() throws IOException {
    return File.createTempFile("job", null); // want shared-permissions
  }

  private File referenced() throws IOException {
    return File.createTempFile("job", null); // want shared-permissions
  }

  @jakarta.annotation.PostConstruct
  private File annotated() throws IOException {
    return File.createTempFile("job", null); // want shared-permissions
  }

  public static class Exported {
    public File make() throws IOException {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  static class UsedElsewhere {
    public File make() throws IOException {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  private static class Extended {
    public File make() throws IOException {
      return File.createTempFile("job", null); // want shared-permissions
    }
  }

  private static class Child extends Extended {}
}
