package io.github.tempaudit.core.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * Completes outlines with what the compiler and Lombok add, so that later stages see plain fields,
 * methods and constructors. Thread-safe.
 */
public final class ImplicitMembers {
  private final LombokConfigs configs = new LombokConfigs();

  /** The file's top-level types, complete. */
  public List<TypeOutline> typesOf(Outline unit) {
    Lombok lombok = new Lombok(unit, configs);
    return unit.types().stream().map(type -> complete(type, List.of(), lombok)).toList();
  }

  private static TypeOutline complete(TypeOutline type, List<Modifiers> around, Lombok lombok) {
    TypeDraft draft = new TypeDraft(type);
    draft.around.addAll(around);
    List<Modifiers> inside = Stream.concat(Stream.of(type.modifiers()), around.stream()).toList();
    draft.nested.addAll(LocalTypes.in(type));
    draft.nested.replaceAll(nested -> complete(nested, inside, lombok));
    if (draft.is(TypeOutline.Kind.RECORD)) {
      RecordMembers.addTo(draft);
    }
    if (lombok.isUsedIn(type)) {
      LombokMembers.addTo(draft, lombok);
    }
    if (draft.is(TypeOutline.Kind.ENUM)) {
      // Last, since Lombok may have written the constructors.
      EnumMembers.addTo(draft);
    }
    return draft.outline();
  }
}
