// rules: missing-cleanup, delete-on-exit
package filledelsewhere;

import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;

class Pages {
  static void render(File into) throws IOException {
    try (Writer out = new FileWriter(new File(into, "index.html"))) {
      out.write("<p>");
    }
  }
}
