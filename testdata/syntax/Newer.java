// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

public class Newer {
  File switchExpression(int kind) throws IOException {
    File parent = switch (kind) {
      case 0, 1 -> new File("data");
      default -> new File(System.getProperty("java.io.tmpdir"));
    };
    return File.createTempFile("part", null, parent); // want shared-permissions
  }

  File yieldThroughFinally(int kind) throws IOException {
    File parent = switch (kind) {
      case 0: try {
        yield new File(System.getProperty("java.io.tmpdir"));
      } finally {
        System.out.println(kind);
      }
      default: yield new File("data");
    };
    return File.createTempFile("part", null, parent); // want shared-permissions
  }

  void instanceofPattern() {
    Object root = System.getProperties().get("java.io.tmpdir");
    if (!(root instanceof String path)) {
      return;
    }
    new File(path, "store").mkdirs(); // want predictable-name
  }

  record Spool(File dir) {
    Spool {
      if (dir == null) {
        dir = new File(System.getProperty("java.io.tmpdir"));
      }
    }
    File next() throws IOException {
      return File.createTempFile("job", null, dir); // want shared-permissions
    }
  }

  void textBlock(byte[] data) throws IOException {
    String root = """
        /tmp""";
    String name = "state.bin";
    Files.write(Path.of(root, name), data); // want predictable-name
  }

  File localEnumAndRecord() throws IOException {
    enum Kind {
      PAGE
    }
    record Name(Kind kind) {}
    return File.createTempFile(new Name(Kind.PAGE).toString(), null); // want shared-permissions
  }

  File localClass() throws IOException {
    File root = new File(System.getProperty("java.io.tmpdir"));
    class Maker {
      File make() throws IOException {
        return File.createTempFile("part", null, root); // want shared-permissions
      }
    }
    return new Maker().make();
  }

  void unnamedVariables(List<String> items) {
    for (var _ : items) {
      try (var _ = new FileWriter(System.getProperty("java.io.tmpdir") + "/items")) { // want predictable-name
        System.out.println("opened");
      } catch (IOException _) {
        return;
      }
    }
  }

  static class Prologue extends FileWriter {
    Prologue(int id) throws IOException {
      var file = new File(System.getProperty("java.io.tmpdir"), "log-" + id); // want predictable-name
      super(file);
    }
  }

  enum Format {
    PDF {
      @Override
      File create() throws IOException {
        return File.createTempFile("doc", ".pdf"); // want shared-permissions
      }
    };
    abstract File create() throws IOException;
  }

  interface Spools {
    private static File next() throws IOException {
      return File.createTempFile("job", null); // want shared-permissions
    }
    static File first() throws IOException {
      return next();
    }
  }

  final Callable<File> inFieldLambda = () -> File.createTempFile("part", null); // want shared-permissions
  File calledLater() throws Exception {
    return inFieldLambda.call();
  }

  void assignmentAsValue() throws IOException {
    File dir;
    File alias;
    (alias = dir = File.createTempFile("work", null)).delete();
    alias.mkdir(); // want recreate-race
  }

  File explicitTypeArguments() throws IOException {
    return File.createTempFile("part", null, Optional.<File>of(new File(System.getProperty("java.io.tmpdir"))).get()); // want shared-permissions
  }

  interface Opener {
    Writer open(String name) throws IOException;
  }

  Writer constructorReference() throws IOException {
    Opener opener = FileWriter::new;
    return opener.open(System.getProperty("java.io.tmpdir") + "/state"); // want predictable-name
  }
}
