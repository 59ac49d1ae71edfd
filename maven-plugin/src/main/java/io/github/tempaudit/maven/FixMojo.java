package io.github.tempaudit.maven;

import io.github.tempaudit.core.FixResult;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.rules.fixes.Rewrites;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the code behind the findings that check shows, in all the modules of the build. Findings
 * that are left do not fail it.
 */
@Mojo(name = "fix", aggregator = true, threadSafe = true)
public final class FixMojo extends ScanMojo {
  private static final String JDK = "jdk";

  /** true or false (default). Also applies fixes that may change more than the flaw. */
  @Parameter(property = "tempaudit.unsafe")
  private @Nullable String unsafe;

  /** safe-temp or jdk. Default: safe-temp in the modules that depend on it. */
  @Parameter(property = "tempaudit.use")
  private @Nullable String use;

  /** A file to write a patch for git apply to, instead of changing the sources. */
  @Parameter(property = "tempaudit.patchFile")
  private @Nullable String patchFile;

  /** true or false (default). Fixes the findings in the baseline too. */
  @Parameter(property = "tempaudit.includeBaselined")
  private @Nullable String includeBaselined;

  @Override
  List<@Nullable Object> settings() {
    List<@Nullable Object> settings = super.settings();
    settings.addAll(Arrays.asList(unsafe, use, includeBaselined));
    return settings;
  }

  @Override
  void run(ScanRequest.Builder request, Reactor reactor) throws MojoFailureException {
    Path patch = Parameters.path("patchFile", patchFile);
    Boolean safeTemp = Parameters.read("use", use, FixMojo::isSafeTemp);
    Dialects dialects = new Dialects(reactor, safeTemp);
    request
        .dialects(dialects)
        .useBaseline(!Parameters.flag("includeBaselined", includeBaselined, false));
    FixResult result = TempAudit.fix(request.build(), Parameters.flag("unsafe", unsafe, false));

    List<String> failures = List.of();
    if (patch == null) {
      FixResult.Written written = result.apply();
      result = written.done();
      failures = written.failures();
    } else {
      AtomicFile.write(reactor.directory().resolve(patch), result.patch());
    }
    result.details().forEach(getLog()::info);
    result.warnings().forEach(getLog()::warn);
    if (dialects.anyIsTooOld()) {
      getLog().warn("Modules that are compiled for Java 7 or older get no fixes.");
    }
    if (safeTemp != null) {
      result.dependencyNotes().forEach(getLog()::warn);
    }
    if (!failures.isEmpty()) {
      failures.forEach(getLog()::error);
      throw new MojoFailureException(
          Wording.count(failures.size(), "file") + " could not be fixed; see above");
    }
    result.summary(patch == null, "-Dtempaudit.unsafe").forEach(getLog()::info);
  }

  private static boolean isSafeTemp(String library) {
    List<String> known = List.of(Rewrites.SAFE_TEMP, JDK);
    if (!known.contains(library)) {
      throw new UsageException(Wording.unknown("library", library, known));
    }
    return !library.equals(JDK);
  }
}
