package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.FieldOutline;

/** A field, or a record component, declared in the scanned tree. One instance per field. */
public final class ProjectField extends DeclaredMember implements Member {
  private final FieldOutline outline;
  private final Lazy<Type> type;
  private final boolean isFinal;

  ProjectField(ProjectType owner, FieldOutline outline) {
    super(
        owner,
        outline.name(),
        outline.modifiers(),
        outline.span(),
        outline.initializer(),
        owner.isInterface());
    this.isFinal = outline.modifiers().has("final") || owner.isInterface();
    this.outline = outline;
    this.type = new Lazy<>(() -> owner.scope().type(outline.type()));
  }

  public boolean isFinal() {
    return isFinal;
  }

  public boolean isEnumConstant() {
    return outline.enumConstant();
  }

  public FieldOutline outline() {
    return outline;
  }

  /** Whether the compiler or Lombok writes a getter for it. */
  public boolean hasImplicitGetter() {
    return owner().methods().stream().anyMatch(method -> method.isGeneratedGetterOf(this));
  }

  /** The simple name of an enum constant's class: its body if it has one, else the enum. */
  public String constantClass() {
    return owner().nested(outline.bodyName()) != null ? outline.bodyName() : owner().simpleName();
  }

  public Type type() {
    return type.get();
  }
}
