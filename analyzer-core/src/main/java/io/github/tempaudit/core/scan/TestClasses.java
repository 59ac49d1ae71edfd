package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.syntax.TypeName;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the tests that lie among the product's sources. Only their code tells them. */
final class TestClasses {
  private TestClasses() {}

  /** The files that make a temp path, have test methods, and were not named outright. */
  static List<SourceEntry> in(Analysis analysis) {
    ScanPlan plan = analysis.plan;
    if (plan.includesTests()) {
      return List.of();
    }
    Set<Path> named =
        plan.request.roots().stream()
            .map(root -> ProjectRoot.locate(plan.request.base(), root.path()))
            .collect(Collectors.toSet());
    List<String> marks = plan.rulebook().models().terms(Term.TEST_ANNOTATION);
    return analysis.checked.paths().stream()
        .map(path -> path.origin().file().entry())
        .distinct()
        .filter(file -> !named.contains(file.path()))
        .filter(
            file ->
                analysis.checked.project().typesIn(file).stream()
                    .flatMap(type -> type.methods().stream())
                    .anyMatch(method -> isMarked(method, marks)))
        .toList();
  }

  private static boolean isMarked(ProjectMethod method, List<String> marks) {
    return method.modifiers().annotations().stream()
        .anyMatch(mark -> marks.contains(method.scope().type(TypeName.of(mark.name())).name()));
  }
}
