// rules: dir-escape
import cn.hutool.core.io.FileUtil;
import com.google.common.base.Verify;
import java.io.*;
import java.nio.file.*;
import java.util.zip.ZipEntry;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.*;
import org.springframework.util.Assert;

/** Checks of a name that are written with a library's tests and assertions. */
class LibraryGuards {
  void verified(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Path file = dir.resolve(entry.getName()).normalize();
    Verify.verify(file.startsWith(dir));
    Files.copy(in, file);
  }

  void asserted(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Path file = dir.resolve(entry.getName()).normalize();
    Assert.state(file.startsWith(dir), "outside");
    Files.copy(in, file);
  }

  void onlyAssertedToBeThere(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    String name = entry.getName();
    Assert.hasText(name, "no name");
    Files.copy(in, dir.resolve(Validate.notBlank(name))); // want dir-escape
  }

  void matched(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    String name = entry.getName();
    Validate.matchesPattern(name, "[a-z]+");
    Files.copy(in, dir.resolve(name));
  }

  void lettersAndDigits(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    String name = entry.getName();
    if (StringUtils.isAlphanumeric(name)) {
      Files.copy(in, dir.resolve(name));
    }
  }

  void noDots(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    String name = entry.getName();
    if (!StringUtils.contains(name, "..")) {
      Files.copy(in, new File(dir, name).toPath());
    }
  }

  void canonicalPathsCompared(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    File file = new File(dir, entry.getName());
    if (FilenameUtils.directoryContains(dir.getCanonicalPath(), file.getCanonicalPath())) {
      Files.copy(in, file.toPath());
    }
  }

  void validatedByHutool(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Files.copy(in, dir.resolve(cn.hutool.core.lang.Validator.validateGeneral(entry.getName(), "bad name")));
  }

  void checkedByHttpCore(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("zip");
    Path file = dir.resolve(entry.getName()).normalize();
    org.apache.http.util.Args.check(file.startsWith(dir), "outside");
    Files.copy(in, file);
  }

  void slipChecked(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    File file = new File(dir, entry.getName());
    FileUtil.checkSlip(dir, file);
    Files.copy(in, file.toPath());
  }

  void assertedAbsent(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    String name = entry.getName();
    Assert.doesNotContain(name, "..", "climbs");
    Files.copy(in, new File(dir, name).toPath());
  }

  void assertedFalse(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    String name = entry.getName();
    cn.hutool.core.lang.Assert.isFalse(name.contains(".."));
    Files.copy(in, new File(dir, name).toPath());
  }

  void noneOfSeveralPieces(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    String name = entry.getName();
    Validate.isTrue(!StringUtils.containsAny(name, "~", ".."));
    Files.copy(in, new File(dir, name).toPath());
  }

  void noneOfTheCharacters(ZipEntry entry, InputStream in) throws IOException {
    File dir = Files.createTempDirectory("zip").toFile();
    String name = entry.getName();
    Validate.isTrue(StringUtils.containsNone(name, ":/\\"));
    Files.copy(in, new File(dir, name).toPath());
  }
}
