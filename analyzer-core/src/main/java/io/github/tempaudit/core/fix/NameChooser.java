package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Chooses names for what one fix adds, so that they clash with nothing and hide nothing. */
final class NameChooser {
  private final Code code;
  private final Imports imports;
  private final Set<String> imported = new TreeSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Span> locals = new HashMap<>();
  private boolean failed;

  NameChooser(Code code, Imports imports) {
    this.imports = imports;
    this.code = code;
  }

  String type(String qualified) {
    int dot = qualified.lastIndexOf('.');
    String simple = qualified.substring(dot + 1);
    boolean known = code.scope().knowsType(simple);
    if (known && !code.scope().type(TypeName.of(simple)).name().equals(qualified)) {
      return inFull(qualified);
    } else if (imports.has(qualified) || qualified.equals("java.lang." + simple)) {
      return simple;
    }
    boolean onDemand = known && imports.has(qualified.substring(0, dot) + ".*");
    if (imports.mentions(simple)) {
      return onDemand ? simple : inFull(qualified);
    } else if (!onDemand || imports.hasForeignWildcard()) {
      imported.add(qualified);
    }
    return simple;
  }

  /** The new import replaces the one that has the same simple name. */
  String takeOver(String qualified) {
    if (!imports.has(qualified)) {
      imported.add(qualified);
    }
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  /**
   * Returns the qualified name, and fails if a variable such as {@code java} obscures its first
   * part.
   */
  private String inFull(String qualified) {
    String top = qualified.substring(0, qualified.indexOf('.'));
    failed |=
        code.scope().field(top) != null
            || parameters().anyMatch(top::equals)
            || code.all(VariableDeclarator.class).stream()
                .anyMatch(local -> local.getNameAsString().equals(top));
    return qualified;
  }

  String variable(String wanted) {
    String name = wanted;
    for (int i = 2; !isFree(name); i++) {
      name = wanted + i;
    }
    taken.add(name);
    return name;
  }

  /** A name for a new variable of that block. It may repeat a name that only sibling blocks use. */
  String local(String wanted, Node block) {
    String name = wanted;
    for (int i = 2; !isFree(name) && !isFreeIn(name, block); i++) {
      name = wanted + i;
    }
    taken.add(name);
    locals.put(name, code.span(block));
    return name;
  }

  private boolean isFreeIn(String name, Node block) {
    return !taken.contains(name)
        && parameters().noneMatch(name::equals)
        && code.all(SimpleName.class).stream()
            .filter(use -> use.getIdentifier().equals(name))
            .allMatch(
                use ->
                    !code.contains(block, use)
                        && use.stream(Node.TreeTraversal.PARENTS)
                            .anyMatch(
                                other ->
                                    other instanceof BlockStmt && !code.contains(other, block)));
  }

  Map<String, Span> locals() {
    return Map.copyOf(locals);
  }

  private boolean isFree(String name) {
    return !taken.contains(name)
        && !code.member().identifiers().contains(name)
        && parameters().noneMatch(name::equals);
  }

  private Stream<String> parameters() {
    return code.member() instanceof ProjectMethod method
        ? method.parameters().stream().map(MethodOutline.Formal::name)
        : Stream.empty();
  }

  /** Whether a type was asked for that cannot be named here. */
  boolean failed() {
    return failed;
  }

  Set<String> imports() {
    return Set.copyOf(imported);
  }
}
