package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.usage.Usage;
import java.util.List;

/**
 * What fixing needs to know of one scan.
 *
 * @param shown the findings to fix
 * @param open the shown findings, and those that only the baseline hides
 * @param histories what happens to each temp path
 * @param usages every use of a temp path
 */
public record Survey(
    Project project,
    List<Finding> shown,
    List<Finding> open,
    List<Finding> suppressed,
    List<Gap> gaps,
    List<PathHistory> histories,
    Models models,
    List<Usage> usages) {

  /** A survey with no histories and no models, for rewrites that need none. */
  public Survey(
      Project project,
      List<Finding> shown,
      List<Finding> open,
      List<Finding> suppressed,
      List<Gap> gaps) {
    this(project, shown, open, suppressed, gaps, List.of(), Models.NONE, List.of());
  }
}
