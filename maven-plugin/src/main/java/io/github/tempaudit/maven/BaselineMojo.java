package io.github.tempaudit.maven;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.TempAudit;
import org.apache.maven.plugins.annotations.Mojo;

/** Accepts today's findings into the baseline file, so that check reports only new ones. */
@Mojo(name = "baseline", aggregator = true, threadSafe = true)
public final class BaselineMojo extends ScanMojo {
  @Override
  void run(ScanRequest.Builder request, Reactor reactor) {
    TempAudit.BaselineResult result = TempAudit.baseline(request.build());
    scanLog().warnings(result.scan(), false);
    getLog().info(result.summary(result.file().toString()));
  }
}
