package io.github.tempaudit.core.support;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes JSON that reads well in a diff and is safe to print. */
public final class Json {
  private Json() {}

  /** Writes one JSON value. */
  @FunctionalInterface
  public interface Content {
    void write(JsonWriter json) throws IOException;
  }

  public static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Inert.lines(text.append('\n').toString());
  }
}
