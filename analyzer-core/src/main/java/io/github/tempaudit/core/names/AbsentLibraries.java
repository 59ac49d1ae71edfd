package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What the models tell about the libraries that are not on the class path.
 *
 * @param types the qualified names of their types, so that an on-demand import can be resolved
 * @param resultType the type that a type's method or field gives, if that is known, such as {@code
 *     java.util.List<java.io.File>}
 * @param hasMember whether a type is known to have a method or field of that name
 */
public record AbsentLibraries(
    Set<String> types,
    BiFunction<String, String, @Nullable String> resultType,
    BiPredicate<String, String> hasMember) {

  /** Libraries whose members are known only by their results. */
  public AbsentLibraries(
      Set<String> types, BiFunction<String, String, @Nullable String> resultType) {
    this(types, resultType, (type, member) -> resultType.apply(type, member) != null);
  }

  TypeName result(String owner, String member) {
    String written = resultType.apply(owner, member);
    return written == null ? TypeName.UNKNOWN : parse(written);
  }

  private static TypeName parse(String written) {
    if (written.endsWith("[]")) {
      return parse(written.substring(0, written.length() - "[]".length())).array();
    }
    int open = written.indexOf('<');
    if (open < 0) {
      return TypeName.of(written);
    }
    List<TypeName> arguments = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int i = start; i < written.length(); i++) {
      char c = written.charAt(i);
      if (depth == 0 && (c == ',' || c == '>')) {
        arguments.add(parse(written.substring(start, i)));
        start = i + 1;
      }
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    return new TypeName(written.substring(0, open), List.copyOf(arguments), 0);
  }
}
