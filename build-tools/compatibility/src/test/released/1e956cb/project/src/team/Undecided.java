package team;

import java.nio.file.*;

/** Of two paths that are lost to reflection, one is accepted. */
class Undecided {
  void open() throws Exception {
    com.acme.Mirror.invoke(Files.createTempFile("open", null));
  }

  void accepted() throws Exception {
    // tempaudit:ignore undecided the plug-in deletes it
    com.acme.Mirror.invoke(Files.createTempFile("accepted", null));
  }
}
