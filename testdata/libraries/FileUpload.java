import java.io.*;
import java.nio.file.*;
import org.apache.commons.fileupload.FileItem;
import org.apache.commons.fileupload.disk.DiskFileItemFactory;
import org.apache.commons.fileupload.servlet.ServletFileUpload;

class FileUpload {
  ServletFileUpload noRepository() {
    return new ServletFileUpload(new DiskFileItemFactory()); // want shared-permissions
  }

  ServletFileUpload nullRepository() {
    DiskFileItemFactory factory = new DiskFileItemFactory(1024, null);
    factory.setSizeThreshold(2048);
    return new ServletFileUpload(factory); // want shared-permissions
  }

  ServletFileUpload repositorySetLater(File spool) {
    DiskFileItemFactory factory = new DiskFileItemFactory();
    factory.setRepository(spool);
    return new ServletFileUpload(factory);
  }

  ServletFileUpload repositoryIsTheRoot() {
    DiskFileItemFactory factory = new DiskFileItemFactory();
    factory.setRepository(new File(System.getProperty("java.io.tmpdir")));
    return new ServletFileUpload(factory); // want shared-permissions
  }

  void privateRepository(FileItem item) throws Exception {
    File spool = Files.createTempDirectory("spool").toFile();
    try {
      new ServletFileUpload(new DiskFileItemFactory(1024, spool));
      item.write(new File(spool, item.getName())); // want dir-escape
    } finally {
      org.apache.commons.io.FileUtils.deleteDirectory(spool);
    }
  }
}
