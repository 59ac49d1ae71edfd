package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channel;

/** A stream that tells whether it is open, and can take its source with it when it closes. */
final class EntryInput extends FilterInputStream implements Channel {
  private final Closeable source;
  private volatile boolean open = true;

  EntryInput(InputStream in) {
    this(in, in);
  }

  /** Closing {@code source} must close {@code in}. */
  EntryInput(InputStream in, Closeable source) {
    super(in);
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    return (int) Interrupts.deferring(in::read);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return (int) Interrupts.deferring(() -> in.read(bytes, offset, length));
  }

  @Override
  public long skip(long count) throws IOException {
    return Interrupts.deferring(() -> in.skip(count));
  }

  @Override
  public int available() throws IOException {
    return (int) Interrupts.deferring(in::available);
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    source.close();
  }
}
