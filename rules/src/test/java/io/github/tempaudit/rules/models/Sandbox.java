package io.github.tempaudit.rules.models;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Lays out what a call is to find, each time in a new directory below {@code root}. */
record Sandbox(Path root) {
  /** No umask gives a new file either of these, so they show where a mode came from. */
  static final String TARGET_MODE = "rwx------";

  static final String SOURCE_MODE = "rwxr-----";
  static final String CONTENT = "as before";

  /** A name that nothing has, in a directory that exists. */
  Path vacant() throws IOException {
    return Files.createTempDirectory(root, "scene").resolve("entry");
  }

  Path withoutParent() throws IOException {
    return vacant().resolve("above").resolve("entry");
  }

  Path file(String mode) throws IOException {
    Path file = Files.writeString(vacant(), CONTENT);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  Path directory() throws IOException {
    return Files.createDirectory(vacant());
  }

  /** A directory with the files {@code top.txt} and {@code below/deep.txt}. */
  Path tree() throws IOException {
    Path tree = directory();
    Files.writeString(tree.resolve("top.txt"), CONTENT);
    Files.writeString(Files.createDirectory(tree.resolve("below")).resolve("deep.txt"), CONTENT);
    return tree;
  }

  Path linkTo(Path target) throws IOException {
    return Files.createSymbolicLink(vacant(), target);
  }

  /** A tree in which {@code below/link} leads to another directory. */
  Path treeWithLinkTo(Path target) throws IOException {
    Path tree = tree();
    Files.createSymbolicLink(tree.resolve("below").resolve("link"), target);
    return tree;
  }

  String defaultMode(boolean directory) throws IOException {
    return mode(directory ? directory() : Files.createFile(vacant()));
  }

  static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(
        Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS));
  }

  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Does now, for the paths below a directory, what the JVM would do at exit. */
  static void exit(Path directory) throws ReflectiveOperationException {
    Class<?> hook = Class.forName("java.io.DeleteOnExitHook");
    Field files = hook.getDeclaredField("files");
    files.setAccessible(true);
    synchronized (hook) {
      Set<?> registered = (Set<?>) files.get(null);
      List<Object> names = new ArrayList<>(registered);
      Collections.reverse(names);
      for (Object name : names) {
        Path path = Path.of(name.toString());
        if (path.startsWith(directory) && registered.remove(name)) {
          path.toFile().delete();
        }
      }
    }
  }
}
