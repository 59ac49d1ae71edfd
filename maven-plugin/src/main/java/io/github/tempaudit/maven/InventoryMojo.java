package io.github.tempaudit.maven;

import io.github.tempaudit.tasks.Tasks;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Lists every temp path of the build with its verdicts on exposure, cleanup and containment, in the
 * log and in a file. No verdict fails it.
 */
@Mojo(name = "inventory", aggregator = true, threadSafe = true)
public final class InventoryMojo extends ScanMojo {
  /** true or false (default). Lists only the paths with an undecided verdict. */
  @Parameter(property = "tempaudit.undecided")
  private @Nullable String undecided;

  // Not named as check's are, since a pom's configuration reaches every goal.

  /** html (default), json or text. The file's format. */
  @Parameter(property = "tempaudit.format")
  private @Nullable String inventoryFormat;

  /** The file. Default: target/tempaudit-inventory.html in the top project. */
  @Parameter(property = "tempaudit.outputFile")
  private @Nullable String inventoryFile;

  @Override
  void addParameters(Map<String, @Nullable String> texts) {
    texts.put("undecided", undecided);
    texts.put("inventoryFormat", inventoryFormat);
    texts.put("inventoryFile", inventoryFile);
  }

  @Override
  void run(Tasks tasks) {
    tasks.inventory();
  }
}
