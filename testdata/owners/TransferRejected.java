package reports.transferrejected;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

// A download of the wrong size is reported, and its scratch file stays.
public class TransferRejected {
  public static void fetch(byte[] data, long expected, Path home) throws IOException {
    new TransferRejected.Step(new TransferRejected.Ticket()).run(data, expected, home); // want missing-cleanup
  }

  private static final class Ticket {
    private final Path scratch;

    Ticket() throws IOException {
      scratch = Files.createTempFile("transfer", ".part");
    }
  }

  private static final class Step {
    private final Ticket ticket;

    Step(Ticket ticket) {
      this.ticket = ticket;
    }

    void run(byte[] data, long expected, Path home) {
      try {
        Files.write(ticket.scratch, data);
        if (Files.size(ticket.scratch) != expected) {
          System.err.println("the size is wrong");
          return;
        }
        Files.copy(ticket.scratch, home);
      } catch (IOException e) {
        System.err.println("the transfer failed");
      }
      ticket.scratch.toFile().delete();
    }
  }
}
