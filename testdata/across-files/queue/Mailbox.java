// rules: missing-cleanup, delete-on-exit
package queue;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;

class Mailbox {
  final Deque<File> files = new ArrayDeque<>();
}
