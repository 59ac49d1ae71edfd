package io.github.tempaudit.server;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.baseline.Baseline;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.scan.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Takes the editor's messages, on the thread that reads them. None of them waits for a scan. */
final class Endpoints implements LanguageServer, AutoCloseable {
  /** Files that the analysis reads for itself, and a workspace does not look at. */
  private static final Set<String> BESIDE_SOURCES = Set.of("lombok.config", "AndroidManifest.xml");

  private static final List<String> WATCHED =
      List.of("*.java", "*.toml", Baseline.FILE_NAME, ".gitignore");

  private final Function<Path, ScanRequest.Builder> requests;
  private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
  private @Nullable LanguageClient client;
  private volatile @Nullable ScanLoop loop;
  private WorkspaceClientCapabilities can = new WorkspaceClientCapabilities();
  private List<Path> firstFolders = List.of();

  private volatile boolean shutDown;

  Endpoints(Function<Path, ScanRequest.Builder> requests) {
    this.requests = requests;
  }

  void connect(LanguageClient editor) {
    client = editor;
  }

  /** Returns whether a shutdown came first. */
  boolean awaitExit() {
    return exited.join();
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors give only the root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (loop != null) {
      throw refusal(ResponseErrorCode.InvalidRequest, "the server is initialized already");
    }
    if (params.getCapabilities() != null && params.getCapabilities().getWorkspace() != null) {
      can = params.getCapabilities().getWorkspace();
    }
    firstFolders =
        params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()
            ? paths(params.getWorkspaceFolders())
            : Stream.ofNullable(params.getRootUri())
                .flatMap(it -> Document.path(it).stream())
                .toList();
    loop = new ScanLoop(requests, Objects.requireNonNull(client));

    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setHoverProvider(true);
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    return completedFuture(
        new InitializeResult(offered, new ServerInfo("tempaudit", TempAudit.version())));
  }

  @Override
  public void initialized(InitializedParams params) {
    List<Path> folders = firstFolders;
    loop().edit(editor -> editor.withFolders(folders, List.of()));
    if (can.getDidChangeWatchedFiles() != null
        && Boolean.TRUE.equals(can.getDidChangeWatchedFiles().getDynamicRegistration())) {
      List<FileSystemWatcher> watchers =
          Stream.concat(WATCHED.stream(), BESIDE_SOURCES.stream().sorted())
              .map(name -> new FileSystemWatcher(Either.forLeft("**/" + name)))
              .toList();
      Registration watching =
          new Registration(
              "files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(watchers));
      // If the editor refuses, the loop's own look at the disk still finds the changes.
      Future<Void> unused =
          Objects.requireNonNull(client)
              .registerCapability(new RegistrationParams(List.of(watching)));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    close();
    return completedFuture(null);
  }

  @Override
  public void exit() {
    exited.complete(shutDown);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void close() {
    ScanLoop running = loop;
    if (running != null) {
      running.close();
    }
  }

  private ScanLoop loop() {
    ScanLoop running = loop;
    if (running == null) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, "send 'initialize' first");
    } else if (shutDown) {
      throw refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    }
    return running;
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private static List<Path> paths(List<WorkspaceFolder> folders) {
    return folders.stream().flatMap(folder -> Document.path(folder.getUri()).stream()).toList();
  }

  private void changedOnDisk(Stream<String> uris) {
    boolean beside =
        uris.anyMatch(uri -> BESIDE_SOURCES.contains(uri.substring(uri.lastIndexOf('/') + 1)));
    loop().onDisk(beside ? Workspace::discardAnalysis : Workspace::diskMayHaveChanged);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new Documents();
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Folders();
  }

  private final class Documents implements TextDocumentService {
    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
      TextDocumentItem item = params.getTextDocument();
      Document opened =
          new Document(item.getUri(), item.getVersion(), Objects.requireNonNull(item.getText()));
      change(item.getUri(), old -> opened);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
      VersionedTextDocumentIdentifier id = params.getTextDocument();
      change(
          id.getUri(),
          old -> old == null ? null : old.changed(id.getVersion(), params.getContentChanges()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
      change(params.getTextDocument().getUri(), old -> null);
    }

    private void change(String uri, Function<@Nullable Document, @Nullable Document> change) {
      Document.path(uri)
          .filter(file -> file.toString().endsWith(".java"))
          .ifPresent(
              file ->
                  loop()
                      .edit(
                          editor -> editor.with(file, change.apply(editor.documents().get(file)))));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
      changedOnDisk(Stream.of(params.getTextDocument().getUri()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
      ScanLoop scans = loop();
      String text =
          Document.path(params.getTextDocument().getUri()).stream()
              .flatMap(file -> scans.rulesAt(file, params.getPosition()))
              .map(RuleInfo::page)
              .distinct()
              .collect(Collectors.joining("\n\n"));
      return completedFuture(
          text.isEmpty() ? null : new Hover(new MarkupContent(MarkupKind.MARKDOWN, text)));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(
        CodeActionParams params) {
      ScanLoop scans = loop();
      Path file = Document.path(params.getTextDocument().getUri()).orElse(null);
      List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
      if (file == null || (only != null && !only.contains(CodeActionKind.QuickFix))) {
        return completedFuture(List.of());
      }
      boolean versioned =
          can.getWorkspaceEdit() != null
              && Boolean.TRUE.equals(can.getWorkspaceEdit().getDocumentChanges());
      return scans
          .actions(file, params.getRange(), versioned)
          .thenApply(
              actions -> actions.stream().map(Either::<Command, CodeAction>forRight).toList());
    }
  }

  private final class Folders implements WorkspaceService {
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
      changedOnDisk(params.getChanges().stream().map(FileEvent::getUri));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
      WorkspaceFoldersChangeEvent event = params.getEvent();
      loop().edit(editor -> editor.withFolders(paths(event.getAdded()), paths(event.getRemoved())));
    }
  }
}
