package io.github.tempaudit.core.support;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** What a file is apart from its content, and would lose if another were renamed over it. */
final class FileIdentity {
  private FileIdentity() {}

  /** Throws, with the reason, unless the draft can take the file's place and lose nothing. */
  static void requireKept(Path file, Path draft) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      if ((Integer) Files.getAttribute(file, "unix:nlink") > 1) {
        throw refusal(file, "it has other hard links, which would keep the old text");
      } else if (differ(file, draft, "unix:uid,gid")) {
        throw refusal(file, "its owner or group would change");
      } else if (differ(file, draft, "unix:mode")) {
        throw refusal(file, "its permissions would change");
      }
    }
    Map<String, Object> kept = extendedAttributes(draft);
    for (Map.Entry<String, Object> attribute : extendedAttributes(file).entrySet()) {
      if (!Objects.deepEquals(attribute.getValue(), kept.get(attribute.getKey()))) {
        throw refusal(file, "its extended attributes would be lost");
      }
    }
  }

  private static boolean differ(Path file, Path draft, String attributes) throws IOException {
    return !Files.readAttributes(file, attributes).equals(Files.readAttributes(draft, attributes));
  }

  private static Map<String, Object> extendedAttributes(Path file) {
    try {
      return Files.readAttributes(file, "user:*");
    } catch (IOException | UnsupportedOperationException e) {
      return Map.of(); // The file system has none.
    }
  }

  private static FileSystemException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason + "; apply a patch instead");
  }
}
