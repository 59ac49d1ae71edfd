import java.io.*;

public class Parents {
  File noParent() throws IOException {
    return File.createTempFile("report", ".pdf"); // want shared-permissions
  }
}
