package io.github.tempaudit.server;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.fix.Repair;
import io.github.tempaudit.core.scan.Workspace;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.source.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** Scans and verifies fixes on one thread. A change in the editor cancels the work in hand. */
final class ScanLoop implements AutoCloseable {
  /** Not every editor watches files, so the disk is also read now and then, for 1% of the time. */
  private static final int IDLE_PER_BUSY = 100;

  private static final long MIN_POLL_MILLIS = 2_000;
  private static final long MAX_POLL_MILLIS = 60_000;

  private final Function<Path, ScanRequest.Builder> requests;
  private final Diagnostics diagnostics;
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Server::daemon, (task, executor) -> {});
  private volatile Editor latest = Editor.EMPTY;
  private volatile Editor scanned = Editor.EMPTY;
  private volatile Map<Path, Workspace.Result> results = Map.of();

  // Only the loop's thread uses these.
  private final Map<Path, Workspace> workspaces = new HashMap<>();
  private final Map<Finding, Optional<Repair>> repairs = new HashMap<>();

  ScanLoop(Function<Path, ScanRequest.Builder> requests, LanguageClient client) {
    this.requests = requests;
    this.diagnostics = new Diagnostics(client);
    pollAfter(MIN_POLL_MILLIS, 0);
  }

  /** Takes a change in the editor, and scans unless a newer one follows. */
  synchronized void edit(UnaryOperator<Editor> change) {
    latest = change.apply(latest);

    thread.execute(this::scanIfEdited);
  }

  /** Tells each workspace of a change on disk, and scans. */
  void onDisk(Consumer<Workspace> change) {
    thread.execute(() -> workspaces.values().forEach(change));
    edit(editor -> new Editor(editor.folders(), editor.documents()));
  }

  /** The rules of the findings at a position, as of the last scan that ended. */
  Stream<RuleInfo> rulesAt(Path file, Position position) {
    return results.values().stream()
        .flatMap(
            result ->
                findingsIn(file, result)
                    .filter(found -> Ranges.holds(Ranges.of(found.primary().span()), position))
                    .flatMap(
                        found ->
                            result.rules().stream()
                                .filter(rule -> rule.id().equals(found.rule()))));
  }

  private static Stream<Finding> findingsIn(Path file, Workspace.Result result) {
    return result.findings().stream()
        .filter(finding -> Ranges.file(finding.primary().span()).equals(file));
  }

  /** The quick fixes for the findings on these lines, in the text as it is now. */
  CompletableFuture<List<CodeAction>> actions(Path file, Range lines, boolean versioned) {
    if (results.values().stream()
        .allMatch(result -> findingsIn(file, result).findAny().isEmpty())) {
      // An editor asks all the time, and waits for every server before it shows its menu.
      return CompletableFuture.completedFuture(List.of());
    }
    CodeActions actions = new CodeActions(latest, versioned);
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return actions(file, lines, actions);
          } catch (CancellationException e) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.ContentModified, "the code has changed", null));
          }
        },
        thread);
  }

  private List<CodeAction> actions(Path file, Range lines, CodeActions actions) {
    cancelUnless(actions.editor());
    Set<CodeAction> found = new LinkedHashSet<>();
    Map<Path, String> texts = actions.editor().texts();
    results.forEach(
        (root, result) ->
            findingsIn(file, result)
                .filter(finding -> Ranges.shareALine(Ranges.of(finding.primary().span()), lines))
                .forEach(
                    finding -> {
                      repairs
                          .computeIfAbsent(finding, key -> workspace(root).repair(finding, texts))
                          .ifPresent(repair -> found.add(actions.fix(finding, repair)));
                      found.add(actions.suppress(finding));
                    }));
    return List.copyOf(found);
  }

  /** The quicker of two polls sets the pause, since one that finds a change also analyses. */
  private void pollAfter(long millis, long lastTook) {
    Future<?> unused =
        thread.schedule(
            () -> {
              long start = System.nanoTime();
              workspaces.values().forEach(Workspace::diskMayHaveChanged);
              scan();
              long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
              long pause = IDLE_PER_BUSY * Math.min(took, lastTook);
              pollAfter(Math.min(Math.max(pause, MIN_POLL_MILLIS), MAX_POLL_MILLIS), took);
            },
            millis,
            TimeUnit.MILLISECONDS);
  }

  private void scanIfEdited() {
    if (!isLatest(scanned)) {
      scan();
    }
  }

  private void scan() {
    Editor editor = latest;
    scanned = editor;
    repairs.clear();
    List<Path> roots = editor.roots();
    workspaces.keySet().retainAll(roots);
    Map<Path, Workspace.Result> found = new TreeMap<>();
    List<String> failures = new ArrayList<>();
    for (Path root : roots) {
      try {
        found.put(root, workspace(root).scan(editor.texts()));
      } catch (CancellationException e) {
        return;
      } catch (UsageException e) {
        failures.add(String.valueOf(e.getMessage()));
      } catch (RuntimeException | Error e) {
        workspaces.remove(root);
        failures.add("the scan failed (" + e + "); 'tempaudit check' in " + root + " tells more");
      }
    }
    if (isLatest(editor)) {
      results = found;
      diagnostics.publish(editor, found.values(), failures);
    }
  }

  private Workspace workspace(Path root) {
    return workspaces.computeIfAbsent(
        root,
        path ->
            new Workspace(
                requests
                    .apply(Files.isRegularFile(path) ? path.resolveSibling("") : path)
                    .roots(List.of(new SourceRoot(path, null)))
                    .progress((stage, done, total) -> cancelUnless(scanned))
                    .build()
                    .values()));
  }

  private void cancelUnless(Editor editor) {
    if (!isLatest(editor) || thread.isShutdown()) {
      throw new CancellationException();
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal state after a change on disk is a new one.
  private boolean isLatest(Editor editor) {
    return editor == latest;
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
