package io.github.tempaudit.safetemp;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RemovalRaceTest extends Sandbox {
  @BeforeEach
  void needsHandles() throws IOException {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(root)) {
      assumeTrue(stream instanceof SecureDirectoryStream, "this platform has no directory handles");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"remove", "deleteTree"})
  void aThreadThatSwapsDirectoriesForLinksNeverCostsAFileOutside(String call) throws Exception {
    AtomicInteger swaps = new AtomicInteger();
    for (int round = 0; round < 150 || swaps.get() < 1000; round++) {
      TempDir dir = TempDir.create(options);
      Closeable removal = call.equals("remove") ? dir : () -> Temp.deleteTree(dir.path());
      List<Path> subdirectories = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        Path subdirectory = Files.createDirectory(dir.path().resolve("d" + i));
        Files.createFile(subdirectory.resolve("precious"));
        subdirectories.add(subdirectory);
      }
      AtomicBoolean stop = new AtomicBoolean();
      CountDownLatch running = new CountDownLatch(1);
      Thread swapper =
          new Thread(
              () -> {
                while (!stop.get()) {
                  subdirectories.forEach(subdirectory -> swapAndRestore(subdirectory, swaps));
                  running.countDown();
                }
              });
      swapper.start();
      running.await();
      try {
        removal.close();
      } catch (IOException outrun) {
        // Allowed while the swapper runs; the next call must then finish the work.
      } finally {
        stop.set(true);
        swapper.join();
      }
      removal.close();
      assertThat(precious).exists();
      assertThat(root).isEmptyDirectory();
    }
  }

  @Test
  void aSwapAtAnyOneStepIsHarmless() throws IOException {
    assertThat(stepsAtWhichASwapDoesHarm(false)).isEmpty();
  }

  /** Shows that the staged swap can do harm, and what the fallback's limit is. */
  @Test
  void theSameSwapDefeatsRemovalByPath() throws IOException {
    assertThat(stepsAtWhichASwapDoesHarm(true)).isNotEmpty();
  }

  @Test
  void unlockingNeverChangesAModeThroughASwappedLink() throws Exception {
    shareRoot();
    chmod(outside, "rwxrwxrwx");
    try (Child child = Child.unprivilegedJvm(this, "true", "locked-race")) {
      child.finish();
    }
    assertThat(mode(outside.resolve("victim"))).isEqualTo("r-xr-xr-x");
    assertThat(mode(outside.resolve("victim/locked"))).isEqualTo("r-xr-xr-x");
    assertThat(root).isEmptyDirectory();
  }

  private List<Integer> stepsAtWhichASwapDoesHarm(boolean byPath) throws IOException {
    List<Integer> harmful = new ArrayList<>();
    for (int step = 0; ; step++) {
      Path top = Files.createDirectory(root.resolve("top"));
      Path subdirectory = Files.createDirectory(top.resolve("sub"));
      Files.createFile(subdirectory.resolve("precious"));
      AtomicInteger countdown = new AtomicInteger(step);
      Intercepted.Hook swap =
          (operation, path) -> {
            if (countdown.getAndDecrement() == 0 && Files.exists(subdirectory)) {
              Files.move(subdirectory, top.resolve("aside"));
              Files.createSymbolicLink(subdirectory, outside);
            }
          };
      try (Directory parent = new Intercepted(Directory.at(root), byPath, swap)) {
        TreeRemoval.remove(parent, top.getFileName(), null);
      }
      assertThat(root).isEmptyDirectory();
      if (!Files.exists(precious)) {
        harmful.add(step);
        Files.createFile(precious);
      }
      if (countdown.get() >= 0) {
        return harmful;
      }
    }
  }

  private void swapAndRestore(Path directory, AtomicInteger swaps) {
    Path aside = directory.resolveSibling(directory.getFileName() + "-aside");
    try {
      Files.move(directory, aside, ATOMIC_MOVE);
      Files.createSymbolicLink(directory, outside);
      swaps.incrementAndGet();
      Files.delete(directory);
      Files.move(aside, directory, ATOMIC_MOVE);
    } catch (IOException e) {
      // The removal got there first.
    }
  }
}
