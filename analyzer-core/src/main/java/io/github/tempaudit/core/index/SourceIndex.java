package io.github.tempaudit.core.index;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.SourceReader;
import io.github.tempaudit.core.source.UnreadableSourceException;
import io.github.tempaudit.core.source.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Answers which files are worth reading, from one pass over all of them that keeps no text. An
 * answer may hold a file too many, never one too few. Lists are in name order, and every method is
 * safe on any thread.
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

  private SourceIndex(List<SourceEntry> files) {
    List<SourceEntry> sorted = new ArrayList<>(files);
    sorted.sort(Comparator.comparing(SourceEntry::name));
    this.files = List.copyOf(sorted);
    this.seeds = new boolean[sorted.size()];
    this.keysOfFiles = new int[sorted.size()][];
  }

  public static SourceIndex build(
      List<SourceEntry> files, Collection<String> needles, int threads, Progress progress) {
    SourceIndex index = new SourceIndex(files);
    Needles compiled = new Needles(needles);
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
          indexer = indexer != null ? indexer : new FileIndexer(compiled);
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
        seeds[i] = indexer.scan(entry);
        keysOfFiles[i] = indexer.drainKeys();
      } catch (UnreadableSourceException e) {
        keysOfFiles[i] = NO_KEYS;
        gaps.put(entry.name(), e.gap(entry));
        loaded.put(entry.name(), Optional.empty());
      }
    }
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
    BitSet found = new BitSet();
    found.set(0, files.size());
    return mentioning(found, identifiers);
  }

  private List<SourceEntry> mentioning(BitSet found, String[] identifiers) {
    for (int i = 0; i < identifiers.length && !found.isEmpty(); i++) {
      found.and(filesWith(identifiers[i], Keys.MENTIONED));
    }
    return entries(found);
  }

  /** The files that may declare a class, interface, enum or record of this name, at any depth. */
  public List<SourceEntry> declaringType(String simpleName) {
    return entries(filesWith(simpleName, Keys.DECLARED));
  }

  /** Those of them whose code may also hold all of these identifiers. */
  public List<SourceEntry> declaringType(String simpleName, String[] identifiers) {
    return mentioning((BitSet) filesWith(simpleName, Keys.DECLARED).clone(), identifiers);
  }

  /** The files that may declare a type that extends or implements one of this name. */
  public List<SourceEntry> extending(String simpleName) {
    return entries(filesWith(simpleName, Keys.EXTENDED));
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
      return Optional.of(SourceReader.read(entry));
    } catch (UnreadableSourceException e) {
      gaps.put(entry.name(), e.gap(entry));
      return Optional.empty();
    }
  }

  private BitSet filesWith(String identifier, int role) {
    return postings().filesWith(Keys.key(Keys.hash(identifier), role));
  }

  /** Built on first use: a tree with no seed never asks. */
  private synchronized Postings postings() {
    if (postings == null) {
      postings = new Postings(keysOfFiles);
      keysOfFiles = new int[0][];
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
