import jakarta.servlet.http.Part;
import jakarta.ws.rs.QueryParam;
import java.io.*;
import java.nio.file.*;
import javax.servlet.http.HttpServletRequest;

class Requests {
  Path servlet(HttpServletRequest request, Part part) throws IOException {
    Path dir = Files.createTempDirectory("request");
    dir.resolve(request.getParameter("name")).toFile().mkdir(); // want dir-escape
    dir.resolve(request.getHeader("X-Name")).toFile().mkdir(); // want dir-escape
    dir.resolve(part.getSubmittedFileName()).toFile().mkdir(); // want dir-escape
    dir.resolve(request.getMethod()).toFile().mkdir();
    return dir;
  }

  Path resource(@QueryParam("name") String name, @javax.ws.rs.PathParam("id") int id) throws IOException {
    Path dir = Files.createTempDirectory("request");
    dir.resolve(name).toFile().mkdir(); // want dir-escape
    dir.resolve("item" + id).toFile().mkdir();
    return dir;
  }

  File containersDirectory(javax.servlet.ServletContext context) throws IOException {
    return File.createTempFile("page", null, (File) context.getAttribute("javax.servlet.context.tempdir"));
  }
}
