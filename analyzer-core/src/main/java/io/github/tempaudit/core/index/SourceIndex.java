package io.github.tempaudit.core.index;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.SourceReader;
import io.github.tempaudit.core.source.UnreadableSourceException;
import io.github.tempaudit.core.source.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Answers which files are worth reading, from one pass over all of them that keeps no text. An
 * answer may hold files that do not match, but misses none that does. Lists are in name order.
 * Thread-safe.
 */
public final class SourceIndex {
  private static final int FILES_PER_TASK = 64;
  private static final int[] NO_KEYS = {};

  private final List<SourceEntry> files;
  private final boolean[] seeds;
  private int[][] keysOfFiles;
  private @Nullable Postings postings;
  private final Map<String, Optional<SourceFile>> loaded = new ConcurrentHashMap<>();
  private final Map<String, Gap> gaps = new ConcurrentHashMap<>();

  private final Needles needles;
  private final FileCache cache;

  /** The keys that were asked for together; recorded only if there will be another scan. */
  private final Set<List<Integer>> queries = ConcurrentHashMap.newKeySet();

  /** What one pass over a file finds. */
  private static final class Indexed {
    final boolean seed;
    final int[] keys;

    Indexed(FileIndexer indexer, SourceEntry entry) throws UnreadableSourceException {
      seed = indexer.scan(entry);
      keys = indexer.drainKeys();
    }
  }

  private SourceIndex(List<SourceEntry> files, Needles needles, FileCache cache) {
    this.needles = needles;
    this.cache = cache;
    List<SourceEntry> sorted = new ArrayList<>(files);
    sorted.sort(Comparator.comparing(SourceEntry::name));
    this.files = List.copyOf(sorted);
    this.seeds = new boolean[sorted.size()];
    this.keysOfFiles = new int[sorted.size()][];
  }

  public static SourceIndex build(
      List<SourceEntry> files, Collection<String> needles, int threads, Progress progress) {
    return build(files, needles, threads, progress, FileCache.disabled());
  }

  /** The same, with a cache that has only been used with these needles. */
  public static SourceIndex build(
      List<SourceEntry> files,
      Collection<String> needles,
      int threads,
      Progress progress,
      FileCache cache) {
    SourceIndex index = new SourceIndex(files, new Needles(needles), cache);
    List<Integer> starts = new ArrayList<>();
    for (int start = 0; start < files.size(); start += FILES_PER_TASK) {
      starts.add(start);
    }
    Queue<FileIndexer> idle = new ConcurrentLinkedQueue<>();
    AtomicInteger done = new AtomicInteger();
    Workers.map(
        starts,
        threads,
        start -> {
          int end = Math.min(start + FILES_PER_TASK, files.size());
          FileIndexer indexer = idle.poll();
          indexer = indexer != null ? indexer : new FileIndexer(index.needles);
          index.scan(start, end, indexer);
          idle.add(indexer);
          progress.update("reading", done.addAndGet(end - start), files.size());
          return end;
        });
    return index;
  }

  private void scan(int start, int end, FileIndexer indexer) {
    for (int i = start; i < end; i++) {
      SourceEntry entry = files.get(i);
      try {
        Indexed found = indexed(entry, indexer);
        seeds[i] = found.seed;
        keysOfFiles[i] = found.keys;
      } catch (UnreadableSourceException e) {
        keysOfFiles[i] = NO_KEYS;
        gaps.put(entry.name(), e.gap(entry));
        loaded.put(entry.name(), Optional.empty());
      }
    }
  }

  private Indexed indexed(SourceEntry entry, FileIndexer indexer) throws UnreadableSourceException {
    return cache.get(entry, Indexed.class, () -> new Indexed(indexer, entry));
  }

  public FileCache cache() {
    return cache;
  }

  /**
   * Whether any answer so far would differ if this file replaced the indexed one of the same name.
   * The cache must be enabled.
   */
  public boolean dependsOn(SourceEntry edited) {
    int at = Collections.binarySearch(files, edited, Comparator.comparing(SourceEntry::name));
    if (at < 0) {
      return false;
    }
    try {
      Optional<SourceFile> read = loaded.get(edited.name());
      if (read != null) {
        return read.isEmpty() || !read.get().text().equals(text(edited).text());
      }
      Indexed now = indexed(edited, new FileIndexer(needles));
      Set<Integer> had = boxed(keysOfFiles[at]);
      Set<Integer> has = boxed(now.keys);
      return now.seed != seeds[at]
          || (!had.equals(has)
              && queries.stream().anyMatch(keys -> had.containsAll(keys) != has.containsAll(keys)));
    } catch (UnreadableSourceException e) {
      return true;
    }
  }

  private static Set<Integer> boxed(int[] keys) {
    return Arrays.stream(keys).boxed().collect(Collectors.toSet());
  }

  public List<SourceEntry> all() {
    return files;
  }

  /** The files that hold a needle within an identifier or a literal, its quotes included. */
  public List<SourceEntry> seeds() {
    BitSet found = new BitSet();
    for (int i = 0; i < seeds.length; i++) {
      found.set(i, seeds[i]);
    }
    return entries(found);
  }

  /** The files whose code may hold all of these identifiers. */
  public List<SourceEntry> mentioning(String... identifiers) {
    return filesWith(mentions(identifiers));
  }

  /** The files that may declare a class, interface, enum or record of this name, at any depth. */
  public List<SourceEntry> declaringType(String simpleName) {
    return filesWith(List.of(key(simpleName, Keys.DECLARED)));
  }

  /** The files that may declare such a type and may also hold all of these identifiers. */
  public List<SourceEntry> declaringType(String simpleName, String[] identifiers) {
    List<Integer> keys = mentions(identifiers);
    keys.add(0, key(simpleName, Keys.DECLARED));
    return filesWith(keys);
  }

  /** The files that may declare a type that extends or implements one of this name. */
  public List<SourceEntry> extending(String simpleName) {
    return filesWith(List.of(key(simpleName, Keys.EXTENDED)));
  }

  /** The file's text, the same instance every time; if it is empty, {@link #gaps} says why. */
  public Optional<SourceFile> load(SourceEntry entry) {
    return loaded.computeIfAbsent(entry.name(), name -> read(entry));
  }

  /** The files that could not be read so far. */
  public List<Gap> gaps() {
    List<Gap> sorted = new ArrayList<>(gaps.values());
    sorted.sort(null);
    return List.copyOf(sorted);
  }

  private Optional<SourceFile> read(SourceEntry entry) {
    try {
      return Optional.of(text(entry));
    } catch (UnreadableSourceException e) {
      gaps.put(entry.name(), e.gap(entry));
      return Optional.empty();
    }
  }

  private SourceFile text(SourceEntry entry) throws UnreadableSourceException {
    return cache.get(entry, SourceFile.class, () -> SourceReader.read(entry));
  }

  private static List<Integer> mentions(String[] identifiers) {
    List<Integer> keys = new ArrayList<>();
    for (String identifier : identifiers) {
      keys.add(key(identifier, Keys.MENTIONED));
    }
    return keys;
  }

  private static int key(String identifier, int role) {
    return Keys.key(Keys.hash(identifier), role);
  }

  private List<SourceEntry> filesWith(List<Integer> keys) {
    if (cache.isEnabled()) {
      queries.add(keys);
    }
    BitSet found = new BitSet();
    found.set(0, files.size());
    for (int i = 0; i < keys.size() && !found.isEmpty(); i++) {
      found.and(postings().filesWith(keys.get(i)));
    }
    return entries(found);
  }

  /** Built on first use: a tree with no seed never asks. */
  private synchronized Postings postings() {
    if (postings == null) {
      postings = new Postings(keysOfFiles);
      if (!cache.isEnabled()) {
        keysOfFiles = new int[0][];
      }
    }
    return postings;
  }

  private List<SourceEntry> entries(BitSet found) {
    List<SourceEntry> entries = new ArrayList<>(found.cardinality());
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      entries.add(files.get(i));
    }
    return List.copyOf(entries);
  }
}
