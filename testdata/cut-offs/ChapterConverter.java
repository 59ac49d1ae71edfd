package chapterconverter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;

/** When a chapter is empty, every file made so far stays: no deletion is in a finally block. */
class ChapterConverter {
  private static File scratch() throws IOException {
    return Files.createTempFile("chapter", ".txt").toFile();
  }

  private static void discard(File file) {
    if (file != null && !file.delete()) {
      file.deleteOnExit();
    }
  }

  public void convert(String chapter, Set<String> outputs) throws IOException {
    File print = outputs.contains("print") ? scratch() : null; // want missing-cleanup:note
    File web = outputs.contains("web") ? scratch() : null; // want missing-cleanup:note
    File audio = outputs.contains("audio") ? scratch() : null; // want missing-cleanup:note
    File braille = outputs.contains("braille") ? scratch() : null; // want missing-cleanup:note
    File terms = outputs.contains("terms") ? scratch() : null; // want missing-cleanup:note
    if (chapter.isEmpty()) {
      throw new IOException("empty chapter");
    }
    discard(print);
    discard(web);
    discard(audio);
    discard(braille);
    discard(terms);
  }
}
