// rules: untrusted-load, predictable-name, hardcoded-tmp
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;

public class Loads {
  void runtimeLoad() {
    Runtime.getRuntime().load(System.getProperty("java.io.tmpdir") + File.separator + System.mapLibraryName("codec")); // want untrusted-load
  }

  void overwrittenThenLoaded(InputStream bundled) throws IOException {
    Path library = Path.of(System.getProperty("java.io.tmpdir"), "libcodec.so");
    try (OutputStream out = Files.newOutputStream(library)) {
      bundled.transferTo(out);
    }
    System.load(library.toString()); // want untrusted-load
  }

  void checksumIsNoGuard(byte[] expected) throws Exception {
    Path library = Path.of(System.getProperty("java.io.tmpdir"), "libcodec.so");
    if (MessageDigest.isEqual(expected, MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(library)))) {
      System.load(library.toString()); // want untrusted-load
    }
  }

  ClassLoader pluginJar() throws IOException {
    URL[] urls = {new File(System.getProperty("java.io.tmpdir"), "plugin.jar").toURI().toURL()};
    return new URLClassLoader(urls); // want untrusted-load
  }

  ClassLoader listedJars() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File jar : new File(System.getProperty("java.io.tmpdir"), "plugins").listFiles()) {
      urls.add(jar.toURI().toURL());
    }
    return URLClassLoader.newInstance(urls.toArray(new URL[0])); // want untrusted-load
  }

  Object serializedSession() throws Exception {
    File saved = new File(System.getProperty("java.io.tmpdir"), "session.ser");
    try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(new FileInputStream(saved)))) { // want untrusted-load
      return in.readObject();
    }
  }

  Process commandLine() throws IOException {
    return Runtime.getRuntime().exec("/bin/bash " + System.getProperty("java.io.tmpdir") + "/install.sh --quiet"); // want untrusted-load
  }

  Process commandArray() throws IOException {
    return Runtime.getRuntime().exec(new String[] {new File(System.getProperty("java.io.tmpdir"), "ffmpeg").getPath(), "-version"}); // want untrusted-load
  }

  Process commandList() throws IOException {
    List<String> command = new ArrayList<>();
    command.add("python3");
    command.add(Path.of(System.getProperty("java.io.tmpdir"), "convert.py").toString());
    return new ProcessBuilder(command).start(); // want untrusted-load
  }

  Process javaJar() throws IOException {
    return new ProcessBuilder().command("java", "-jar", "/tmp/updater.jar").start(); // want untrusted-load
  }

  Process onlyAnOutputArgument() throws IOException {
    return new ProcessBuilder("tar", "-cf", System.getProperty("java.io.tmpdir") + "/backup.tar", ".").start(); // want predictable-name
  }

  void jdkTempFile(byte[] bundled) throws IOException {
    Path library = Files.write(Files.createTempFile("codec", ".so"), bundled);
    System.load(library.toAbsolutePath().toString());
  }

  void exclusiveCreation(byte[] bundled) throws IOException {
    Path library = Path.of(System.getProperty("java.io.tmpdir"), "libcodec.so");
    Files.write(library, bundled, CREATE_NEW);
    System.load(library.toString());
  }

  void ownerChecked(UserPrincipal me) throws IOException {
    Path library = Path.of(System.getProperty("java.io.tmpdir"), "libcodec.so");
    if (!Files.getOwner(library, NOFOLLOW_LINKS).equals(me) || Files.getPosixFilePermissions(library, NOFOLLOW_LINKS).contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException("not ours");
    }
    System.load(library.toString());
  }

  Process scriptInPrivateDirectory(String text) throws IOException {
    Path script = Files.writeString(Files.createTempDirectory("run").resolve("run.sh"), text);
    return new ProcessBuilder("sh", script.toString()).start();
  }
}
