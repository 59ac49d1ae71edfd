// rules: missing-cleanup, delete-on-exit
package queue;

import java.io.File;
import java.io.IOException;

class Producer {
  void produce(Mailbox mailbox) throws IOException {
    mailbox.files.add(File.createTempFile("message", null));
  }
}
