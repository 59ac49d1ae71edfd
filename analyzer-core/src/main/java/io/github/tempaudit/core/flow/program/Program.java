package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the analyses of all members share. It changes only by caching. */
public record Program(
    Project project,
    Bodies bodies,
    Models models,
    Vocabulary vocabulary,
    FieldMentions mentions,
    Resolutions resolutions,
    Fallbacks fallbacks) {
  public Program(Project project, Models models) {
    this(project, models, new Fallbacks(project, models));
  }

  private Program(Project project, Models models, Fallbacks fallbacks) {
    this(
        project,
        new Bodies(fallbacks::in, project.index().cache()),
        models,
        Vocabulary.of(models),
        new FieldMentions(project.hierarchy()),
        new Resolutions(project.hierarchy(), models),
        fallbacks);
  }

  public Hierarchy hierarchy() {
    return project.hierarchy();
  }

  /**
   * The model row for a call; null if there is none. For a method whose source is in the scan, only
   * a row that the user added applies, unless that source is the JDK's.
   */
  public @Nullable Row row(CallSite site, Target target) {
    ProjectMethod method = target.method();
    return method != null && method.code() != null && !isJdk(method.owner())
        ? resolutions.addedRow(site, target)
        : resolutions.row(site, target.owner(), target.name());
  }

  /**
   * The methods with code that a call of this one, in that file, may run.
   *
   * @param exact whether the receiver's class is known to be that type
   */
  public List<ProjectMethod> implementations(
      ProjectMethod method, Type receiver, boolean exact, SourceFile from) {
    List<ProjectMethod> all = new ArrayList<>(method.code() == null ? List.of() : List.of(method));
    for (ProjectMethod overrider : exact ? List.<ProjectMethod>of() : overriders(method)) {
      if (overrider.code() != null
          && from.canUse(overrider.owner().file())
          && hierarchy().isSubtype(overrider.owner().type(), receiver.name())) {
        all.add(overrider);
      }
    }
    return all;
  }

  /** The methods that override this one, apart from those that only a fallback uses. */
  public List<ProjectMethod> overriders(ProjectMethod method) {
    return hierarchy().overriders(method).stream()
        .filter(overrider -> !fallbacks.isUnused(overrider))
        .toList();
  }

  /** Whether a method calls no code in the scan, apart from constructors. */
  public boolean isLeaf(ProjectMethod method) {
    return resolutions.isLeaf(method, bodies);
  }

  /**
   * Whether the type is in a {@code java} package. If the JDK itself is scanned, its models still
   * apply in place of its bodies.
   */
  public static boolean isJdk(ProjectType type) {
    return type.type().name().startsWith("java.");
  }
}
