package io.github.tempaudit.core.model;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Libraries;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.names.Version;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one API does.
 *
 * @param owner a qualified type; {@code *} for a type that cannot be seen, or {@code *.suffix} for
 *     a type of that name, also where shading has put it below another package
 * @param member a method, {@code new}, {@code *} for any other method, a field, {@code @} for the
 *     type as an annotation, or {@code ?} for any value of the type
 * @param parameters simple type names, {@code _} for any type and a last {@code ..} for any more;
 *     null if the member is not a method
 * @param returns the qualified type of the result, or {@code this} for the owner; null if the row
 *     gives none
 * @param before the row holds only for versions without this change; null if it holds for any
 * @param assumedChanges the changes that the library is assumed to have, because its version is not
 *     known
 */
public record Row(
    String owner,
    String member,
    @Nullable List<String> parameters,
    @Nullable String returns,
    List<Effect> effects,
    @Nullable Change before,
    List<Change> assumedChanges) {
  public static final String ANY = "*";
  public static final String ANY_MORE = "..";
  public static final String ANY_TYPE = "_";
  public static final String CONSTRUCTOR = "new";
  public static final String ANNOTATION = "@";
  public static final String INSTANCE = "?";

  private static final String SHADED = "*.";

  /** A row for any version. */
  public Row(
      String owner,
      String member,
      @Nullable List<String> parameters,
      @Nullable String returns,
      List<Effect> effects) {
    this(owner, member, parameters, returns, effects, null, List.of());
  }

  Row assuming(List<Change> changes) {
    return changes.isEmpty()
        ? this
        : new Row(owner, member, parameters, returns, effects, before, List.copyOf(changes));
  }

  /**
   * The library's version. For a row that also fits shaded copies, it is read from the jar that
   * holds the type, which may differ from the library's own jar.
   */
  Optional<Version> versionOf(String artifact, String typeName, Libraries libraries) {
    return owner.startsWith(SHADED)
        ? libraries.version(artifact, typeName)
        : libraries.version(artifact);
  }

  boolean isOwnedBy(String typeName) {
    return owner.startsWith(SHADED)
        ? typeName.endsWith(owner.substring(1)) || typeName.equals(unshadedOwner())
        : owner.equals(typeName);
  }

  String unshadedOwner() {
    return owner.startsWith(SHADED) ? owner.substring(SHADED.length()) : owner;
  }

  String simpleOwner() {
    return owner.substring(owner.lastIndexOf('.') + 1);
  }

  /**
   * This row as it applies to one type: an unqualified class in a condition is taken to be in that
   * type's package.
   */
  Row forOwner(String typeName) {
    for (Effect effect : effects) {
      if (effect.condition() instanceof Effect.Condition.HasClass) {
        String prefix = typeName.substring(0, typeName.lastIndexOf('.') + 1);
        List<Effect> placed = effects.stream().map(each -> each.inPackage(prefix)).toList();
        return new Row(owner, member, parameters, returns, placed, before, assumedChanges);
      }
    }
    return this;
  }

  boolean accepts(List<Supplier<Type>> arguments, Hierarchy hierarchy) {
    if (parameters == null) {
      return false;
    }
    boolean open = parameters.contains(ANY_MORE);
    int fixed = parameters.size() - (open ? 1 : 0);
    if (open ? arguments.size() < fixed : arguments.size() != fixed) {
      return false;
    }
    for (int i = 0; i < fixed; i++) {
      String written = parameters.get(i);
      if (!written.equals(ANY_TYPE) && !hierarchy.mayFit(arguments.get(i).get(), type(written))) {
        return false;
      }
    }
    return true;
  }

  private static Type type(String written) {
    String name = written.replace("[]", "");
    return new Type(name, null, List.of(), (written.length() - name.length()) / 2);
  }

  /**
   * The word to search the sources for to find uses of this API: the member's name if that is
   * likely to be the rarer one, or else the type's.
   */
  String needle() {
    String lower = member.toLowerCase(Locale.ROOT);
    boolean distinctive = lower.contains("temp") || lower.contains("tmp") || member.contains("Dir");
    // "Temp" is part of Template and Temporal, so any member of such a type is the rarer word.
    boolean rarer =
        simpleOwner().equals("Temp") || (isCamelCase(member) && !isCamelCase(simpleOwner()));
    return distinctive || rarer || owner.equals(ANY) ? member : simpleOwner();
  }

  private static boolean isCamelCase(String name) {
    String rest = name.substring(1);
    return !rest.equals(rest.toLowerCase(Locale.ROOT));
  }
}
