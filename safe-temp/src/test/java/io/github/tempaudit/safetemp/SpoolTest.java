package io.github.tempaudit.safetemp;

import static io.github.tempaudit.safetemp.Java8.readAllBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest extends Sandbox {
  @Test
  void movesToAPrivateFileOnlyBeyondTheThreshold() throws IOException {
    try (TempSpool spool = Temp.spool(3, options)) {
      spool.outputStream().write(new byte[] {1, 2, 3});
      assertThat(root).isEmptyDirectory();
      spool.outputStream().write(4);
      assertThat(mode(entries(root).get(0))).isEqualTo("rwx------");
      assertThat(readAllBytes(spool.newInputStream())).containsExactly(1, 2, 3, 4);
    }
    assertThat(root).isEmptyDirectory();
  }

  @Property(seed = "4105", tries = 200)
  void givesBackWhatWasWrittenAnyNumberOfTimes(
      @ForAll @IntRange(max = 100) int threshold,
      @ForAll @Size(max = 6) List<@IntRange(max = 60) Integer> lengths)
      throws IOException {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    Random random = new Random(threshold);
    try (TempSpool spool = Temp.spool(threshold)) {
      for (int length : lengths) {
        byte[] bytes = new byte[length + 2];
        random.nextBytes(bytes);
        spool.outputStream().write(bytes, 1, length);
        expected.write(bytes, 1, length);
      }
      assertThat(spool.size()).isEqualTo(expected.size());
      assertThat(readAllBytes(spool.newInputStream())).isEqualTo(expected.toByteArray());
      assertThat(readAllBytes(spool.newInputStream())).isEqualTo(expected.toByteArray());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void aStreamTakesTheDataOver(int threshold) throws IOException {
    TempSpool spool = Temp.spool(threshold, options);
    try (OutputStream out = spool.outputStream()) {
      out.write(7);
    }
    try (InputStream in = spool.intoInputStream()) {
      spool.close();
      assertThat(readAllBytes(in)).containsExactly(7);
    }
    assertThat(root).isEmptyDirectory();
    assertThatThrownBy(spool::newInputStream).hasMessageContaining("closed");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void streamsBehaveAlikeOnBothSidesOfTheThreshold(int threshold) throws IOException {
    TempSpool spool = Temp.spool(threshold, options);
    spool.outputStream().write(new byte[] {1, 2, 3});
    InputStream borrowed = spool.newInputStream();
    assertMarksAndSkips(borrowed);
    InputStream heir = spool.intoInputStream();
    assertThatThrownBy(borrowed::read).isInstanceOf(IOException.class);
    assertMarksAndSkips(heir);
    heir.close();
    assertThatThrownBy(heir::read).isInstanceOf(IOException.class);
    assertThatThrownBy(heir::available).isInstanceOf(IOException.class);
    assertThat(root).isEmptyDirectory();
  }

  private static void assertMarksAndSkips(InputStream in) throws IOException {
    assertThat(in.available()).isEqualTo(3);
    assertThat(in.read()).isEqualTo(1);
    assertThat(in.markSupported()).isTrue();
    in.mark(10);
    assertThat(in.skip(-1)).isZero();
    assertThat(in.skip(10)).isEqualTo(2);
    assertThat(in.read(new byte[1], 0, 0)).isZero();
    in.reset();
    assertThat(readAllBytes(in)).containsExactly(2, 3);
  }

  @Test
  void takesNothingOnceClosed() throws IOException {
    TempSpool spool = Temp.spool(0, options);
    spool.close();
    assertThatThrownBy(() -> spool.outputStream().write(1))
        .isInstanceOf(ClosedChannelException.class);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void refusesANegativeThreshold() {
    assertThatThrownBy(() -> Temp.spool(-1)).hasMessageContaining("must not be negative");
  }
}
