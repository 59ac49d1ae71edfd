package io.github.tempaudit.safetemp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library inside an application that a container deploys and undeploys. */
@Timeout(120)
class ClassLoaderTest extends Sandbox {
  @ParameterizedTest
  @ValueSource(strings = {"close", "keep"})
  void aLoaderWhoseEntriesHaveEndedIsCollected(String ending) throws Exception {
    try (Child child = Child.jvm(this, Container.class, ending)) {
      assertThat(child.finish()).containsExactly("collected");
    }
  }

  @Test
  void entriesGoAtExitThoughTheLoaderIsClosed() throws Exception {
    shareRoot();
    try (Child child = Child.unprivilegedJvm(this, "true", Container.class, "leave")) {
      assertThat(child.finish()).containsExactly("pinned");
    }
    assertThat(root).isEmptyDirectory();
  }

  static final class Container {
    public static void main(String[] args) throws Exception {
      WeakReference<ClassLoader> loader = deploy(args[0]);
      for (int i = 0; i < 5 && loader.get() != null; i++) {
        System.gc();
        Thread.sleep(50);
      }
      System.out.println(loader.get() == null ? "collected" : "pinned");
    }

    private static WeakReference<ClassLoader> deploy(String ending) throws Exception {
      URL classes = Container.class.getProtectionDomain().getCodeSource().getLocation();
      try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
        loader
            .loadClass(Application.class.getName())
            .getMethod("run", String.class)
            .invoke(null, ending);
        return new WeakReference<>(loader);
      }
    }
  }

  /** It removes nothing before it leaves its entries, which would load the classes for that. */
  public static final class Application {
    private Application() {}

    public static void run(String ending) throws IOException {
      TempOptions atExit = TempOptions.defaults().removeAtExit();
      TempDir dir = TempDir.create(atExit);
      TempFile file = TempFile.create(atExit.sweepable());
      Trees.deepChain(dir.path(), "d", 40);
      Files.setPosixFilePermissions(dir.path().resolve("d/d"), Collections.emptySet());
      if (ending.equals("close")) {
        dir.close();
        file.close();
      } else if (ending.equals("keep")) {
        Files.setPosixFilePermissions(dir.keep().resolve("d/d"), OwnerOnly.DIRECTORY_MODE);
        file.keep();
      }
    }
  }
}
