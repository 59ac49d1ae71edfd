package io.github.tempaudit.safetemp;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written once and read any number of times. They stay in memory up to a threshold,
 * and beyond it move to a {@link TempFile}, which is removed on {@link #close}.
 *
 * <pre>{@code
 * try (TempSpool spool = Temp.spool(1 << 20)) {
 *   upload.transferTo(spool.outputStream());
 *   store(spool.newInputStream(), spool.size());
 * }
 * }</pre>
 */
public final class TempSpool implements Closeable {
  private static final byte[] EMPTY = {};

  private final int threshold;
  private final TempOptions options;
  private final EntryOutput output = new EntryOutput("the spool", new Sink());
  private final OpenStreams readers = new OpenStreams();
  private byte[] memory = EMPTY;
  private long size;
  private @Nullable TempFile file;
  private @Nullable OutputStream toFile;
  private boolean closed;

  TempSpool(int threshold, TempOptions options) {
    if (threshold < 0) {
      throw new IllegalArgumentException("threshold must not be negative, but is " + threshold);
    }
    this.threshold = threshold;
    this.options = Objects.requireNonNull(options, "options");
  }

  /**
   * Returns the one stream that fills the spool. Closing it ends the writing and keeps the data.
   */
  public OutputStream outputStream() {
    return output;
  }

  /** Returns the number of bytes written. */
  public synchronized long size() {
    return size;
  }

  /**
   * Ends the writing and opens the data to read from its start. Close any writer or buffer around
   * {@link #outputStream} first. The stream is buffered, supports {@code mark} and is closed with
   * this object, wherever the data is.
   *
   * @throws IOException if a write has failed, even if a wrapper hid that
   */
  public synchronized InputStream newInputStream() throws IOException {
    finishWriting("newInputStream()");
    return readers.add(buffered(file != null ? file.newInputStream() : fromMemory()));
  }

  /**
   * Like {@link #newInputStream}, but passes the data on to the stream, as {@link
   * TempFile#intoInputStream} does. Closing this object afterwards does nothing.
   */
  public synchronized InputStream intoInputStream() throws IOException {
    finishWriting("intoInputStream()");
    InputStream in = buffered(file != null ? file.intoInputStream() : fromMemory());
    close();
    return in;
  }

  /** Drops the data, and removes the file if there is one. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    memory = EMPTY;
    // What is still buffered is not wanted.
    toFile = null;
    output.close();
    Failures failures = new Failures();
    readers.close(null, failures);
    if (file != null) {
      file.close();
    }
    failures.throwIfAny("close", "the spool");
  }

  private InputStream fromMemory() {
    return new ByteArrayInputStream(memory, 0, (int) size);
  }

  /** The buffer hides how the two sources differ in marks, skips, empty reads and closing. */
  private static EntryInput buffered(InputStream source) {
    return new EntryInput(new BufferedInputStream(source));
  }

  private void finishWriting(String call) throws IOException {
    if (closed) {
      throw new IOException("the spool is closed");
    }
    output.finish(call);
    output.requireComplete();
    // Another thread may be closing the stream, and not have got this far.
    flushToFile();
  }

  private synchronized void append(byte[] bytes, int offset, int length) throws IOException {
    if (offset < 0 || length < 0 || length > bytes.length - offset) {
      throw new IndexOutOfBoundsException(length + " bytes at " + offset + " of " + bytes.length);
    }
    if (!output.isOpen()) {
      throw new ClosedChannelException();
    }
    long needed = size + length;
    if (toFile == null && needed > threshold) {
      spill();
    }
    if (toFile != null) {
      toFile.write(bytes, offset, length);
    } else {
      if (needed > memory.length) {
        memory = Arrays.copyOf(memory, (int) Math.min(threshold, Math.max(needed, 2 * size)));
      }
      System.arraycopy(bytes, offset, memory, (int) size, length);
    }
    size = needed;
  }

  private void spill() throws IOException {
    if (file == null) {
      file = TempFile.create(options);
    }
    OutputStream out = new BufferedOutputStream(file.newOutputStream());
    out.write(memory, 0, (int) size);
    toFile = out;
    memory = EMPTY;
  }

  private synchronized void flushToFile() throws IOException {
    OutputStream out = toFile;
    toFile = null;
    if (out != null) {
      out.flush();
      out.close();
    }
  }

  final class Sink extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      append(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      append(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flushToFile();
    }
  }
}
