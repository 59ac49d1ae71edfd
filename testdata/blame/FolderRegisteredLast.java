package recall;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

// The JVM deletes in the reverse order of registration, so the folder is tried while it is full.
class FolderRegisteredLast {
    public static void main(String[] words) throws IOException {
        Path crate = Files.createTempDirectory("crate"); // want missing-cleanup
        Path slip = crate.resolve("slip.txt");
        slip.toFile().deleteOnExit();
        crate.toFile().deleteOnExit();
        Files.writeString(slip, String.join(" ", words));
    }
}
