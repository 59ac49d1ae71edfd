package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;

/** A real directory that calls a hook before each operation, to stage a race or a failure. */
class Intercepted extends Directory {
  interface Hook {
    void before(String operation, Path path) throws IOException;
  }

  private final Directory real;
  private final boolean byPath;
  private final Hook hook;

  /** With {@code byPath}, subdirectories are opened as on a platform without handles. */
  Intercepted(Directory real, boolean byPath, Hook hook) {
    super(real.path);
    this.real = real;
    this.byPath = byPath;
    this.hook = hook;
  }

  @Override
  Object identity() throws IOException {
    return real.identity();
  }

  @Override
  boolean isHandle() {
    return real.isHandle();
  }

  @Override
  List<Path> names() throws IOException {
    hook.before("names", path);
    return real.names();
  }

  @Override
  BasicFileAttributes attributes(Path name) throws IOException {
    hook.before("attributes", path.resolve(name));
    BasicFileAttributes attributes = real.attributes(name);
    hook.before("use of attributes", path.resolve(name));
    return attributes;
  }

  @Override
  Directory open(Path name) throws IOException {
    hook.before("open", path.resolve(name));
    Directory opened = real.open(name);
    if (byPath) {
      opened.close();
      opened = new PathDirectory(opened.path);
    }
    return new Intercepted(opened, byPath, hook);
  }

  @Override
  void deleteFile(Path name) throws IOException {
    hook.before("deleteFile", path.resolve(name));
    real.deleteFile(name);
  }

  @Override
  void deleteDirectory(Path name) throws IOException {
    hook.before("deleteDirectory", path.resolve(name));
    real.deleteDirectory(name);
  }

  @Override
  void move(Path name, Directory target, Path newName) throws IOException {
    hook.before("move", path.resolve(name));
    real.move(name, ((Intercepted) target).real, newName);
  }

  @Override
  void setMode(Set<PosixFilePermission> mode) throws IOException {
    hook.before("setMode", path);
    real.setMode(mode);
  }

  @Override
  public void close() throws IOException {
    real.close();
  }
}
