// rules: dir-escape
import java.io.InputStream;
import java.nio.file.*;

/** Names that a client chooses, with no library on the class path. */
class UploadNames {
  private InputStream content;

  void jersey(org.glassfish.jersey.media.multipart.FormDataMultiPart form) throws Exception {
    var name = form.getField("file").getFormDataContentDisposition().getFileName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void jaxRs(jakarta.ws.rs.core.EntityPart part) throws Exception {
    var name = part.getFileName().orElse("unnamed");
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void resteasy(org.jboss.resteasy.plugins.providers.multipart.InputPart part) throws Exception {
    var name = part.getFileName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void resteasyForm(org.jboss.resteasy.plugins.providers.multipart.MultipartFormDataInput form) throws Exception {
    var name = form.getFormDataMap().get("file").get(0).getFileName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void quarkus(@org.jboss.resteasy.reactive.RestForm String title) throws Exception {
    var name = title;
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void vertx(io.vertx.core.http.HttpServerFileUpload upload) throws Exception {
    var name = upload.filename();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void micronaut(io.micronaut.http.multipart.CompletedFileUpload upload) throws Exception {
    var name = upload.getFilename();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void primeFaces(org.primefaces.event.FileUploadEvent event) throws Exception {
    var name = event.getFile().getFileName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void tomcat(org.apache.tomcat.util.http.fileupload.FileItem item) throws Exception {
    var name = item.getName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void mail(jakarta.mail.Multipart mail) throws Exception {
    var name = jakarta.mail.internet.MimeUtility.decodeText(mail.getBodyPart(1).getFileName());
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void webFlux(org.springframework.http.codec.multipart.FilePart part) throws Exception {
    var name = part.filename();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void springRequest(org.springframework.web.multipart.MultipartHttpServletRequest request) throws Exception {
    var name = request.getFile("file").getOriginalFilename();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void wicketKeepsTheLastComponent(org.apache.wicket.markup.html.form.upload.FileUpload upload) throws Exception {
    var name = upload.getClientFileName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name));
  }

  void sevenZip(org.apache.commons.compress.archivers.sevenz.SevenZFile archive) throws Exception {
    var name = archive.getNextEntry().getName();
    Files.copy(content, Files.createTempDirectory("in").resolve(name)); // want dir-escape
  }

  void intoTheContextsDirectory(javax.servlet.ServletContext context, javax.servlet.http.Part part) throws Exception {
    var dir = (java.io.File) context.getAttribute("javax.servlet.context.tempdir");
    Files.copy(content, dir.toPath().resolve(part.getSubmittedFileName())); // want dir-escape
  }
}
