package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** The entries that a scope or the exit hook has yet to remove. */
final class Registry {
  /** Creates an entry. */
  interface Creation {
    Ownership create() throws IOException;
  }

  // Creations share this lock and seal() takes it alone, so no entry is on disk but unlisted then.
  private final ReadWriteLock admission = new ReentrantReadWriteLock();
  private final Set<Ownership> entries = new LinkedHashSet<>();
  private final Runnable onForget;
  private boolean sealed;

  /** {@code onForget} runs once for each admitted entry, when it leaves. */
  Registry(Runnable onForget) {
    this.onForget = onForget;
  }

  /** Creates and lists an entry, or returns null and creates nothing if sealed. */
  @Nullable Ownership admit(Creation creation) throws IOException {
    admission.readLock().lock();
    try {
      if (sealed) {
        return null;
      }
      Ownership entry = creation.create();
      entry.join(this);
      return entry;
    } finally {
      admission.readLock().unlock();
    }
  }

  /** Waits for the creations under way, and admits no more. */
  void seal() {
    admission.writeLock().lock();
    try {
      sealed = true;
    } finally {
      admission.writeLock().unlock();
    }
  }

  synchronized void add(Ownership entry) {
    entries.add(entry);
  }

  synchronized void forget(Ownership entry) {
    entries.remove(entry);
    onForget.run();
  }

  /** Returns the entries with the newest first, since one may lie inside an older one. */
  synchronized List<Ownership> newestFirst() {
    List<Ownership> copy = new ArrayList<>(entries);
    Collections.reverse(copy);
    return copy;
  }
}
