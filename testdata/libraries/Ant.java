import java.io.*;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.util.FileUtils;

class Ant {
  private static final FileUtils FILES = FileUtils.getFileUtils();

  void onlyAName() throws IOException {
    File file = FILES.createTempFile("args", null, null, false, false); // want predictable-name
    try {
      new FileWriter(file).close();
    } finally {
      FILES.tryHardToDelete(file);
    }
  }

  void created() throws IOException {
    File file = FILES.createTempFile("args", null, null, false, true);
    try {
      new FileWriter(file).close();
    } finally {
      FileUtils.delete(file);
    }
  }

  void createdAndLeft() throws IOException {
    new FileWriter(FILES.createTempFile("args", null, null, false, true)).close(); // want missing-cleanup
  }

  void inTheProjectsDirectory(Project project) throws IOException {
    new FileWriter(FILES.createTempFile(project, "args", null, null, true, false)).close();
  }
}
