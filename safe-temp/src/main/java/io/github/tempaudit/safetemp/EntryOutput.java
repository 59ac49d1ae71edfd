package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.Channel;
import java.nio.channels.ClosedChannelException;
import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream that lets no lost byte pass in silence, even below a wrapper that hides exceptions. It
 * remembers a failed write, and objects to bytes that come after the content was put to use.
 */
final class EntryOutput extends OutputStream implements Channel {
  private static final List<String> HIDE_IO_EXCEPTIONS =
      Arrays.asList(
          PrintWriter.class.getName(), PrintStream.class.getName(), Formatter.class.getName());

  /** Names what is written, in messages. */
  final Object subject;

  private final OutputStream out;
  private volatile boolean open = true;
  private volatile @Nullable IOException failure;
  private volatile @Nullable String finishedBy;

  EntryOutput(Object subject, OutputStream out) {
    this.subject = subject;
    this.out = out;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return;
    }
    requireOpen();
    try {
      Interrupts.deferring(
          () -> {
            out.write(bytes, offset, length);
            return length;
          });
    } catch (IOException e) {
      throw failed(e);
    } catch (RuntimeException e) {
      if (open) {
        throw e;
      }
      // The JDK's stream fails unchecked if another thread closes its channel during a write.
      IOException closed = new AsynchronousCloseException();
      closed.initCause(e);
      throw failed(closed);
    }
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    if (!open) {
      return;
    }
    open = false;
    try {
      out.close();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  /** Remembers that bytes were lost, and returns {@code cause} to be thrown. */
  IOException failed(IOException cause) {
    failure = cause;
    return cause;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** Closes the stream behind its user's back, because {@code call} puts the content to use. */
  void finish(String call) throws IOException {
    if (open) {
      finishedBy = call;
      close();
    }
  }

  void requireComplete() throws IOException {
    IOException cause = failure;
    if (cause != null) {
      throw new IOException(
          subject + " is incomplete, so write it anew. A write failed: " + cause.getMessage(),
          cause);
    }
  }

  private void requireOpen() throws IOException {
    if (open) {
      return;
    }
    ClosedChannelException closed = new ClosedChannelException();
    if (finishedBy == null) {
      throw closed;
    }
    IllegalStateException late =
        new IllegalStateException(
            "bytes for "
                + subject
                + " came after "
                + finishedBy
                + " and are missing from it; close the writer or buffer around the stream first");
    if (Arrays.stream(late.getStackTrace())
        .anyMatch(frame -> HIDE_IO_EXCEPTIONS.contains(frame.getClassName()))) {
      throw late;
    }
    closed.initCause(late);
    throw closed;
  }
}
