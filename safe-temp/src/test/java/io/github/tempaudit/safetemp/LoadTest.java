package io.github.tempaudit.safetemp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(600)
class LoadTest extends Sandbox {
  private static final int THREADS = 16;
  private static final int ENTRIES = 100_000;

  @Test
  void manyThreadsLeaveNothingOnDiskOrInTheHeap() throws Exception {
    List<WeakReference<Path>> paths = new ArrayList<>();
    long descriptorsBefore = openDescriptors();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try (TempScope scope = TempScope.open(options.removeAtExit())) {
      Callable<List<WeakReference<Path>>> worker = () -> churn(scope);
      for (Future<List<WeakReference<Path>>> result :
          pool.invokeAll(Collections.nCopies(THREADS, worker))) {
        paths.addAll(result.get());
      }
      assertThat(root).isEmptyDirectory();
      assertThat(openDescriptors()).isLessThan(descriptorsBefore + THREADS);

      // An entry holds its path, so a path that was collected shows that its entry was, too.
      WeakReference<Path> stillOwned = new WeakReference<>(scope.dir().path());
      System.gc();
      assertThat(paths.size()).isEqualTo(ENTRIES);
      assertThat(paths.stream().filter(path -> path.get() != null).count()).isZero();
      assertThat(stillOwned.get()).isNotNull();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theGarbageCollectorDeletesNothing() throws Exception {
    WeakReference<Path> dropped = new WeakReference<>(TempFile.create(options.name("file")).path());
    // The JDK remembers the last path that a thread used, so use another.
    assertThat(entries(root)).hasSize(1);
    System.gc();
    // Time for a cleaner thread to act, if there were one.
    Thread.sleep(200);
    assertThat(dropped.get()).isNull();
    assertThat(entries(root).get(0).resolve("file")).exists();
  }

  private static List<WeakReference<Path>> churn(TempScope scope) throws IOException {
    List<WeakReference<Path>> paths = new ArrayList<>();
    while (paths.size() < ENTRIES / THREADS) {
      try (TempFile file = scope.file();
          TempDir dir = scope.dir()) {
        file.newChannel();
        paths.add(new WeakReference<>(file.path()));
        paths.add(new WeakReference<>(dir.path()));
      }
    }
    return paths;
  }

  private static long openDescriptors() {
    return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
        .getOpenFileDescriptorCount();
  }
}
