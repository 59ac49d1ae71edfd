package io.github.tempaudit.core.baseline;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Json;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The stored form of a baseline. */
final class BaselineFile {
  private static final int VERSION = 2;

  private BaselineFile() {}

  static String format(List<Entry> entries) {
    return Json.text(
        json -> {
          json.beginObject().name("version").value(VERSION).name("findings").beginArray();
          for (Entry entry : entries.stream().sorted(Entry.ORDER).toList()) {
            json.beginObject();
            json.name("file").value(entry.file()).name("member").value(entry.member());
            json.name("rule").value(entry.rule()).name("code").value(entry.code());
            json.name("context").value(entry.context());
            Entry.Weight weight = entry.weight();
            if (weight != null) {
              json.name("level").value(weight.level().id());
              if (weight.pedantic()) {
                json.name("pedantic").value(true);
              }
            }
            write(entry.effects(), json);
            json.endObject();
          }
          json.endArray().endObject();
        });
  }

  private static void write(@Nullable List<Entry.Effect> effects, JsonWriter json)
      throws IOException {
    if (effects != null) {
      json.name("effects").beginArray();
      for (Entry.Effect effect : effects) {
        json.beginObject().name("file").value(effect.file()).name("member").value(effect.member());
        json.name("code").value(effect.code()).endObject();
      }
      json.endArray();
    }
  }

  /** Reads the entries of a baseline that messages call {@code name}. */
  static List<Entry> parse(String text, String name) {
    if (!(json(text, name) instanceof JsonObject top)) {
      throw damaged(name, "it is not a JSON object");
    }
    long version = version(top.get("version"), name);
    if (version > VERSION) {
      throw new UsageException(
          "the baseline "
              + name
              + " has format version "
              + version
              + ", from a newer tempaudit; upgrade tempaudit to use it");
    }
    if (!(top.get("findings") instanceof JsonArray findings)) {
      throw damaged(name, "it has no list of findings");
    }
    List<Entry> entries = new ArrayList<>();
    for (JsonElement finding : findings) {
      entries.add(entry(finding, name, entries.size() + 1));
    }
    return entries;
  }

  /** JSON has one kind of number, so a tool that rewrites the file may turn 1 into 1.0. */
  private static long version(@Nullable JsonElement version, String name) {
    if (version == null) {
      throw damaged(name, "it has no version number");
    }
    double number =
        version instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : 0;
    if (number < 1 || number != Math.rint(number)) {
      throw damaged(name, "its version must be a whole number from 1, without quotes");
    }
    return (long) number;
  }

  private static JsonElement json(String text, String name) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement top = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw damaged(name, "text follows its end");
      }
      return top;
    } catch (JsonParseException | IOException e) {
      Matcher line = Pattern.compile(" at line \\d+").matcher(reader.toString());
      throw damaged(
          name,
          text.contains("\n<<<<<<<")
              ? "it holds a merge conflict"
              : "it is not valid JSON" + (line.find() ? line.group() : ""));
    }
  }

  private static Entry entry(JsonElement finding, String name, int number) {
    UnaryOperator<String> field = key -> text(finding, key, name, number);
    String file = field.apply("file");
    String[] context = field.apply("context").split(" ", -1);
    if (context.length != 3) {
      throw damaged(name, "entry " + number + " has a malformed 'context'");
    }
    return new Entry(
        file,
        field.apply("member"),
        field.apply("rule"),
        field.apply("code"),
        context[0],
        context[1],
        context[2],
        weight(finding.getAsJsonObject(), name, number),
        effects(finding.getAsJsonObject().get("effects"), name, number));
  }

  private static String text(JsonElement holder, String key, String name, int number) {
    JsonElement value = holder instanceof JsonObject object ? object.get(key) : null;
    if (value == null || !value.isJsonPrimitive() || !value.getAsJsonPrimitive().isString()) {
      throw damaged(name, "entry " + number + " has no '" + key + "'");
    }
    return value.getAsString();
  }

  private static @Nullable List<Entry.Effect> effects(
      @Nullable JsonElement stored, String name, int number) {
    if (stored == null) {
      return null;
    } else if (!stored.isJsonArray()) {
      throw damaged(name, "the 'effects' of entry " + number + " are not a list");
    }
    return stored.getAsJsonArray().asList().stream()
        .map(
            one ->
                new Entry.Effect(
                    text(one, "file", name, number),
                    text(one, "member", name, number),
                    text(one, "code", name, number)))
        .toList();
  }

  private static Entry.@Nullable Weight weight(JsonObject entry, String name, int number) {
    if (!entry.has("level")) {
      return null;
    }
    for (Level level : Level.values()) {
      if (new JsonPrimitive(level.id()).equals(entry.get("level"))) {
        return new Entry.Weight(level, new JsonPrimitive(true).equals(entry.get("pedantic")));
      }
    }
    throw damaged(name, "the 'level' of entry " + number + " is not error, warning or note");
  }

  private static UsageException damaged(String name, String cause) {
    return new UsageException(
        "the baseline "
            + name
            + " is damaged: "
            + cause
            + "; restore it, or delete it and run 'tempaudit baseline'");
  }
}
