import java.nio.file.*;
import org.apache.commons.fileupload2.core.*;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletFileUpload;

class FileUpload2 {
  Object noRepository() {
    DiskFileItemFactory.Builder builder = DiskFileItemFactory.builder();
    builder.setBufferSize(1024);
    return new JakartaServletFileUpload<>(builder.get()); // want shared-permissions
  }

  Object repository(Path spool) {
    DiskFileItemFactory.Builder builder = DiskFileItemFactory.builder();
    builder.setPath(spool);
    return new JakartaServletFileUpload<>(builder.get());
  }

  Object repositoryInAChain(Path spool) {
    return new JakartaServletFileUpload<>(DiskFileItemFactory.builder().setPath(spool).get());
  }

  Object noRepositoryInAChain() {
    return new JakartaServletFileUpload<>(DiskFileItemFactory.builder().setBufferSize(1024).get()); // want shared-permissions
  }
}
