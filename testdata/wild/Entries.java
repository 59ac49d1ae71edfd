// rules: dir-escape
import java.io.*;
import java.nio.file.*;
import java.util.zip.*;
import javax.servlet.http.HttpServletRequest;
import org.example.Scratch;
import org.example.Upload;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.RequestBody;

public class Entries {
  void directoriesCutOff(ZipEntry entry, InputStream in) throws IOException {
    String name = entry.getName();
    if (name.lastIndexOf('/') != -1) {
      name = name.substring(name.lastIndexOf('/') + 1);
    }
    Files.copy(in, Files.createTempDirectory("unzip").resolve(name));
  }

  void directoriesKept(ZipEntry entry) throws IOException {
    String name = entry.getName();
    int slash = name.lastIndexOf('/');
    if (slash >= 0) {
      new File(Files.createTempDirectory("unzip").toFile(), name.substring(0, slash)).mkdirs(); // want dir-escape
    }
  }

  void belowCallersName(int job, ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("unzip").resolve(Integer.toString(job));
    Files.copy(in, dir.resolve(entry.getName())); // want dir-escape
  }

  void guardedByAssertion(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Files.createTempDirectory("unzip");
    Path file = dir.resolve(entry.getName()).normalize();
    Assert.isTrue(file.startsWith(dir), "outside");
    Files.copy(in, file);
  }

  void otherParameterChecked(HttpServletRequest request) throws IOException {
    if (!request.getParameter("user").matches("[a-z]+")) {
      return;
    }
    File dir = Files.createTempDirectory("upload").toFile();
    new File(dir, request.getParameter("user")).mkdir();
    new File(dir, request.getParameter("folder")).mkdir(); // want dir-escape
  }

  void directoryFromAbsentHelper(ZipEntry entry, InputStream in) throws IOException {
    Files.copy(in, Scratch.createTempDirectory("unzip").resolve(entry.getName())); // want dir-escape
  }

  void otherPropertyChecked(@RequestBody Upload upload) throws IOException {
    Assert.isTrue(upload.getFormat().equals("zip"), "only zip");
    File dir = Files.createTempDirectory("upload").toFile();
    new File(dir, upload.getFormat()).mkdir();
    new File(dir, upload.getName()).mkdir(); // want dir-escape
  }
}
