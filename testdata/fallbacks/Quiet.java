import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Quiet {
  private static final String FILES = "java.nio.file.Files";
  private static final boolean BY_HELPER = isPresent(FILES);
  private static final boolean BY_BLOCK;
  private static final Class<?> PATH = find();
  private static boolean withDefault = false;
  private static final Maker MAKER = pick();

  static {
    boolean found;
    try {
      Class.forName("java.nio.file.Path");
      found = true;
    } catch (Throwable missing) {
      found = false;
    }
    BY_BLOCK = found;
  }

  static {
    try {
      Class.forName(FILES, false, null);
      withDefault = true;
    } catch (ClassNotFoundException missing) {
      // The default stands.
    }
  }

  public File inTheClause() throws IOException {
    try {
      Class.forName("java.nio.file.Files");
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null);
    }
  }

  public File afterTheTry() throws IOException {
    try {
      Quiet.class.getClassLoader().loadClass("java.nio.file.Files");
      return Files.createTempFile("job", null).toFile();
    } catch (ClassNotFoundException missing) {
      System.err.println("no NIO");
    }
    return new File(System.getProperty("java.io.tmpdir"), "job");
  }

  public File byFlags() throws IOException {
    if (!BY_HELPER || !BY_BLOCK || !withDefault || PATH == null || !Runtimes.HAS_NIO) {
      return oldDirectory();
    }
    return Files.createTempDirectory("job").toFile();
  }

  public java.util.concurrent.Callable<File> inALambda() {
    return () -> BY_BLOCK ? Files.createTempFile("job", null).toFile() : File.createTempFile("job", null);
  }

  public Object thrownByAHelper() throws Exception {
    try {
      return byReflection();
    } catch (ClassNotFoundException missing) {
      return oldDirectory();
    } catch (InvocationTargetException failed) {
      throw new IOException(failed);
    }
  }

  public void throughAClass(byte[] data) throws IOException {
    Path file = MAKER.make().toPath();
    try {
      Files.write(file, data);
    } finally {
      Files.delete(file);
    }
  }

  private static Object byReflection() throws ClassNotFoundException, NoSuchMethodException, IllegalAccessException, InvocationTargetException {
    return Class.forName(FILES).getMethod("toString").invoke(null);
  }

  private static boolean isPresent(String name) {
    try {
      return Class.forName(name) != null;
    } catch (ClassNotFoundException | LinkageError missing) {
      return false;
    }
  }

  private static Class<?> find() {
    try {
      return Class.forName("java.nio.file.Path");
    } catch (Exception missing) {
      return null;
    }
  }

  @SuppressWarnings("all")
  private static File oldDirectory() throws IOException {
    File directory = oldName();
    directory.delete();
    directory.mkdir();
    return directory;
  }

  private static File oldName() throws IOException {
    return File.createTempFile("job", null);
  }

  private static Maker pick() {
    try {
      Class.forName("java.nio.file.Path");
      return new NewMaker();
    } catch (ClassNotFoundException missing) {
      return Boolean.getBoolean("fixed") ? new FixedMaker() : new OldMaker();
    }
  }

  private interface Maker {
    File make() throws IOException;
  }

  private static final class NewMaker implements Maker {
    public File make() throws IOException {
      return Files.createTempFile("job", null).toFile();
    }
  }

  private static final class OldMaker implements Maker {
    public File make() throws IOException {
      return oldName();
    }
  }

  static final class FixedMaker implements Maker {
    public File make() throws IOException {
      File file = new File("/tmp/job");
      file.createNewFile();
      return file;
    }
  }
}
