package io.github.tempaudit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real git repository on the branch main, with a shell in it. */
final class Repository {
  /** A body with a {@code shared-permissions} warning and nothing else. */
  static final String READABLE =
      """
      File f = File.createTempFile("abc", null);
      try { Files.write(f.toPath(), data); } finally { f.delete(); }""";

  /** A body that leaks only on an exception, which is a note; without its last line, a warning. */
  static final String LEAKS_ON_FAILURE =
      """
      Path p = Files.createTempFile("abc", null);
      Files.write(p, data);
      Files.delete(p);""";

  final Path root;
  final Shell shell;

  Repository(Path root) throws IOException, InterruptedException {
    this.root = Files.createDirectories(root);
    shell = new Shell(root);
    shell.set("GIT_CONFIG_GLOBAL", "/dev/null");
    shell.set("GIT_CONFIG_NOSYSTEM", "1");
    for (String role : new String[] {"AUTHOR", "COMMITTER"}) {
      shell.set("GIT_" + role + "_NAME", "test");
      shell.set("GIT_" + role + "_EMAIL", "test@example.invalid");
    }
    shell.output("git init -q -b main");
  }

  /** Writes a class with one method, whose body starts on line 3. */
  void method(String file, String body) throws IOException {
    type(file, "void run(byte[] data) throws IOException {\n" + body + "\n}");
  }

  /** Writes a class whose members start on line 2. */
  void type(String file, String members) throws IOException {
    String name = file.substring(file.lastIndexOf('/') + 1).replace(".java", "");
    write(
        file,
        "import java.io.*; import java.nio.file.*; class " + name + " {\n" + members + "\n}\n");
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(root.resolve(file));
    if (!text.contains(from)) {
      throw new AssertionError(file + " does not hold " + from);
    }
    write(file, text.replace(from, to));
  }

  void commit() throws IOException, InterruptedException {
    shell.output("git add -A && git commit -q -m change");
  }

  Run check(String arguments) throws IOException, InterruptedException {
    return shell.run("tempaudit check --format concise " + arguments);
  }
}
