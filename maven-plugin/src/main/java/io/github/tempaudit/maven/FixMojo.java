package io.github.tempaudit.maven;

import io.github.tempaudit.tasks.Tasks;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the code behind the findings that check shows, in all the modules of the build. Findings
 * that are left do not fail it.
 */
@Mojo(name = "fix", aggregator = true, threadSafe = true)
public final class FixMojo extends ScanMojo {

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
  void addParameters(Map<String, @Nullable String> texts) {
    texts.put("unsafe", unsafe);
    texts.put("use", use);
    texts.put("patchFile", patchFile);
    texts.put("includeBaselined", includeBaselined);
  }

  @Override
  void run(Tasks tasks) {
    tasks.fix();
  }
}
