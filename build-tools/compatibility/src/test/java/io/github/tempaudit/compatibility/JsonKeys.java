package io.github.tempaudit.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Set;
import java.util.TreeSet;

/** Spells a report's version, and each key with its type, as lines of a {@link Surface}. */
final class JsonKeys {
  private JsonKeys() {}

  static Set<String> of(String report) {
    JsonElement root = JsonParser.parseString(report);
    Set<String> lines = new TreeSet<>();
    lines.add("version " + root.getAsJsonObject().get("version"));
    add("", root, lines);
    return lines;
  }

  private static void add(String path, JsonElement value, Set<String> lines) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((key, inner) -> add(path + "." + key, inner, lines));
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> add(path + "[]", item, lines));
    } else if (value instanceof JsonPrimitive plain) {
      lines.add(path + (plain.isString() ? " string" : plain.isNumber() ? " number" : " boolean"));
    }
  }
}
