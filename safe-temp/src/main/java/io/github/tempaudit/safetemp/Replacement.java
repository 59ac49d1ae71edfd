package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Drafts a file beside its target, gives it the target's permissions and renames it. */
@SuppressWarnings("try") // A guard only has to be open meanwhile.
final class Replacement {
  private Replacement() {}

  static <E extends Exception> void replace(Path given, Temp.Content<EntryOutput, E> content)
      throws IOException, E {
    Path target = AtomicMove.fileTarget(given);
    Path draft = Naming.HIDDEN.next(requireNonNull(target.getParent()));
    Path secondDraft = Naming.HIDDEN.next(target.getParent());
    Permissions old = Permissions.at(target);
    try (Closeable guard = ExitGuard.deleting(draft, secondDraft)) {
      try {
        try (EntryOutput out = new EntryOutput(given, open(draft, old))) {
          content.writeTo(out);
          out.finish("replace()");
          out.requireComplete();
        }
        Path finished = draft;
        Permissions latest = Permissions.latest(target, old, draft);
        if (latest != null) {
          if (latest.needAnotherDraftThan(old)) {
            moveContent(draft, secondDraft, latest);
            finished = secondDraft;
          }
          latest.applyTo(finished);
        }
        AtomicMove.rename(finished, target, true);
      } catch (Throwable e) {
        Failures.closeAfter(e, () -> Files.deleteIfExists(draft));
        Failures.closeAfter(e, () -> Files.deleteIfExists(secondDraft));
        throw e;
      }
    }
  }

  /** A new file takes what the umask and the directory give; any other starts owner-only. */
  private static OutputStream open(Path draft, @Nullable Permissions old) throws IOException {
    if (old == null) {
      return Files.newOutputStream(draft, CREATE_NEW);
    }
    old.createDraft(draft);
    return FileAccess.OUTPUT.open(draft);
  }

  private static void moveContent(Path from, Path to, Permissions permissions) throws IOException {
    try (InputStream in = FileAccess.INPUT.open(from);
        OutputStream out = open(to, permissions)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
      }
    }
    Files.delete(from);
  }
}
