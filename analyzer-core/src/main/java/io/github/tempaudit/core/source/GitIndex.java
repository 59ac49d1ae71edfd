package io.github.tempaudit.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * The Java files that a repository tracks, read from its index (gitformat-index, versions 2 to 4)
 * when first asked. Running git instead would run the commands in the repository's configuration.
 */
final class GitIndex {
  private static final int SIGNATURE = 0x44495243;
  private static final int STAT_BYTES = 40;
  private static final int EXTENDED_FLAG = 0x4000;
  private static final int LENGTH_MASK = 0xFFF;
  private static final int SPLIT_INDEX_EXTENSION = 0x6C696E6B;
  private static final String POINTER = "gitdir:";

  private final Path dotGit;
  private final Set<String> tracked = new HashSet<>();
  private boolean loaded;
  private boolean understood;

  GitIndex(Path dotGit) {
    this.dotGit = dotGit;
  }

  /** True for every file if the index cannot be understood, so that none is lost. */
  boolean mayTrack(String path) {
    if (!loaded) {
      loaded = true;
      try {
        Path index = gitDirectory().resolve("index");
        // The index does not say whether its object names are SHA-1 or SHA-256.
        understood = !Files.isRegularFile(index) || read(index, 20) || read(index, 32);
      } catch (IOException | InvalidPathException e) {
        understood = false;
      }
    }
    return !understood || tracked.contains(path);
  }

  /** In a linked worktree or a submodule, .git is a file that points to the directory. */
  private Path gitDirectory() throws IOException {
    String pointer = Files.isRegularFile(dotGit) ? Files.readString(dotGit) : "";
    return pointer.startsWith(POINTER)
        ? dotGit.resolveSibling(pointer.substring(POINTER.length()).strip())
        : dotGit;
  }

  private boolean read(Path index, int hashBytes) {
    tracked.clear();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(index)))) {
      int version = in.readInt() == SIGNATURE ? in.readInt() : 0;
      if (version < 2 || version > 4) {
        return false;
      }
      byte[] name = new byte[16 * LENGTH_MASK];
      int length = 0;
      for (int entries = in.readInt(); entries > 0; entries--) {
        in.skipNBytes(STAT_BYTES + hashBytes);
        int flags = in.readUnsignedShort();
        int moreFlags = (flags & EXTENDED_FLAG) == 0 ? 0 : 2;
        in.skipNBytes(moreFlags);
        length = version == 4 ? length - readOffset(in) : 0;
        for (byte b = in.readByte(); b != 0; b = in.readByte()) {
          name[length++] = b;
        }
        if (length == 0 || Math.min(length, LENGTH_MASK) != (flags & LENGTH_MASK)) {
          return false;
        }
        if (version < 4) {
          in.skipNBytes(7 - (STAT_BYTES + hashBytes + 2 + moreFlags + length) % 8);
        }
        String path = new String(name, 0, length, UTF_8);
        if (path.endsWith(".java")) {
          tracked.add(path);
        }
      }
      return in.readInt() != SPLIT_INDEX_EXTENSION;
    } catch (IOException | IndexOutOfBoundsException e) {
      return false;
    }
  }

  /** How many bytes to drop from the previous name. */
  private static int readOffset(DataInputStream in) throws IOException {
    int b = in.readUnsignedByte();
    int value = b & 0x7F;
    while (b >= 0x80) {
      b = in.readUnsignedByte();
      value = ((value + 1) << 7) | (b & 0x7F);
    }
    return value;
  }
}
