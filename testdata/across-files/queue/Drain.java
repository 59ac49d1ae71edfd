// rules: missing-cleanup, delete-on-exit
package queue;

class Drain {
  void consume(Mailbox mailbox) {
    mailbox.files.remove().delete();
  }
}
