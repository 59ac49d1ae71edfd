// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class Scopes {
  static class Shadowed {
    private final String dir = System.getProperty("java.io.tmpdir");
    void parameter(byte[] data) throws IOException {
      String dir = System.getProperty("user.home");
      Files.write(Path.of(dir, "state"), data);
      Files.write(Path.of(this.dir, "state"), data); // want predictable-name
    }
  }

  static class Outer {
    private final String base = System.getProperty("java.io.tmpdir");
    class Inner {
      private final String base = "data";
      void open() {
        new File(base, "store").mkdirs();
        new File(Outer.this.base, "store").mkdirs(); // want predictable-name
      }
    }
  }

  static class BlockScoped {
    private final String dir = "data";
    void open() {
      if (dir.isEmpty()) {
        String dir = System.getProperty("java.io.tmpdir");
        System.out.println(dir);
      }
      new File(dir, "store").mkdirs();
    }
  }

  static class OwnSystem {
    static class System {
      static String getProperty(String key) {
        return "data";
      }
    }
    void open() {
      new File(System.getProperty("java.io.tmpdir"), "store").mkdirs();
    }
  }

  static class OwnUuid {
    static class UUID {
      static String randomUUID() {
        return "u" + System.nanoTime();
      }
    }
    void open() {
      new File(System.getProperty("java.io.tmpdir"), UUID.randomUUID()).mkdirs(); // want predictable-name
    }
  }

  static class InheritsStatic extends File {
    InheritsStatic() {
      super("data");
    }
    File next() throws IOException {
      return createTempFile("part", null); // want shared-permissions
    }
  }

  File staticThroughInstance(File any) throws IOException {
    return any.createTempFile("part", null); // want shared-permissions
  }

  interface Vault {
    String createTempFile(String prefix, String suffix);
  }

  String sameMethodName(Vault vault) {
    return vault.createTempFile("part", ".bin");
  }

  void fullyQualified(byte[] data) throws java.io.IOException {
    java.nio.file.Files.write(java.nio.file.Paths.get(java.lang.System.getProperty("java.io.tmpdir"), "state"), data); // want predictable-name
  }

  static class Parent {
    String base() {
      return System.getProperty("java.io.tmpdir");
    }
  }

  static class Child extends Parent {
    @Override
    String base() {
      return "data";
    }
    void open() {
      new File(base(), "store").mkdirs();
      new File(super.base(), "store").mkdirs(); // want predictable-name
    }
  }

  void anotherProperty() {
    new File(System.getProperty("java.io.tmpdir.backup"), "store").mkdirs();
  }

  File unicodeEscape() throws IOException {
    return File.create\u0054empFile("part", null); // want shared-permissions
  }

  void keyInPieces() {
    new File(System.getProperty("java.io" + ".tmpdir"), "store").mkdirs(); // want predictable-name
  }
}
