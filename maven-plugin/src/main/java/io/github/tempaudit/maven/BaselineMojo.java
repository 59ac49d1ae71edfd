package io.github.tempaudit.maven;

import io.github.tempaudit.tasks.Tasks;
import org.apache.maven.plugins.annotations.Mojo;

/** Accepts today's findings into the baseline file, so that check reports only new ones. */
@Mojo(name = "baseline", aggregator = true, threadSafe = true)
public final class BaselineMojo extends ScanMojo {
  @Override
  void run(Tasks tasks) {
    tasks.baseline();
  }
}
