package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Encodes for a {@code BufferedWriter}. Text that the charset lacks counts as a failed write of the
 * stream, so that a wrapper cannot hide it.
 */
final class StrictWriter extends OutputStreamWriter {
  private final EntryOutput out;
  private final Charset charset;

  StrictWriter(EntryOutput out, Charset charset) {
    super(out, charset.newEncoder());
    this.out = out;
    this.charset = charset;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    try {
      super.write(text, offset, length);
    } catch (CharacterCodingException e) {
      throw refusal(e);
    }
  }

  /** Half of a surrogate pair at the end shows only now. */
  @Override
  public void close() throws IOException {
    try {
      super.close();
    } catch (CharacterCodingException e) {
      throw refusal(e);
    }
  }

  private IOException refusal(CharacterCodingException cause) {
    return out.failed(
        new IOException(
            charset
                + " cannot encode the text for "
                + out.subject
                + "; use a charset that has all its characters, and split no surrogate pair",
            cause));
  }
}
