package io.github.tempaudit.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.rules.BuiltIn;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server as an editor sees it. */
class ServerTest {
  private static final String A = "src/main/java/A.java";
  private static final String B = "src/main/java/B.java";
  private static final String READABLE =
      """
      import java.io.*;
      import java.nio.file.*;

      class A {
        void run(byte[] data) throws IOException {
          File f = File.createTempFile("abc", null);
          try {
            Files.write(f.toPath(), data);
          } finally {
            f.delete();
          }
        }
      }
      """;
  private static final String FINDING = "shared-permissions:6";

  @TempDir Path root;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private Client opened(String text) throws Exception {
    write(A, "class A {}");
    Client client = new Client(root).start();
    client.open(A, text);
    return client;
  }

  private static String title(JsonObject action) {
    return action.get("title").getAsString();
  }

  @Test
  void unsavedTextIsScannedAndHasATraceAndAnExplanation() throws Exception {
    try (Client client = opened(READABLE)) {
      assertThat(client.on(A)).containsExactly(FINDING);
      assertThat(hover(client, 6, 20)).contains("markdown", "shared-permissions");
      assertThat(hover(client, 7, 5)).isEqualTo("null");

      client.open(
          B, "class B { static String dir() { return System.getProperty(\"java.io.tmpdir\"); } }");
      client.type(
          A,
          "class A { void f() throws Exception { new java.io.FileWriter(B.dir() + \"/x\").close(); } }");
      assertThat(client.shown.values().toString()).contains("predictable-name");
      assertThat(
              client
                  .shown
                  .get(client.uri(A))
                  .get(0)
                  .getAsJsonObject()
                  .get("relatedInformation")
                  .toString())
          .contains(client.uri(A), client.uri(B));

      client.notify("textDocument/didClose", Map.of("textDocument", Map.of("uri", client.uri(A))));
      client.await(message -> client.on(A).isEmpty());
    }
  }

  private static String hover(Client client, int line, int column) throws Exception {
    return client
        .request(
            "textDocument/hover",
            Map.of(
                "textDocument",
                Map.of("uri", client.uri(A)),
                "position",
                Client.position(line, column)))
        .get("result")
        .toString();
  }

  @Test
  void aFileThatWasNeverSavedCountsUnlessCheckWouldLeaveItOut() throws Exception {
    write("pom.xml", "<project/>");
    write("src/test/java/Other.java", "class Other {}");
    try (Client client = opened("class A {}")) {
      client.open(B, READABLE.replace("class A", "class B"));
      client.open("src/test/java/C.java", READABLE.replace("class A", "class C"));
      assertThat(client.on(B)).containsExactly(FINDING);
      assertThat(client.on("src/test/java/C.java")).isEmpty();
    }
  }

  @Test
  void withNoFolderEachOpenFileIsScanned() throws Exception {
    write(A, READABLE);
    try (Client client = new Client(root).start(Map.of("capabilities", Map.of()))) {
      client.open(A, READABLE);
      assertThat(client.on(A)).containsExactly(FINDING);
    }
  }

  @Test
  void aFixMendsItsOwnFindingAndWritesNothing() throws Exception {
    String method = READABLE.substring(READABLE.indexOf("  void"), READABLE.lastIndexOf('}'));
    String two =
        READABLE.replace(method, method + method.replace("run", "other")).replace("\n", "\r\n");
    try (Client client = opened(two)) {
      List<JsonObject> actions = client.actions(A, 6);
      assertThat(actions).hasSize(2);
      assertThat(title(actions.get(0))).startsWith("Fix: ");
      assertThat(actions.get(0).get("isPreferred").getAsBoolean()).isTrue();
      assertThat(client.actions(A, 4)).isEmpty();

      client.type(A, client.apply(actions.get(0), A, two));
      assertThat(client.on(A)).containsExactly("shared-permissions:14");
      assertThat(root.resolve(A)).hasContent("class A {}");
    }
  }

  @Test
  void aFixIsMarkedUnsafeOnceAnEditMakesItSo() throws Exception {
    String shown =
        READABLE.replace(
            "Files.write(f.toPath(), data);", "Files.write(f.toPath(), data); Unknown.take(f);");
    try (Client client = opened(READABLE)) {
      assertThat(title(client.actions(A, 6).get(0))).startsWith("Fix: ");
      client.type(A, shown);
      JsonObject fix = client.actions(A, 6).get(0);
      assertThat(title(fix)).startsWith("Unsafe fix: ").contains("(");
      assertThat(fix.get("isPreferred").getAsBoolean()).isFalse();
    }
  }

  @Test
  void aSuppressionLandsInNoLiteralAndNoComment() throws Exception {
    for (String before : List.of("", "String s = \"\"\"\n x\"\"\"; ", "/* a\n b */ ")) {
      String text = READABLE.replace("File f =", before + "File f =");
      try (Client client = opened(text)) {
        List<JsonObject> actions = client.actions(A, before.isEmpty() ? 6 : 7);
        String suppressed = client.apply(actions.get(actions.size() - 1), A, text);
        assertThat(suppressed).contains(before + "File f =", "tempaudit:ignore shared-permissions");
        client.type(A, suppressed);
        assertThat(client.on(A)).isEmpty();
      }
    }
  }

  @Test
  void changesOnDiskAreFoundWhetherOrNotTheEditorTellsOfThem() throws Exception {
    write(B, READABLE.replace("class A", "class B"));
    try (Client client = opened(READABLE)) {
      client.await(message -> client.on(B).equals(List.of(FINDING)));
      Files.delete(root.resolve(B));
      client.notify(
          "workspace/didChangeWatchedFiles",
          Map.of("changes", List.of(Map.of("uri", client.uri(B), "type", 3))));
      client.await(message -> client.on(B).isEmpty());

      write(A, READABLE);
      TempAudit.baseline(ScanRequest.builder(BuiltIn.rulebook(), root).build());
      client.await(message -> client.on(A).isEmpty());
    }
  }

  @Test
  void aBrokenConfigurationIsToldOnceAndHoldsNoLongerThanItIsBroken() throws Exception {
    write("tempaudit.toml", "\"[x](y)\" = 1");
    try (Client client = opened(READABLE)) {
      for (int i = 0; i < 5; i++) {
        client.type(A, READABLE + "//" + i);
      }
      assertThat(client.popUps)
          .singleElement()
          .asString()
          .contains("tempaudit.toml:1", "unknown key")
          .doesNotContain("](");
      write("tempaudit.toml", "[levels]\nshared-permissions = \"error\"");
      client.type(A, READABLE);
      assertThat(
              client.shown.get(client.uri(A)).get(0).getAsJsonObject().get("severity").getAsInt())
          .isEqualTo(1);
    }
  }

  @Test
  void underPedanticAnUnusedSuppressionIsFoundInAFileThatNoAnalysisRead() throws Exception {
    write("tempaudit.toml", "pedantic = true");
    Files.setLastModifiedTime(root.resolve("tempaudit.toml"), FileTime.fromMillis(0));
    try (Client client = opened("class A {}")) {
      client.type(A, "class A {} // tempaudit:ignore missing-cleanup");
      assertThat(client.on(A)).singleElement().asString().startsWith("unused suppression");
      client.type(A, "class A {}");
      assertThat(client.on(A)).isEmpty();
    }
  }

  @Test
  void halfTypedCodeGivesOneMessageForEachEditAndOneRemarkAtMost() throws Exception {
    try (Client client = opened("")) {
      int before = client.notifications;
      for (int end = 1; end <= READABLE.length(); end++) {
        client.type(A, READABLE.substring(0, end));
        assertThat(client.on(A)).filteredOn(one -> one.startsWith("skipped")).hasSizeLessThan(2);
      }
      assertThat(client.notifications - before).isEqualTo(READABLE.length());
      assertThat(client.on(A)).containsExactly(FINDING);
      client.type(A, READABLE.replace("data);", "data) )(;"));
      assertThat(client.on(A)).anyMatch(one -> one.startsWith("skipped"));
    }
  }

  @Test
  void badMessagesGetAnErrorAndEndNothing() throws Exception {
    write(A, READABLE);
    try (Client client = new Client(root)) {
      assertThat(client.request("textDocument/hover", Map.of()).toString()).contains("-32002");
      client.start().open(A, READABLE);
      client.send("{ not json");
      client.send("[]");
      client.notify("textDocument/didOpen", Map.of());
      client.notify(
          "textDocument/didOpen",
          Map.of("textDocument", Map.of("uri", "jdt://x/A.java", "text", "")));
      client.notify("textDocument/didChange", Map.of("textDocument", 7));
      client.change("src/Unopened.java", Map.of("text", ""));
      client.change(A, Map.of());
      for (String method :
          List.of(
              "no/such", "textDocument/hover", "textDocument/codeAction", "textDocument/rename")) {
        assertThat(client.request(method, Map.of()).get("error").toString())
            .doesNotContain("\\tat ");
      }
      Map<String, ?> beyond =
          Map.of("start", Client.position(900, 1), "end", Client.position(-4, 900));
      client.awaitVersion(client.change(A, Map.of("range", beyond, "text", "// end")));

      assertThat(client.on(A)).containsExactly(FINDING);
      assertThat(client.warnings).isNotEmpty();
      assertThat(client.request("shutdown", Map.of()).has("error")).isFalse();
      client.send("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
      assertThat(client.ended.get(1, TimeUnit.MINUTES)).isTrue();
    }
  }

  @Test
  void aNewerEditCancelsAnOlderScan() throws Exception {
    Semaphore entered = new Semaphore(0);
    Semaphore mayGoOn = new Semaphore(1);
    AtomicInteger judged = new AtomicInteger();
    Rule counting =
        new Rule() {
          @Override
          public RuleInfo info() {
            return new RuleInfo("count", "", "", Level.NOTE, List.of(), 1, "high", "");
          }

          @Override
          public Stream<Finding> check(PathHistory history) {
            judged.incrementAndGet();
            return Stream.of();
          }
        };
    Rulebook rulebook = new Rulebook(List.of(counting), BuiltIn.rulebook().models());
    write(A, "class A {}");
    // Each analysis starts by asking for the class path, and is held there.
    Supplier<List<Path>> gate =
        () -> {
          entered.release();
          mayGoOn.acquireUninterruptibly();
          mayGoOn.release();
          return List.of();
        };
    try (Client client =
        new Client(root, unused -> ScanRequest.builder(rulebook, root).classpath(gate)).start()) {
      client.open(A, READABLE);
      int inOneScan = judged.getAndSet(0);
      mayGoOn.acquire();
      entered.drainPermits();
      client.change(A, Map.of("text", "\n" + READABLE));
      entered.acquire();
      int newer = client.change(A, Map.of("text", "\n\n" + READABLE));
      hover(client, 1, 1); // Its answer shows that the newer edit has arrived.
      mayGoOn.release();
      client.awaitVersion(newer);
      assertThat(judged.get()).isPositive().isEqualTo(inOneScan);
    }
  }

  @Test
  void memoryDoesNotGrowOverAThousandEdits() throws Exception {
    String padding = "// " + "x".repeat(20_000) + "\n";
    try (Client client = opened(READABLE)) {
      long early = 0;
      for (int i = 0; i < 1100; i++) {
        client.type(A, READABLE.replace("run", "run" + i) + padding);
        early = i == 100 ? liveBytes() : early;
      }
      // Keeping no more than each text would take 20 MB.
      assertThat(liveBytes() - early).isLessThan(2_000_000);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
