package io.github.tempaudit.core.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceReaderTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMark(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text = "// 一覧表を作る 😀\nclass Größe {}";
    SourceFile marked = read(("\uFEFF" + text).getBytes(charset), ISO_8859_1);
    assertThat(marked.text()).isEqualTo(text);
    assertThat(marked.hasByteOrderMark()).isTrue();
    assertThat(marked.charset()).isEqualTo(charset);
    SourceFile unmarked = read(text.getBytes(charset), null);
    assertThat(unmarked.text()).isEqualTo(text);
    assertThat(unmarked.hasByteOrderMark()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1252 | größe 5 €
          UTF-8        | 一覧表\\n
          windows-1252 | Größe
          windows-1252 | ação
          windows-1252 | it’s
          windows-1252 | café\\n
          windows-1252 | ÇÃO
          windows-1252 | «©»
          windows-1251 | Привет
          windows-1251 | временный файл
          Shift_JIS    | 一覧表
          Shift_JIS    | 表示
          Shift_JIS    | ID表
          Shift_JIS    | ソース
          Shift_JIS    | 表\\n
          Shift_JIS    | ﾃｽﾄ表
          EUC-JP       | ファイルを作る
          ISO-2022-JP  | あいう、表
          GBK          | 临时文件
          GBK          | 创建文件昞
          Big5         | 成功
          Big5         | 許可
          EUC-KR       | 임시 파일
          """)
  void detectsLegacyEncodings(String name, String words) throws IOException {
    String text = "class A { String s = \"" + words + "\"; int after; }\n";
    assertThat(read(text.getBytes(Charset.forName(name)), null).text()).isEqualTo(text);
  }

  @Test
  void prefersTheGivenEncodingWhereTheBytesAllowIt() throws IOException {
    Charset greek = Charset.forName("ISO-8859-7");
    assertThat(read("// αρχείο".getBytes(greek), greek).text()).isEqualTo("// αρχείο");
    assertThat(read("// café".getBytes(ISO_8859_1), UTF_8).text()).isEqualTo("// café");
    assertThat(read("class A {}".getBytes(UTF_8), UTF_16).text()).isEqualTo("class A {}");
    Charset ebcdic = Charset.forName("IBM1047");
    assertThat(read("class A {}".getBytes(ebcdic), ebcdic).text()).isEqualTo("class A {}");
  }

  @Test
  void refusesEbcdicWhoseEncodingWasNotGiven() throws IOException {
    byte[] ebcdic = "class A {\n}\n".getBytes(Charset.forName("IBM1047"));
    assertThatThrownBy(() -> read(ebcdic, null)).hasMessageContaining("EBCDIC");
    assertThatThrownBy(() -> read(ebcdic, UTF_8)).hasMessageContaining("EBCDIC");
    assertThat(read("@Café\npackage\ta;".getBytes(UTF_8), null).text()).startsWith("@Café");
  }

  @Test
  void keepsUtf8ThatHasAStrayByte() throws IOException {
    byte[] bytes = "// ? größer, schöner, 一覧".getBytes(UTF_8);
    bytes[3] = (byte) 0xA9;
    assertThat(read(bytes, null).text()).endsWith(" größer, schöner, 一覧");
  }

  @Test
  void readsAnEmptyFile() throws IOException {
    assertThat(read(new byte[0], null).text()).isEmpty();
  }

  @Test
  void refusesBinaryData() {
    byte[] bytes = new byte[2000];
    new Random(1).nextBytes(bytes);
    assertThatThrownBy(() -> read(bytes, null)).hasMessageContaining("binary data");
  }

  @Test
  void readsUpToTheLimitAndNoFurther() throws IOException {
    String text = " ".repeat(Limits.FILE_BYTES);
    assertThat(read(text.getBytes(UTF_8), null).text().length()).isEqualTo(Limits.FILE_BYTES);
    assertThatThrownBy(() -> read((text + " ").getBytes(UTF_8), null))
        .isInstanceOf(UnreadableSourceException.class)
        .hasMessageContaining("limit of 16 MB");
  }

  private SourceFile read(byte[] bytes, Charset given) throws IOException {
    Path path = Files.write(root.resolve("A.java"), bytes);
    return SourceReader.read(new SourceEntry(path, "A.java", given));
  }
}
