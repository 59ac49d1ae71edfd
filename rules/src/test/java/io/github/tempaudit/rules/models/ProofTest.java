package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls the real APIs and checks what their rows claim. The claims are read from the rows. */
@DisabledOnOs(OS.WINDOWS)
class ProofTest {
  private static final Set<EffectKind> CHANGES_THE_DISK =
      Set.of(
          EffectKind.TEMP,
          EffectKind.CREATE,
          EffectKind.WRITE,
          EffectKind.REPLACE,
          EffectKind.COPY,
          EffectKind.MOVE,
          EffectKind.DELETE,
          EffectKind.WALK);

  /**
   * Members that take more than one call to show what they do. {@link ObjectProofTest} has them.
   */
  private static final Pattern PROVED_APART =
      Pattern.compile(
          """
          .*\\.( FileBackedOutputStream\\#.* | DeferredFileOutputStream(\\#builder|\\.Builder).*
          | Traverser\\#.* | FileBasedScatterGatherBackingStore\\#.* | FileHandler\\#.*
          | FileSystems\\#newFileSystem.* | BodyHandlers\\#ofFile.* | PathUtils\\#(clean|copyFileTo)Directory.*
          | Files\\#setAttribute\\[_,\\ _,\\ Number.* | ImageIO\\#createImageOutputStream.* | ApplicationTemp\\#getDir.*
          | (File|Path)Util\\#rename.* | FileUtil\\#touch\\[_,\\ _] | MultipartFile\\#transferTo\\[Path] )
          """,
          Pattern.COMMENTS);

  /** Interfaces whose work a web server does. */
  private static final Set<String> UNPROVED =
      Set.of(
          "jakarta.servlet.MultipartConfigElement#new[String, ..]",
          "jakarta.servlet.http.Part#write[_]",
          "org.springframework.web.multipart.MultipartFile#transferTo[File]",
          "org.springframework.http.codec.multipart.FilePart#transferTo[_]");

  /** safe-temp's own tests prove it. */
  private static final List<Row> ROWS =
      RealApis.ROWS.stream()
          .filter(row -> !row.owner().startsWith("io.github.tempaudit."))
          .filter(row -> !PROVED_APART.matcher(RealApis.name(row)).matches())
          .filter(row -> !UNPROVED.contains(RealApis.name(row)))
          .toList();

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyClaimHolds() {
    return ROWS.stream()
        .flatMap(row -> calls(row, RealApis.ROWS))
        .flatMap(
            call ->
                Claim.about(call).stream()
                    .map(
                        claim ->
                            dynamicTest(
                                call + " " + claim.name(),
                                () -> claim.experiment().run(new Sandbox(scratch)))));
  }

  @Test
  void noRowThatChangesTheDiskIsPassedOver() {
    assertThat(
            ROWS.stream()
                .filter(
                    row ->
                        row.effects().stream().anyMatch(e -> CHANGES_THE_DISK.contains(e.kind())))
                .filter(row -> calls(row, RealApis.ROWS).allMatch(c -> Claim.about(c).isEmpty()))
                .filter(row -> !takesOnlyStreams(row))
                .map(RealApis::name))
        .isEmpty();
  }

  /** Such a row only says that the call uses a stream which something else has opened. */
  private static boolean takesOnlyStreams(Row row) {
    return row.effects().stream()
        .filter(effect -> CHANGES_THE_DISK.contains(effect.kind()))
        .allMatch(
            effect ->
                effect.kind() == EffectKind.WRITE
                    && effect.operand(0) instanceof Ref.Argument
                    && RealCall.of(row, RealApis.ROWS).stream()
                        .noneMatch(call -> call.takesPath(effect.operand(0))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.io.File#createTempFile(_,_) temp                                  | temp(directory)
          java.nio.file.Files#createTempFile(String,String,..) temp(owner-only)  | temp(owner-only) delete(result,at-exit)
          java.nio.file.Files#createFile(..) create(0)                           | create(0,adopts)
          java.io.File#mkdir() create(this,directory)                            | create(this,directory,parents)
          java.io.FileOutputStream#new(File) write(0)                            | replace(0)
          java.nio.file.Files#copy(Path,Path,..) copy(0,1,2+)                    | read(0) write(1)
          java.nio.file.Files#move(..) move(0,1,2+)                              | copy(0,1,2+)
          java.io.File#delete() delete(this)                                     | delete(this,tree)
          java.io.File#deleteOnExit() delete(this,at-exit)                       | delete(this)
          java.nio.file.Files#walk(..) walk(0,1+)                                | walk(0)
          java.io.File#new(_,_) join(0,1)                                        | join(0,1,contained)
          java.io.File#getPath() same(this)                                      | name(this)
          cn.hutool.core.io.FileUtil#del(Path) delete(0,tree)                    | delete(0,tree,follows-top)
          """)
  void aWrongClaimIsCaught(String right, String wrongEffects) throws Exception {
    prove(right);
    assertThatThrownBy(() -> prove(right.substring(0, right.indexOf(' ') + 1) + wrongEffects))
        .isInstanceOf(AssertionError.class);
  }

  private void prove(String line) throws Exception {
    List<Row> rows = Models.NONE.with("test", List.of(line)).rows();
    for (RealCall call : calls(rows.get(0), rows).toList()) {
      for (Claim claim : Claim.about(call)) {
        claim.experiment().run(new Sandbox(scratch));
      }
    }
  }

  private static Stream<RealCall> calls(Row row, List<Row> all) {
    return RealCall.of(row, all).stream().filter(RealCall::hasReceiverAtHand);
  }
}
