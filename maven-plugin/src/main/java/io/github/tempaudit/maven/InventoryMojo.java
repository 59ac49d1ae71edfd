package io.github.tempaudit.maven;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.InventoryFormat;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.support.Inert;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
  List<@Nullable Object> settings() {
    List<@Nullable Object> settings = super.settings();
    settings.addAll(Arrays.asList(undecided, inventoryFormat));
    return settings;
  }

  @Override
  void run(ScanRequest.Builder request, Reactor reactor) {
    boolean onlyUndecided = Parameters.flag("undecided", undecided, false);
    InventoryFormat format =
        Objects.requireNonNullElse(
            Parameters.read("inventoryFormat", inventoryFormat, InventoryFormat::named),
            InventoryFormat.HTML);
    Path named = Parameters.path("inventoryFile", inventoryFile);
    Path file =
        named == null
            ? reactor.buildDirectory().resolve("tempaudit-inventory." + format.extension())
            : reactor.directory().resolve(named);

    ScanResult result = TempAudit.scan(request.useBaseline(false).rewrites(List::of).build());
    InventoryFormat.TEXT
        .render(result.report(), Palette.PLAIN, onlyUndecided)
        .text()
        .lines()
        .forEach(getLog()::info);
    scanLog().warnings(result, false);
    result.summary().inventoryLines().forEach(getLog()::info);
    result.report().account().unreadLines().forEach(getLog()::info);

    Format.Rendered report = format.render(result.report(), Palette.PLAIN, onlyUndecided);
    report.writeTo(file);
    LateClean.restoreAfter(reactor.session(), file, report);
    getLog().info(Inert.text("Inventory: " + file));
  }
}
