package io.github.tempaudit.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.rules.BuiltIn;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** An editor that speaks raw JSON to a server in this JVM. */
final class Client implements AutoCloseable {
  private static final Gson GSON = new Gson();

  final Path root;
  final List<String> warnings = new CopyOnWriteArrayList<>();
  final CompletableFuture<Boolean> ended;

  /** The diagnostics that are on show, by URI. */
  final Map<String, JsonArray> shown = new HashMap<>();

  final List<String> popUps = new ArrayList<>();
  int notifications;

  private final BlockingQueue<JsonObject> received = new LinkedBlockingQueue<>();
  private final OutputStream out;
  private int counter;

  Client(Path root) throws IOException {
    this(root, request -> request);
  }

  Client(Path root, UnaryOperator<ScanRequest.Builder> settings) throws IOException {
    this.root = root;
    Pipe toServer = Pipe.open();
    Pipe fromServer = Pipe.open();
    out = Channels.newOutputStream(toServer.sink());
    ended =
        CompletableFuture.supplyAsync(
            () ->
                Server.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(fromServer.sink()),
                    folder ->
                        settings.apply(
                            ScanRequest.builder(BuiltIn.rulebook(), folder)
                                .rewrites(Rewrites::all)),
                    warnings::add),
            task -> Server.daemon(task).start());
    InputStream in = new BufferedInputStream(Channels.newInputStream(fromServer.source()));
    Server.daemon(() -> read(in)).start();
  }

  private void read(InputStream in) {
    try {
      StringBuilder head = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (head.append((char) next).toString().endsWith("\r\n\r\n")) {
          byte[] body = in.readNBytes(Integer.parseInt(head.toString().replaceAll("\\D", "")));
          received.add(GSON.fromJson(new String(body, UTF_8), JsonObject.class));
          head.setLength(0);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Client start() throws Exception {
    return start(Map.of("rootUri", root.toUri().toString(), "capabilities", Map.of()));
  }

  Client start(Map<String, ?> params) throws Exception {
    request("initialize", params);
    notify("initialized", Map.of());
    return this;
  }

  void send(String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    out.write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(bytes);
  }

  void notify(String method, Object params) throws IOException {
    send(GSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** The whole response, with its result or its error. */
  JsonObject request(String method, Object params) throws Exception {
    int id = ++counter;
    send(GSON.toJson(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params)));
    return await(message -> !message.has("method") && message.get("id").toString().equals("" + id));
  }

  JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
    while (true) {
      JsonObject message = received.poll(1, TimeUnit.MINUTES);
      assertThat(message).as("a message from the server").isNotNull();
      if (message.has("method")) {
        notifications++;
        JsonObject params = message.getAsJsonObject("params");
        if (params.has("diagnostics")) {
          shown.put(params.get("uri").getAsString(), params.getAsJsonArray("diagnostics"));
        } else if (message.get("method").getAsString().equals("window/showMessage")) {
          popUps.add(params.get("message").getAsString());
        }
      }
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  String uri(String file) {
    return root.resolve(file).toUri().toString();
  }

  void open(String file, String text) throws Exception {
    int version = ++counter;
    notify(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri(file), "languageId", "java", "version", version, "text", text)));
    awaitVersion(version);
  }

  void type(String file, String text) throws Exception {
    awaitVersion(change(file, Map.of("text", text)));
  }

  /** Sends a change without waiting, and returns its version. */
  int change(String file, Map<String, ?> change) throws IOException {
    int version = ++counter;
    notify(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(file), "version", version),
            "contentChanges",
            List.of(change)));
    return version;
  }

  void awaitVersion(int version) throws InterruptedException {
    await(
        message ->
            message.get("params") instanceof JsonObject params
                && params.has("version")
                && params.get("version").getAsInt() == version);
  }

  /** Each as its rule and its line, counted from 1. A remark has its message for a rule. */
  List<String> on(String file) {
    return shown.getOrDefault(uri(file), new JsonArray()).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            one ->
                one.get(one.has("code") ? "code" : "message").getAsString()
                    + ":"
                    + (one.getAsJsonObject("range").getAsJsonObject("start").get("line").getAsInt()
                        + 1))
        .toList();
  }

  static Map<String, ?> position(int line, int column) {
    return Map.of("line", line - 1, "character", column - 1);
  }

  List<JsonObject> actions(String file, int line) throws Exception {
    Map<String, ?> range = Map.of("start", position(line, 1), "end", position(line, 1));
    return request(
            "textDocument/codeAction",
            Map.of(
                "textDocument",
                Map.of("uri", uri(file)),
                "range",
                range,
                "context",
                Map.of("diagnostics", List.of())))
        .getAsJsonArray("result")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** The text after an action's edits, which must all be in this file. */
  String apply(JsonObject action, String file, String text) {
    JsonObject changes = action.getAsJsonObject("edit").getAsJsonObject("changes");
    assertThat(changes.keySet()).containsExactly(uri(file));
    SourceFile lines = SourceFile.of(file, text);
    StringBuilder result = new StringBuilder(text);
    JsonArray edits = changes.getAsJsonArray(uri(file));
    for (int i = edits.size() - 1; i >= 0; i--) {
      JsonObject edit = edits.get(i).getAsJsonObject();
      JsonObject range = edit.getAsJsonObject("range");
      result.replace(
          offset(lines, range.getAsJsonObject("start")),
          offset(lines, range.getAsJsonObject("end")),
          edit.get("newText").getAsString());
    }
    return result.toString();
  }

  private static int offset(SourceFile file, JsonObject position) {
    return file.lineStart(position.get("line").getAsInt() + 1)
        + position.get("character").getAsInt();
  }

  @Override
  public void close() throws IOException {
    out.close();
    ended.join();
  }
}
