package io.github.tempaudit.core.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a repository's own files say about ignoring. They are read directly, since running git would
 * run the commands in the repository's configuration.
 */
final class GitRepository {
  private static final int MAX_BYTES = 16 << 20;
  private static final Set<String> TRUE = Set.of("true", "yes", "on", "1");

  private final Path workTree;
  private final Path gitDirectory;
  private final Path commonDirectory;
  private final Map<String, String> coreSettings;
  private @Nullable GitIndex index;

  GitRepository(Path workTree) {
    this.workTree = workTree;
    // In a linked worktree or a submodule, .git is a file that points to the directory.
    Path dotGit = workTree.resolve(".git");
    this.gitDirectory = pointedTo(dotGit, "gitdir:", dotGit);
    this.commonDirectory = pointedTo(gitDirectory.resolve("commondir"), "", gitDirectory);
    this.coreSettings = coreSettings(commonDirectory.resolve("config"));
  }

  boolean ignoresCase() {
    return TRUE.contains(coreSettings.getOrDefault("ignorecase", "").toLowerCase(Locale.ROOT));
  }

  /** The files whose patterns apply from the top, weakest first. None is in the user's home. */
  List<Path> excludeFiles() {
    List<Path> files = new ArrayList<>();
    String configured = coreSettings.get("excludesfile");
    if (configured != null && !configured.startsWith("~")) {
      files.add(resolve(workTree, configured, workTree));
    }
    files.add(commonDirectory.resolve("info").resolve("exclude"));
    return files;
  }

  Path indexFile() {
    return gitDirectory.resolve("index");
  }

  /** Read when first asked for, which most scans never do. */
  GitIndex index() {
    if (index == null) {
      index = GitIndex.read(indexFile(), ignoresCase());
    }
    return index;
  }

  private static Path pointedTo(Path pointer, String prefix, Path otherwise) {
    List<String> lines = lines(pointer);
    return !lines.isEmpty() && lines.get(0).startsWith(prefix)
        ? resolve(pointer.resolveSibling(""), lines.get(0).substring(prefix.length()), otherwise)
        : otherwise;
  }

  private static Path resolve(Path directory, String name, Path otherwise) {
    try {
      return directory.resolve(name.strip());
    } catch (InvalidPathException e) {
      return otherwise;
    }
  }

  /** The settings of the section {@code [core]}, by their names in lower case. */
  private static Map<String, String> coreSettings(Path config) {
    Map<String, String> settings = new HashMap<>();
    boolean inCore = false;
    for (String written : lines(config)) {
      String line = plain(written);
      if (line.startsWith("[")) {
        inCore = line.equalsIgnoreCase("[core]");
      } else if (inCore) {
        String[] parts = line.split("=", 2);
        settings.put(
            parts[0].strip().toLowerCase(Locale.ROOT),
            parts.length > 1 ? parts[1].strip() : "true");
      }
    }
    return settings;
  }

  /** The line without its comment, its quotes and its escapes. */
  private static String plain(String line) {
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '#' || c == ';')) {
        break;
      } else {
        plain.append(c == '\\' && i + 1 < line.length() ? line.charAt(++i) : c);
      }
    }
    return plain.toString().strip();
  }

  /** None for a file that cannot be read: more is scanned then, and nothing is lost. */
  static List<String> lines(Path file) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      String text = bytes.length > MAX_BYTES ? "" : new String(bytes, UTF_8);
      return List.of(text.replace("\uFEFF", "").replace("\r\n", "\n").split("\n", -1));
    } catch (IOException e) {
      return List.of();
    }
  }
}
