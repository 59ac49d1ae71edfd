package io.github.tempaudit.server;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.support.Inert;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** Speaks the Language Server Protocol over a pair of streams. */
public final class Server {
  private Server() {}

  /**
   * Serves until the editor says to exit, or closes the input.
   *
   * @param requests starts the request for a scan of a directory
   * @param warnings hears of messages that could not be understood, a line each
   * @return whether the editor asked for a shutdown first, as it should
   */
  public static boolean serve(
      InputStream in,
      OutputStream out,
      Function<Path, ScanRequest.Builder> requests,
      Consumer<String> warnings) {
    Logger log = Logger.getLogger("org.eclipse.lsp4j");
    Handler oneLineEach = new OneLineEach(warnings);
    log.setUseParentHandlers(false);
    log.addHandler(oneLineEach);
    ExecutorService reader = Executors.newSingleThreadExecutor(Server::daemon);
    try (Endpoints endpoints = new Endpoints(requests)) {
      Launcher<LanguageClient> launcher =
          new Launcher.Builder<LanguageClient>()
              .setLocalService(endpoints)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(reader)
              .setExceptionHandler(Server::response)
              .create();
      endpoints.connect(launcher.getRemoteProxy());
      Future<Void> unused = launcher.startListening();
      // The reader's one thread gets to this when the input has ended.
      reader.execute(endpoints::exit);
      return endpoints.awaitExit();
    } finally {
      reader.shutdownNow();
      log.removeHandler(oneLineEach);
    }
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(null, task, "tempaudit-server", Limits.STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** LSP4J's own handler would send the editor a stack trace. */
  private static ResponseError response(Throwable failure) {
    Throwable cause = rootCause(failure);
    return cause instanceof ResponseErrorException meant
        ? meant.getResponseError()
        : new ResponseError(
            ResponseErrorCode.RequestFailed,
            Inert.text("tempaudit could not answer: " + cause),
            null);
  }

  private static Throwable rootCause(Throwable failure) {
    return failure.getCause() == null ? failure : rootCause(failure.getCause());
  }

  private static final class OneLineEach extends Handler {
    private final Consumer<String> out;

    OneLineEach(Consumer<String> out) {
      this.out = out;
    }

    @Override
    public void publish(LogRecord record) {
      Throwable thrown = record.getThrown();
      out.accept(
          record.getMessage()
              + (thrown == null ? "" : " (" + rootCause(thrown).getMessage() + ")"));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
