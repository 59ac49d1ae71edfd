package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Project;

/** What all runs share. Only {@link Knowledge} changes, and only between rounds. */
record Program(Project project, Bodies bodies, Models models, Knowledge knowledge) {
  Hierarchy hierarchy() {
    return project.hierarchy();
  }
}
