package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.stmt.SwitchEntry;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceFile;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces a hard-coded temp directory by {@code java.io.tmpdir}. */
final class DefaultRoot implements Rewrite {
  private static final Pattern ROOTED =
      Pattern.compile(SymbolicText.LITERAL_ROOT + "(/[\\w./ -]*|\\\\)?");

  @Override
  public Set<String> rules() {
    return Set.of("hardcoded-tmp");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    // If the code also reads the default directory, the literal is taken to be its fallback.
    if (CallModels.in(code).stream().anyMatch(call -> SymbolicText.isRoot(code, call))) {
      return Optional.empty();
    }
    for (StringLiteralExpr literal : code.all(StringLiteralExpr.class)) {
      Matcher path = ROOTED.matcher(literal.asString());
      if (finding.primary().span().contains(code.span(literal))
          && path.matches()
          && !mustBeConstant(code, literal)) {
        String root = draft.type("java.lang.System") + ".getProperty(\"java.io.tmpdir\")";
        String below = path.group(1);
        String text = below == null ? root : root + " + \"" + below.replace('\\', '/') + "\"";
        boolean isReceiver =
            Syntax.parent(literal) instanceof MethodCallExpr call
                && code.precedes(literal, call.getName());
        draft.replace(literal, below != null && isReceiver ? "(" + text + ")" : text);
        draft.risk("the files move wherever java.io.tmpdir is not " + literal.asString());
        return Optional.of("use the default temp directory");
      }
    }
    return Optional.empty();
  }

  /**
   * Annotations, case labels and, before Java 16, an inner class's static fields need constants.
   */
  private static boolean mustBeConstant(Code code, StringLiteralExpr literal) {
    if (code.member() instanceof ProjectField field) {
      boolean inner =
          !field.owner().equals(field.owner().outermost())
              && !field.owner().modifiers().has("static");
      return field.isFinal()
          && code.isA((Expression) code.root(), JdkPaths.STRING)
          && (!field.isPrivate()
              || (inner && field.isStatic())
              || mayBeReadEarly(code, field)
              || isLabelOrAnnotation(field.owner().file(), field.name()));
    }
    return Syntax.ancestors(literal)
            .anyMatch(node -> node instanceof AnnotationExpr || node instanceof FieldDeclaration)
        || Syntax.parent(literal) instanceof SwitchEntry
        || (Syntax.parent(literal) instanceof VariableDeclarator local
            && isLabelOrAnnotation(code.member().owner().file(), local.getNameAsString()));
  }

  /**
   * A constant has its value from the start. Any other field is null for the code that runs before
   * its initializer: that of a superclass, of an enum's constants, and of earlier initializers.
   */
  private static boolean mayBeReadEarly(Code code, ProjectField field) {
    ProjectType owner = field.owner();
    return owner.isEnum()
        || (field.isStatic()
            ? owner.superclass().declared() != null
            : !owner.superclass().name().equals("java.lang.Object"))
        || Stream.<Member>concat(
                owner.fields().stream(), owner.methods().stream().filter(ProjectMethod::isBlock))
            .filter(other -> other.isStatic() == field.isStatic() && other.code() != null)
            .filter(other -> other.span().start() < field.span().start())
            .anyMatch(
                earlier ->
                    earlier.identifiers().contains(field.name())
                        || code.codebase()
                            .of(earlier)
                            .filter(DefaultRoot::runsOnlyLibraries)
                            .isEmpty());
  }

  private static boolean runsOnlyLibraries(Code initializer) {
    return initializer.all(MethodReferenceExpr.class).isEmpty()
        && initializer.all(FieldAccessExpr.class).stream()
            .noneMatch(access -> initializer.typeOf(access.getScope()).declared() != null)
        && CallModels.in(initializer).stream()
            .allMatch(call -> initializer.target(call).owner().declared() == null);
  }

  private static boolean isLabelOrAnnotation(SourceFile file, String name) {
    String use = "\\b" + Pattern.quote(name) + "\\b";
    return Pattern.compile(
            "(\\bcase\\b[^:;]*|@[\\w.]+\\s*\\([^)]*|\\bfinal\\s+String\\s+\\w+\\s*=[^;(]*)" + use)
        .matcher(file.text())
        .find();
  }
}
