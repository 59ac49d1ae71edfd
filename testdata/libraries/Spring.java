import java.io.*;
import java.nio.file.*;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.env.Environment;
import org.springframework.util.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;

class Spring {
  @Value("${work.dir:${java.io.tmpdir}}")
  private String work;

  void injected(byte[] data) throws IOException {
    FileCopyUtils.copy(data, new File(work, "dump")); // want predictable-name
  }

  void lookedUp(Environment environment) {
    new File(environment.getProperty("java.io.tmpdir"), "cache").mkdirs(); // want predictable-name
  }

  void parameters(@RequestParam String name, @PathVariable long id, MultipartFile upload) throws IOException {
    Path dir = Files.createTempDirectory("upload");
    try {
      upload.transferTo(dir.resolve("upload-" + id));
      upload.transferTo(dir.resolve(StringUtils.getFilename(upload.getOriginalFilename())));
      upload.transferTo(dir.resolve(name)); // want dir-escape
      upload.transferTo(dir.resolve(StringUtils.cleanPath(upload.getOriginalFilename()))); // want dir-escape
    } finally {
      FileSystemUtils.deleteRecursively(dir);
    }
  }

  void transferred(MultipartFile upload) throws IOException {
    Path file = Files.createTempFile("upload", null);
    try {
      upload.transferTo(file);
      upload.transferTo(file.toFile()); // want permission-reset
    } finally {
      Files.delete(file);
    }
  }

  Path namedBySize(@RequestPart MultipartFile upload) throws IOException {
    Path dir = Files.createTempDirectory("upload");
    dir.resolve("size-" + upload.getSize()).toFile().mkdir();
    return dir;
  }
}
