// rules: predictable-name, dir-escape
import cn.hutool.core.util.StrUtil;
import com.google.common.base.*;
import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.*;

/** A library's helper hands on the temp directory, or an attacker's name, in another spelling. */
class TextHelpers {
  private static final String ROOT = System.getProperty("java.io.tmpdir");

  void keepTheRoot(String chosen, byte[] data) throws IOException {
    Files.write(Path.of(StringUtils.stripEnd(ROOT, "/"), "a"), data); // want predictable-name
    Files.write(Path.of(StringUtils.appendIfMissing(ROOT, "/") + "b"), data); // want predictable-name
    Files.write(Path.of(StringUtils.defaultIfBlank(chosen, ROOT), "c"), data); // want predictable-name
    Files.write(Path.of(StrUtil.addSuffixIfNot(ROOT, "/") + "d"), data); // want predictable-name
    Files.write(Path.of(Strings.nullToEmpty(ROOT), "e"), data); // want predictable-name
    Files.write(Path.of(FilenameUtils.separatorsToUnix(ROOT), "f"), data); // want predictable-name
    Files.write(Path.of(org.springframework.util.StringUtils.cleanPath(ROOT), "g"), data); // want predictable-name
  }

  void joinTheRoot(byte[] data) throws IOException {
    Files.write(Path.of(Joiner.on(File.separator).join(ROOT, "h")), data); // want predictable-name
    Files.write(Path.of(StringUtils.joinWith("/", ROOT, "i")), data); // want predictable-name
    Files.write(Path.of(StringUtils.join(ROOT, "/", "j")), data); // want predictable-name
    Files.write(Path.of(StrUtil.format("{}/l", ROOT)), data); // want predictable-name
    Files.write(Path.of(StrUtil.join("/", ROOT, "k")), data); // want predictable-name
  }

  void prefixCut(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(StringUtils.substringAfter(entry.getName(), "/"))); // want dir-escape
  }

  void prefixCutByHutool(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(StrUtil.removePrefix(entry.getName(), "dist/"))); // want dir-escape
  }

  void extensionCut(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(FilenameUtils.removeExtension(entry.getName()))); // want dir-escape
  }

  void firstNamesDropped(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(Path.of(entry.getName()).subpath(1, 3))); // want dir-escape
  }

  void lastNameOnly(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(StringUtils.substringAfterLast(entry.getName(), "/")));
    Files.copy(in, dir.resolve(org.springframework.util.StringUtils.getFilename(entry.getName())));
  }

  void onlyWhatFollowsTheLastMark(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(StringUtils.substringAfterLast(entry.getName(), "!"))); // want dir-escape
  }

  void normalizedButPerhapsAbsolute(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(FilenameUtils.normalize(entry.getName()))); // want dir-escape
  }

  void normalizedAndKeptBelow(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    Files.copy(in, new File(dir, FilenameUtils.normalize(entry.getName())).toPath());
  }
}
