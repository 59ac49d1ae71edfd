package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.GeneratedCode;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method, constructor or initializer block in the scanned tree. One instance per declaration. */
public final class ProjectMethod extends DeclaredMember implements Member {
  private final MethodOutline outline;
  private final boolean overridable;
  private final Lazy<Signature> signature = new Lazy<>(this::resolveSignature);

  ProjectMethod(ProjectType owner, MethodOutline outline) {
    super(owner, outline.name(), outline.modifiers(), outline.span(), outline.body(), false);
    this.overridable =
        outline.kind() == MethodOutline.Kind.METHOD
            && !isStatic()
            && !isPrivate()
            && !outline.modifiers().has("final")
            && !owner.modifiers().has("final");
    this.outline = outline;
  }

  @Override
  public String spelling() {
    return isConstructor() ? owner().simpleName() : name();
  }

  /**
   * Its body, if the compiler or Lombok writes it. {@link #code} then locates what causes it to be
   * generated, and cannot be parsed as a block.
   */
  public @Nullable GeneratedCode generated() {
    return outline.generated();
  }

  boolean isGeneratedGetterOf(ProjectField field) {
    GeneratedCode code = generated();
    return code != null
        && parameters().isEmpty()
        && code.statements().stream()
            .anyMatch(
                statement ->
                    statement instanceof GeneratedCode.Return exit
                        && exit.value() instanceof GeneratedCode.Read read
                        && read.field().equals(field.name()));
  }

  @Override
  Set<String> readIdentifiers() {
    GeneratedCode code = generated();
    return code != null ? code.identifiers() : super.readIdentifiers();
  }

  public boolean isConstructor() {
    return outline.kind() == MethodOutline.Kind.CONSTRUCTOR || isCompactConstructor();
  }

  public boolean isCompactConstructor() {
    return outline.kind() == MethodOutline.Kind.COMPACT_CONSTRUCTOR;
  }

  public boolean isBlock() {
    return outline.kind() == MethodOutline.Kind.BLOCK;
  }

  public boolean isOverridable() {
    return overridable;
  }

  public List<MethodOutline.Formal> parameters() {
    return isCompactConstructor() ? owner().components() : outline.parameters();
  }

  /** Its result's type, as the source spells it. */
  public TypeName writtenResult() {
    return outline.returns();
  }

  public boolean isVarargs() {
    return outline.varargs();
  }

  public boolean accepts(int argumentCount) {
    int count = parameters().size();
    return argumentCount == count || (isVarargs() && argumentCount >= count - 1);
  }

  public Scope scope() {
    return owner().scope().inMethod(span(), new TypeVariables(outline.typeParameters(), span()));
  }

  public Signature signature() {
    return signature.get();
  }

  private Signature resolveSignature() {
    Scope scope = scope();
    List<Type> types =
        parameters().stream().map(parameter -> scope.type(parameter.type())).toList();
    return new Signature(
        types,
        isVarargs(),
        isStatic(),
        scope.type(outline.returns()),
        outline.thrown().stream().map(scope::type).toList(),
        owner().typeParameters(),
        outline.typeParameters(),
        types);
  }

  @Override
  public String toString() {
    return isConstructor() ? "new " + owner().simpleName() : super.toString();
  }
}
