package reports.endpointreturnsfile;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

@jakarta.ws.rs.Path("/ledger")
public class EndpointReturnsFile {
  // The caller is the REST runtime, which sends the file and never deletes it.
  @GET
  @Produces("text/csv")
  public File ledger() throws IOException {
    File sheet = Files.createTempFile("ledger", ".csv").toFile(); // want missing-cleanup
    try {
      Files.writeString(sheet.toPath(), "day,amount");
    } catch (IOException e) {
      sheet.delete();
      throw e;
    }
    return sheet;
  }
}
