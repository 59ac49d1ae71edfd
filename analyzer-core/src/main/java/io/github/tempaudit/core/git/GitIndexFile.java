package io.github.tempaudit.core.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/** Reads a repository's index (gitformat-index): versions 2 to 4, whole or split. */
final class GitIndexFile {
  /** An entry of a split index that only replaces a shared one has an empty path. */
  record Entry(String path, boolean submodule, boolean skipsWorkTree) {}

  private static final int SIGNATURE = 0x44495243;
  private static final int SPLIT_INDEX_EXTENSION = 0x6C696E6B;
  private static final int MOST_BYTES = 64 << 20;
  private static final int STAT_BYTES = 40;
  private static final int MODE_OFFSET = 24;
  private static final int SUBMODULE_MODE = 0xE000;
  private static final int EXTENDED_FLAG = 0x4000;
  private static final int SKIP_WORKTREE_FLAG = 0x4000;
  private static final int LENGTH_MASK = 0xFFF;

  private final Path file;
  private final int hashBytes;
  private final ByteBuffer in;

  private GitIndexFile(Path file, int hashBytes) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      throw new IOException("no index that can be read: " + file);
    }
    this.file = file;
    this.hashBytes = hashBytes;
    this.in = ByteBuffer.wrap(Files.readAllBytes(file));
  }

  /** The index does not say whether its object names are SHA-1 or SHA-256, so both are tried. */
  static List<Entry> entries(Path file) throws IOException {
    try {
      return new GitIndexFile(file, 20).read();
    } catch (IOException notSha1) {
      return new GitIndexFile(file, 32).read();
    }
  }

  private List<Entry> read() throws IOException {
    try {
      List<Entry> entries = readEntries();
      while (in.remaining() > hashBytes) {
        int extension = in.getInt();
        int size = in.getInt();
        require(size >= 0 && size <= in.remaining());
        int end = in.position() + size;
        if (extension == SPLIT_INDEX_EXTENSION) {
          addShared(entries, end);
        }
        in.position(end);
      }
      require(in.remaining() == hashBytes);
      return entries;
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IOException("a damaged index: " + file, e);
    }
  }

  private List<Entry> readEntries() throws IOException {
    int version = in.getInt() == SIGNATURE ? in.getInt() : 0;
    require(version >= 2 && version <= 4);
    List<Entry> entries = new ArrayList<>();
    byte[] name = new byte[LENGTH_MASK + 1];
    int length = 0;
    for (int left = in.getInt(); left > 0; left--) {
      int start = in.position();
      int mode = in.getInt(start + MODE_OFFSET);
      int flags = in.position(start + STAT_BYTES + hashBytes).getShort();
      int extendedFlags = (flags & EXTENDED_FLAG) == 0 ? 0 : in.getShort();
      length = version == 4 ? length - readOffset() : 0;
      for (byte b = in.get(); b != 0; b = in.get()) {
        name[length++] = b;
      }
      require(Math.min(length, LENGTH_MASK) == (flags & LENGTH_MASK));
      if (version < 4) {
        in.position(start + ((in.position() - start + 7) & ~7));
      }
      entries.add(
          new Entry(
              new String(name, 0, length, UTF_8),
              mode == SUBMODULE_MODE,
              (extendedFlags & SKIP_WORKTREE_FLAG) != 0));
    }
    return entries;
  }

  /** How many bytes to drop from the previous name. */
  private int readOffset() {
    byte b = in.get();
    int value = b & 0x7F;
    while (b < 0) {
      b = in.get();
      value = ((value + 1) << 7) | (b & 0x7F);
    }
    return value;
  }

  private void addShared(List<Entry> entries, int extensionEnd) throws IOException {
    byte[] hash = new byte[hashBytes];
    in.get(hash);
    if (BitSet.valueOf(hash).isEmpty()) {
      return;
    }
    Path sharedFile = file.resolveSibling("sharedindex." + HexFormat.of().formatHex(hash));
    List<Entry> shared = new GitIndexFile(sharedFile, hashBytes).readEntries();
    BitSet deleted = in.position() < extensionEnd ? readBitmap(shared.size()) : new BitSet();
    for (int i = deleted.nextClearBit(0); i < shared.size(); i = deleted.nextClearBit(i + 1)) {
      entries.add(shared.get(i));
    }
  }

  /**
   * An EWAH bitmap: each header word tells of a run of equal words and of literal ones after it.
   */
  private BitSet readBitmap(int size) throws IOException {
    BitSet bits = new BitSet();
    in.position(in.position() + Integer.BYTES);
    int at = 0;
    for (int words = in.getInt(); words > 0; words--) {
      long header = in.getLong();
      long run = (header >>> 1 & 0xFFFFFFFFL) * Long.SIZE;
      require(at + run < (long) size + Long.SIZE);
      bits.set(at, at + (int) run, (header & 1) != 0);
      at += (int) run;
      for (long literals = header >>> 33; literals > 0; literals--, words--) {
        long word = in.getLong();
        for (int bit = 0; bit < Long.SIZE; bit++) {
          bits.set(at++, (word >>> bit & 1) != 0);
        }
      }
    }
    return bits;
  }

  private void require(boolean wellFormed) throws IOException {
    if (!wellFormed) {
      throw new IOException("a damaged index: " + file);
    }
  }
}
