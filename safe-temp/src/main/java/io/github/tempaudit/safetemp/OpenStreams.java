package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The streams and channels opened in one entry. Its owner's lock guards it. */
final class OpenStreams {
  private final List<Channel> open = new ArrayList<>();
  private final Map<Object, EntryOutput> failedByFile = new HashMap<>();

  <T extends Channel> T add(T stream) {
    forgetClosed();
    if (stream instanceof EntryOutput) {
      // The file starts anew.
      failedByFile.remove(((EntryOutput) stream).subject);
    }
    open.add(stream);
    return stream;
  }

  /** Closes all. {@code call} names what puts the content to use, or is null if nothing does. */
  void close(@Nullable String call, Failures failures) {
    for (Channel stream : open) {
      try {
        if (call != null && stream instanceof EntryOutput) {
          ((EntryOutput) stream).finish(call);
        } else {
          stream.close();
        }
      } catch (IOException e) {
        failures.add(e);
      }
    }
    forgetClosed();
  }

  /** Closes all, and throws unless every file that is still there got all that was sent to it. */
  void finish(String call, Path entry) throws IOException {
    Failures failures = new Failures();
    close(call, failures);
    failures.throwIfAny("close", entry);
    for (EntryOutput failed : failedByFile.values()) {
      if (Files.exists((Path) failed.subject, NOFOLLOW_LINKS)) {
        failed.requireComplete();
      }
    }
  }

  private void forgetClosed() {
    for (Iterator<Channel> all = open.iterator(); all.hasNext(); ) {
      Channel stream = all.next();
      if (!stream.isOpen()) {
        all.remove();
        if (stream instanceof EntryOutput && ((EntryOutput) stream).hasFailed()) {
          failedByFile.put(((EntryOutput) stream).subject, (EntryOutput) stream);
        }
      }
    }
  }
}
