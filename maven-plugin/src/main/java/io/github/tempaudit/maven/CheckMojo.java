package io.github.tempaudit.maven;

import io.github.tempaudit.tasks.Tasks;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Scans all the modules of the build at once for unsafe temp-file use, writes one report, and fails
 * on findings. Nothing needs to be compiled first.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public final class CheckMojo extends ScanMojo {
  /** true (default) or false. Whether violations fail the build. */
  @Parameter(property = "tempaudit.failOnViolation")
  private @Nullable String failOnViolation;

  /** error, warning (default), note or none. The lowest level of finding that is a violation. */
  @Parameter(property = "tempaudit.failOn")
  private @Nullable String failOn;

  /** How many violations may be found before the build fails. Default: 0. */
  @Parameter(property = "tempaudit.maxAllowedViolations")
  private @Nullable String maxAllowedViolations;

  /** true or false (default). Fails if a file that may matter could not be analysed in full. */
  @Parameter(property = "tempaudit.failOnSkipped")
  private @Nullable String failOnSkipped;

  /** true or false (default). Fails if a temp path has an undecided verdict. */
  @Parameter(property = "tempaudit.failOnUndecided")
  private @Nullable String failOnUndecided;

  /** A git revision. Shows only what is new or worse than at the merge base with it. */
  @Parameter(property = "tempaudit.since")
  private @Nullable String since;

  /** The report's file. Default: target/tempaudit.sarif in the top project. */
  @Parameter(property = "tempaudit.outputFile")
  private @Nullable String outputFile;

  /** sarif (default), json, html, gitlab, github, text or concise. The report's format. */
  @Parameter(property = "tempaudit.format")
  private @Nullable String format;

  /** A name that tells this SARIF run from others of the same commit. */
  @Parameter(property = "tempaudit.category")
  private @Nullable String category;

  @Override
  void addParameters(Map<String, @Nullable String> texts) {
    texts.put("failOnViolation", failOnViolation);
    texts.put("failOn", failOn);
    texts.put("maxAllowedViolations", maxAllowedViolations);
    texts.put("failOnSkipped", failOnSkipped);
    texts.put("failOnUndecided", failOnUndecided);
    texts.put("since", since);
    texts.put("outputFile", outputFile);
    texts.put("format", format);
    texts.put("category", category);
  }

  @Override
  void run(Tasks tasks) {
    tasks.check();
  }
}
