package registryimport;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The platform is worked out once, kept in a table and compared with "windows" later. */
class RegistryImport {
  public void apply(String script) throws IOException, InterruptedException {
    if (HostFacts.isWindows()) {
      File reg = File.createTempFile("keys", ".reg");
      try {
        Files.writeString(reg.toPath(), script);
        new ProcessBuilder("reg", "import", reg.getPath()).start().waitFor();
      } finally {
        reg.delete();
      }
    }
  }
}

class HostFacts {
  private static final Map<String, String> FACTS = new HashMap<>();

  static {
    String raw = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    FACTS.put("family", raw.startsWith("windows") ? "windows" : "unix");
  }

  static String family() {
    return FACTS.get("family");
  }

  static boolean isWindows() {
    return "windows".equals(family());
  }
}
