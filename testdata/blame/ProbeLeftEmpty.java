package reports.probeleftempty;

import java.io.File;
import java.io.IOException;

public class ProbeLeftEmpty {
  // It leaks, but nothing is ever written to it, so there is nothing to read.
  public boolean canSpool() {
    try {
      File.createTempFile("probe", null); // want missing-cleanup
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
