import java.io.File;

/** Mending the first name leaves the second as open as before, so both are shown. */
public class TwoNamesOneLoad {
  public void codec() {
    load(new File(System.getProperty("java.io.tmpdir"), "libcodec.so"));
  }

  public void crypto() {
    load(new File(System.getProperty("java.io.tmpdir"), "libcrypto.so")); // want predictable-name
  }

  private void load(File library) {
    System.load(library.getPath()); // want untrusted-load
  }
}
