package io.github.tempaudit.safetemp.benchmark;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The ways to create, write and remove that are compared. */
enum Side {
  SAFE_TEMP {
    @Override
    void file(byte[] content) throws IOException {
      try (TempFile file = TempFile.create()) {
        if (content.length > 0) {
          file.newOutputStream().write(content);
        }
      }
    }

    @Override
    void dir(List<String> names, byte[] content) throws IOException {
      try (TempDir dir = TempDir.create()) {
        for (String name : names) {
          try (OutputStream out = dir.newOutputStream(name)) {
            out.write(content);
          }
        }
      }
    }
  },

  /** The same safe steps: a real path, names checked for escapes and links, removal by handle. */
  JDK_SAME_STEPS {
    @Override
    Path createDirectory() throws IOException {
      return super.createDirectory().toRealPath();
    }

    @Override
    Path resolve(Path dir, String name) throws IOException {
      Path path = dir.resolve(name).normalize();
      if (!dir.equals(path.getParent()) || Files.isSymbolicLink(path)) {
        throw new IOException(name + " leads out of " + dir);
      }
      return path;
    }

    @Override
    void deleteTree(Path top) throws IOException {
      try (DirectoryStream<Path> parent = Files.newDirectoryStream(top.getParent())) {
        if (parent instanceof SecureDirectoryStream) {
          deleteByHandle((SecureDirectoryStream<Path>) parent, top.getFileName());
        } else {
          super.deleteTree(top);
        }
      }
    }
  },

  /** The usual JDK code, which does less: it checks no name, and removes by path. */
  JDK_PLAIN,

  /** The call that a TempFile replaces, for each file, with no directory around it. */
  CREATE_TEMP_FILE {
    @Override
    void file(byte[] content) throws IOException {
      Path file = Files.createTempFile("tmp-", "");
      try {
        fill(file, content);
      } finally {
        Files.delete(file);
      }
    }

    @Override
    void dir(List<String> names, byte[] content) throws IOException {
      List<Path> files = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        files.add(Files.createTempFile("tmp-", ""));
        fill(files.get(i), content);
      }
      for (Path file : files) {
        Files.delete(file);
      }
    }
  };

  void file(byte[] content) throws IOException {
    Path dir = createDirectory();
    try {
      fill(Files.createTempFile(dir, "tmp-", ""), content);
    } finally {
      deleteTree(dir);
    }
  }

  void dir(List<String> names, byte[] content) throws IOException {
    Path dir = createDirectory();
    try {
      for (String name : names) {
        Files.write(resolve(dir, name), content);
      }
    } finally {
      deleteTree(dir);
    }
  }

  Path createDirectory() throws IOException {
    return Files.createTempDirectory("tmp-");
  }

  Path resolve(Path dir, String name) throws IOException {
    return dir.resolve(name);
  }

  void deleteTree(Path top) throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.delete(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path dir, IOException failure)
              throws IOException {
            Files.delete(dir);
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** Without content the file is not even opened, which leaves creation and removal alone. */
  private static void fill(Path file, byte[] content) throws IOException {
    if (content.length > 0) {
      // Without truncation, which costs more than all the rest on ext4.
      Files.write(file, content, WRITE);
    }
  }

  private static void deleteByHandle(SecureDirectoryStream<Path> parent, Path name)
      throws IOException {
    if (!parent
        .getFileAttributeView(name, BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .readAttributes()
        .isDirectory()) {
      parent.deleteFile(name);
      return;
    }
    try (SecureDirectoryStream<Path> dir = parent.newDirectoryStream(name, NOFOLLOW_LINKS)) {
      for (Path entry : dir) {
        deleteByHandle(dir, entry.getFileName());
      }
    }
    parent.deleteDirectory(name);
  }
}
