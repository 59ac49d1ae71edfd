package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.stream.Stream;

/** Tells how code outside the scan calls a member. */
public record EntryPoints(Models models, Hierarchy hierarchy) {
  /**
   * Whether a member is taken to run once in a process: a static initializer, an entry point such
   * as {@code main}, or any member of a command-line command's class.
   */
  public boolean runsOnce(Member member) {
    if (member.isStatic() && !(member instanceof ProjectMethod method && !method.isBlock())) {
      return true;
    }
    ProjectType owner = member.owner();
    return models.lists(Term.ENTRY_POINT, member.name())
        || isMarked(owner.modifiers(), owner, Term.COMMAND_TYPE)
        || hierarchy.ancestors(owner.type()).stream()
            .anyMatch(type -> models.lists(Term.COMMAND_TYPE, type.name()));
  }

  /** Whether a web framework calls it for each request, and sends its result. */
  public boolean handlesRequests(Member member) {
    return member instanceof ProjectMethod method
        && Stream.concat(Stream.of(method), hierarchy.overridden(method).stream())
            .anyMatch(each -> isMarked(each.modifiers(), each.owner(), Term.REQUEST_HANDLER));
  }

  /**
   * Whether the framework fills a handler's parameter from the request, with no annotation to say
   * so.
   */
  public boolean isFilledFromRequest(ProjectMethod method, int position) {
    Type type = method.signature().parameters().get(position);
    ProjectType bean = type.declared();
    return !method.modifiers().annotations().isEmpty()
        && method.parameters().get(position).modifiers().annotations().stream()
            .allMatch(mark -> models.lists(Term.NEUTRAL_ANNOTATION, mark.name()))
        && (type.equals(Type.STRING) || (bean != null && !bean.isEnum() && !bean.isInterface()))
        && handlesRequests(method);
  }

  private boolean isMarked(Modifiers modifiers, ProjectType owner, Term annotations) {
    return modifiers.annotations().stream()
        .anyMatch(
            mark -> models.lists(annotations, owner.scope().type(TypeName.of(mark.name())).name()));
  }
}
