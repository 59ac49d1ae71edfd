// rules: missing-cleanup, delete-on-exit
package deletedbygetteruser;

import java.io.File;
import java.io.IOException;

class Upload {
  private File file;
  void receive() throws IOException {
    file = File.createTempFile("upload", null);
  }

  File getFile() {
    return file;
  }
}
