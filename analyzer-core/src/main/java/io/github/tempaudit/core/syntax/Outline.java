package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceFile;
import java.util.List;

/**
 * What a file declares. Bodies and initializers are only located, and are parsed on demand.
 *
 * @param packageName empty for the unnamed package
 * @param gaps the declarations that could not be read
 */
public record Outline(
    SourceFile file,
    String packageName,
    List<Import> imports,
    List<TypeOutline> types,
    List<Gap> gaps) {

  /** One import; the name has no trailing {@code .*}. */
  public record Import(Kind kind, String name) {
    /** The five forms of import. */
    public enum Kind {
      TYPE,
      ALL_TYPES,
      STATIC_MEMBER,
      ALL_STATIC_MEMBERS,
      MODULE
    }
  }
}
