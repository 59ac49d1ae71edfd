package io.github.tempaudit.tasks;

import static java.util.Objects.requireNonNullElse;

import io.github.tempaudit.core.FixResult;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.InventoryFormat;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.dependencies.DependencyAudit;
import io.github.tempaudit.dependencies.DependencyFormat;
import io.github.tempaudit.dependencies.DependencyReport;
import io.github.tempaudit.rules.BuiltIn;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work of each Maven goal and Gradle task. A wrong parameter is a {@link UsageException}, and a
 * result that should fail the build is a {@link TaskFailure}.
 */
public final class Tasks {
  private static final String JDK = "jdk";

  private final BuildTool tool;
  private final Parameters parameters;
  private final Build build;
  private final ScanLog log;
  private final Rulebook rulebook = BuiltIn.rulebook();

  public Tasks(BuildTool tool, Parameters parameters, Build build) {
    this.tool = tool;
    this.parameters = parameters;
    this.build = build;
    this.log = new ScanLog(tool);
  }

  ScanRequest.Builder request() {
    return ScanRequest.builder(rulebook, build.directory())
        .roots(build.sources().stream().map(Build.Sources::root).toList())
        .includeTests(parameters.flag("includeTests"))
        .includes(parameters.globs("includes"))
        .excludes(parameters.globs("excludes"))
        .select(parameters.rules("select", rulebook))
        .ignore(parameters.rules("ignore", rulebook))
        .pedantic(parameters.flag("pedantic"))
        .ignoreSuppressions(parameters.flag("ignoreSuppressions", false))
        .requireReason(parameters.flag("requireReason"))
        .baseline(parameters.path("baseline"))
        .config(parameters.input("config", build.directory()))
        .rewrites(Rewrites::all)
        .classpath(build.classpath());
  }

  public void check() {
    boolean enforced = parameters.flag("failOnViolation", true);
    int allowed = parameters.count("maxAllowedViolations");
    String category = parameters.read("category", name -> name);
    Map<Path, Format> reports =
        reports(
            "tempaudit",
            requireNonNullElse(parameters.read("format", Format::named), Format.SARIF),
            parameters.path("outputFile"),
            List.of(Format.SARIF, Format.HTML),
            Format::extension);
    ScanResult result =
        TempAudit.scan(
            request()
                .dialects(build.dialects(null))
                .failOn(parameters.read("failOn", FailOn::named))
                .failOnSkipped(parameters.flag("failOnSkipped"))
                .failOnUndecided(parameters.flag("failOnUndecided"))
                .since(parameters.read("since", revision -> revision))
                .build());

    int violations = result.violations().size();
    boolean failing = enforced && violations > allowed;
    log.findings(result, failing);
    log.warnings(result, result.failsOnGaps());
    result.undecidedLines().forEach(log::error);
    log.summary(result);
    log.explanation(result, failing);
    Path file = write("Report", reports, it -> it.render(result.report(), Palette.PLAIN, category));

    if (failing) {
      throw new TaskFailure(
          Wording.count(violations, "finding")
              + " at or above the level '"
              + result.failOn().id()
              + (allowed > 0 ? "', and maxAllowedViolations is " + allowed : "'")
              + "; see above, or "
              + file);
    } else if (result.failsOnGaps()) {
      throw new TaskFailure("some code was skipped (see above), and failOnSkipped is set");
    } else if (!result.undecidedViolations().isEmpty()) {
      throw new TaskFailure(
          Wording.count(result.undecidedViolations().size(), "temp path")
              + " with an undecided verdict (see above), and failOnUndecided is set");
    }
  }

  public void fix() {
    Path patch = parameters.path("patchFile");
    Boolean safeTemp = parameters.read("use", Tasks::isSafeTemp);
    ScanRequest request =
        request()
            .dialects(build.dialects(safeTemp))
            .useBaseline(!parameters.flag("includeBaselined", false))
            .build();
    FixResult result = TempAudit.fix(request, parameters.flag("unsafe", false));

    List<String> failures = List.of();
    if (patch == null) {
      FixResult.Written written = result.apply();
      result = written.done();
      failures = written.failures();
    } else {
      AtomicFile.write(build.directory().resolve(patch), result.patch());
    }
    result.details().forEach(log::info);
    result.warnings().forEach(log::warn);
    if (build.sources().stream().anyMatch(one -> one.release() < Dialect.OLDEST_RELEASE)) {
      log.warn("Modules that are compiled for Java 7 or older get no fixes.");
    }
    if (safeTemp != null) {
      result.dependencyNotes().forEach(log::warn);
    }
    if (!failures.isEmpty()) {
      failures.forEach(log::error);
      throw new TaskFailure(
          Wording.count(failures.size(), "file") + " could not be fixed; see above");
    }
    result.summary(patch == null, tool.option("unsafe")).forEach(log::info);
  }

  private static boolean isSafeTemp(String library) {
    List<String> known = List.of(Rewrites.SAFE_TEMP, JDK);
    if (!known.contains(library)) {
      throw new UsageException(Wording.unknown("library", library, known));
    }
    return !library.equals(JDK);
  }

  public void baseline() {
    TempAudit.BaselineResult result = TempAudit.baseline(request().build());
    log.warnings(result.scan(), false);
    log.info(result.summary(result.file().toString()));
  }

  public void inventory() {
    boolean onlyUndecided = parameters.flag("undecided", false);
    Map<Path, InventoryFormat> reports =
        reports(
            "tempaudit-inventory",
            requireNonNullElse(
                parameters.read("inventoryFormat", InventoryFormat::named), InventoryFormat.HTML),
            parameters.path("inventoryFile"),
            List.of(InventoryFormat.HTML),
            InventoryFormat::extension);
    ScanResult result = TempAudit.scan(request().useBaseline(false).rewrites(List::of).build());
    Function<InventoryFormat, Format.Rendered> render =
        format -> format.render(result.report(), Palette.PLAIN, onlyUndecided);

    render.apply(InventoryFormat.TEXT).text().lines().forEach(log::info);
    log.warnings(result, false);
    result.summary().inventoryLines().forEach(log::info);
    result.report().account().unreadLines().forEach(log::info);
    write("Inventory", reports, render);
  }

  /**
   * Audits the class path.
   *
   * @param coordinates of the jars that have any
   * @param unresolved a message for each module whose dependencies could not all be found
   */
  public void dependencies(Map<Path, String> coordinates, Collection<String> unresolved) {
    boolean enforced = parameters.flag("failOnViolation", true);
    Map<Path, DependencyFormat> reports =
        reports(
            "tempaudit-dependencies",
            requireNonNullElse(
                parameters.read("dependenciesFormat", DependencyFormat::named),
                DependencyFormat.SARIF),
            parameters.path("dependenciesFile"),
            List.of(DependencyFormat.SARIF, DependencyFormat.HTML),
            DependencyFormat::extension);
    DependencyReport report =
        DependencyAudit.run(
            request().failOn(parameters.read("failOn", FailOn::named)).build(), coordinates);

    List<Finding> reached = report.reached(false);
    reached.forEach(finding -> log.finding(finding, enforced && report.fails(finding)));
    report.unreachedLines().stream().map(Inert::text).forEach(log::info);
    report.warnings().stream().map(Inert::text).forEach(log::warn);
    report.summary().stream().map(tool::translate).forEach(log::info);
    Path file = write("Report", reports, format -> format.render(report, Palette.PLAIN));

    List<String> errors =
        Stream.concat(unresolved.stream(), report.errors().stream()).map(Inert::text).toList();
    errors.forEach(log::error);
    long violations = reached.stream().filter(report::fails).count();
    if (!errors.isEmpty()) {
      throw new TaskFailure("some dependencies were not read; see above");
    } else if (enforced && violations > 0) {
      throw new TaskFailure(
          "the sources reach "
              + Wording.count(violations, "flaw")
              + " in dependencies; see above, or "
              + file);
    }
  }

  /** The files to write, each with its format. The last is the one to point a reader to. */
  private <F> Map<Path, F> reports(
      String name, F asked, @Nullable Path named, List<F> usual, Function<F, String> extension) {
    Function<F, Path> byDefault =
        format -> build.reports().resolve(name + "." + extension.apply(format));
    Map<Path, F> reports = new LinkedHashMap<>();
    reports.put(named == null ? byDefault.apply(asked) : build.directory().resolve(named), asked);
    if (tool.writesUsualReports()) {
      usual.forEach(format -> reports.putIfAbsent(byDefault.apply(format), format));
    }
    return reports;
  }

  /** Returns the last file. */
  private <F> Path write(String label, Map<Path, F> reports, Function<F, Format.Rendered> render) {
    reports.forEach(
        (file, format) -> {
          Format.Rendered report = render.apply(format);
          report.warnings().forEach(log::warn);
          tool.write(file, report);
          log.info(Inert.text(label + ": " + file));
        });
    return List.copyOf(reports.keySet()).get(reports.size() - 1);
  }
}
