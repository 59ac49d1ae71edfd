package io.github.tempaudit.rules.pages;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempFile;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One run of an example in a sandbox: a temp directory, and a directory outside it. */
final class Trial {
  final Path temp = Path.of(System.getProperty("java.io.tmpdir"));
  final Path outside = temp.resolveSibling("outside");

  private final Class<?> example;
  private final Set<String> harms = new TreeSet<>();

  /** Stands for the code that an example hands its path to. */
  interface Visitor {
    void visit(Path path) throws IOException;
  }

  Trial(Class<?> example) throws IOException {
    // Both are emptied afterwards, which must never befall a real temp directory.
    if (!below(outside).isEmpty() || !below(temp).isEmpty()) {
      throw new IllegalStateException(temp + " is not an empty sandbox");
    }
    this.example = example;
  }

  Optional<Method> method(String name) {
    return Stream.of(example.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .findAny();
  }

  Object call(String name, Object... arguments) throws IOException {
    Method method = method(name).orElseThrow(() -> new AssertionError("no method " + name));
    method.setAccessible(true);
    try {
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Visits the entry that a factory returns, and then removes it as its caller must. */
  void own(Object entry, Visitor visitor) throws IOException {
    visitor.visit(
        entry instanceof TempDir dir
            ? dir.path()
            : entry instanceof TempFile file ? file.path() : (Path) entry);
    if (entry instanceof Closeable handle) {
      handle.close();
    } else {
      Files.delete((Path) entry);
    }
  }

  void harm(String harm, boolean observed) {
    if (observed) {
      harms.add(harm);
    }
  }

  /** Whether the modes let any user read the entry, having come as far as the temp directory. */
  boolean isOpenToOthers(Path entry) throws IOException {
    for (Path above = entry.getParent(); !above.equals(temp); above = above.getParent()) {
      if (!Files.getPosixFilePermissions(above).contains(PosixFilePermission.OTHERS_EXECUTE)) {
        return false;
      }
    }
    return Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OTHERS_READ);
  }

  /** The harms that were observed, leftovers included. Empties the sandbox for the next trial. */
  Set<String> finish() throws IOException {
    List<Path> left = below(temp);
    long files = left.stream().filter(entry -> !Files.isDirectory(entry, NOFOLLOW_LINKS)).count();
    harm("leaves " + files + " file(s)", !left.isEmpty());
    for (Path entry : Stream.concat(left.stream(), below(outside).stream()).toList()) {
      Files.delete(entry);
    }
    return harms;
  }

  private static List<Path> below(Path directory) throws IOException {
    try (Stream<Path> entries = Files.walk(directory)) {
      return entries.skip(1).sorted(Comparator.reverseOrder()).toList();
    }
  }
}
