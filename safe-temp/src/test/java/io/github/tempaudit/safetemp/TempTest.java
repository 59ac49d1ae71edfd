package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.readString;
import static io.github.tempaudit.safetemp.Java8.writeString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class TempTest extends Sandbox {
  private final CompletableFuture<String> work = new CompletableFuture<>();

  @Test
  void returnsTheResultAndRemoves() throws IOException {
    String text = Temp.withFile(path -> readString(writeString(path, "text")));
    Path created = Temp.withDir(path -> Files.createFile(path.resolve("file")));
    assertThat(text).isEqualTo("text");
    assertThat(created.getParent()).doesNotExist();
  }

  @Test
  void letsACheckedExceptionThroughWithItsOwnType() throws IOException {
    int offset;
    try {
      offset = Temp.withFile(options, TempTest::readAndFailToParse);
    } catch (ParseException e) {
      offset = e.getErrorOffset();
    }
    assertThat(offset).isEqualTo(7);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void addsACleanupFailureAsSuppressed() {
    ParseException failure = new ParseException("bad", 0);
    assertThatThrownBy(
            () ->
                Temp.withDir(
                    options.removeOnlyIfEmpty(),
                    path -> {
                      Files.createFile(path.resolve("file"));
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(failure.getSuppressed())
        .singleElement()
        .isInstanceOf(DirectoryNotEmptyException.class);
  }

  @Test
  void asyncRemovesBeforeItCompletes() throws Exception {
    CompletableFuture<String> result = Temp.withFileAsync(options, path -> work);
    CompletableFuture<Integer> entriesThen = result.thenApply(value -> root.toFile().list().length);
    assertThat(entries(root)).hasSize(1);
    work.complete("done");
    assertThat(result).isCompletedWithValue("done");
    assertThat(entriesThen).isCompletedWithValue(0);
  }

  @Test
  void asyncRemovesWhenTheStageFails() {
    CompletableFuture<String> result =
        Temp.withDirAsync(options, path -> work.thenApply(String::trim));
    Exception failure = new ParseException("bad", 0);
    work.completeExceptionally(failure);
    assertThat(result.handle((value, thrown) -> thrown).join()).isSameAs(failure);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void asyncRemovesWhenTheStageIsCancelled() {
    CompletableFuture<String> result = Temp.withDirAsync(options, path -> work);
    work.cancel(false);
    assertThat(result).isCancelled();
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void asyncRemovesAndCancelsTheStageWhenItsResultIsCancelled() {
    Temp.withDirAsync(options, path -> work).cancel(false);
    assertThat(work).isCancelled();
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void asyncRemovesOnATimeoutEvenIfTheStageCannotBeCancelled() {
    CompletableFuture<String> uncancellable =
        new CompletableFuture<String>() {
          @Override
          public CompletableFuture<String> toCompletableFuture() {
            throw new UnsupportedOperationException();
          }
        };
    Temp.withFileAsync(options, path -> uncancellable)
        .completeExceptionally(new TimeoutException());
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void asyncReportsEveryEarlyFailureThroughTheFuture() {
    assertThatThrownBy(Temp.withDirAsync(options.dir(".."), path -> work)::join)
        .hasCauseInstanceOf(IOException.class);
    assertThatThrownBy(Temp.withDirAsync(options, path -> null)::join)
        .hasMessageContaining("no stage");
    assertThatThrownBy(
            Temp.withFileAsync(
                    options, path -> CompletableFuture.completedFuture(readAndFailToParse(path)))
                ::join)
        .hasCauseInstanceOf(ParseException.class);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void asyncReportsACleanupFailure() {
    assertThatThrownBy(withUnremovableDir(CompletableFuture.completedFuture("done"))::join)
        .hasCauseInstanceOf(DirectoryNotEmptyException.class);
    Exception failure = new ParseException("bad", 0);
    work.completeExceptionally(failure);
    assertThatThrownBy(withUnremovableDir(work)::join).cause().isSameAs(failure);
    assertThat(failure.getSuppressed())
        .singleElement()
        .isInstanceOf(DirectoryNotEmptyException.class);
  }

  private CompletableFuture<String> withUnremovableDir(CompletableFuture<String> stage) {
    return Temp.withDirAsync(
        options.removeOnlyIfEmpty(),
        path -> {
          Files.createFile(path.resolve("file"));
          return stage;
        });
  }

  private static int readAndFailToParse(Path path) throws IOException, ParseException {
    throw new ParseException(readString(path), 7);
  }
}
