package io.github.tempaudit.core.model;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Type;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one API does.
 *
 * @param owner a qualified type; {@code *} for a type that cannot be seen, or {@code *.suffix} for
 *     a type in any package that ends so
 * @param member a method, {@code new}, {@code *} for any other method, a field, {@code @} for the
 *     type as an annotation, or {@code ?} for any value of the type
 * @param parameters simple type names, {@code _} for any type and a last {@code ..} for any more;
 *     null if the member is not a method
 */
public record Row(
    String owner, String member, @Nullable List<String> parameters, List<Effect> effects) {
  public static final String ANY = "*";
  public static final String ANY_MORE = "..";
  public static final String ANY_TYPE = "_";
  public static final String CONSTRUCTOR = "new";
  public static final String ANNOTATION = "@";
  public static final String INSTANCE = "?";

  boolean isOwnedBy(String typeName) {
    return owner.startsWith("*.") ? typeName.endsWith(owner.substring(1)) : owner.equals(typeName);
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

  /** The word by which code that uses this API is found: the member's if telling, or the type's. */
  String needle() {
    String lower = member.toLowerCase(Locale.ROOT);
    boolean telling = lower.contains("temp") || lower.contains("tmp") || lower.contains("dir");
    return telling || owner.equals(ANY) ? member : owner.substring(owner.lastIndexOf('.') + 1);
  }
}
