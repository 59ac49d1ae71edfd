package io.github.tempaudit.rules.models;

import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.rules.BuiltIn;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a row speaks of in the JDK, or in a library that the tests depend on. */
final class RealApis {
  /** Any other {@code javax} package is taken to be the JDK's, so a misspelt one fails. */
  private static final Pattern AT_HAND =
      Pattern.compile(
          """
          ( java | javax(?!\\.(servlet|ws|mail|activation|xml\\.bind)\\.) | jdk | com\\.sun\\.(net|tools)
          | io\\.github\\.tempaudit | jakarta\\.servlet
          | org\\.apache\\.commons\\.(io|lang|lang3|compress) | com\\.google\\.common(?!\\.flogger)
          | org\\.springframework | cn\\.hutool
          | org\\.codehaus\\.plexus\\.util | org\\.apache\\.maven\\.shared\\.utils | org\\.apache\\.tools
          )\\..*
          """,
          Pattern.COMMENTS);

  /** Types that the JDK got after the release that this project builds on. */
  private static final List<String> LATER_JDK = List.of("java.lang.foreign.SymbolLookup");

  static final List<Row> ROWS =
      BuiltIn.rulebook().models().rows().stream()
          .filter(row -> AT_HAND.matcher(ownerName(row)).matches())
          .filter(row -> row.before() == null)
          .filter(row -> !LATER_JDK.contains(row.owner()))
          .toList();

  private RealApis() {}

  static String ownerName(Row row) {
    return row.owner().replaceFirst("^\\*\\.", "");
  }

  static Optional<Class<?>> load(String name) {
    try {
      String binary = name.replaceAll("(?<=\\.[A-Z]\\w{0,60})\\.", "\\$");
      return Optional.of(Class.forName(binary, false, RealApis.class.getClassLoader()));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }

  /** The methods or constructors that fit a row, among those that a caller or a subclass has. */
  static List<Executable> overloads(Row row, Class<?> owner) {
    Stream<Executable> members =
        row.member().equals(Row.CONSTRUCTOR)
            ? Stream.of(owner.getDeclaredConstructors())
            : Stream.<Executable>concat(
                    Stream.of(owner.getMethods()),
                    Stream.<Class<?>>iterate(owner, type -> type != null, Class::getSuperclass)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods())))
                .filter(method -> method.getName().equals(row.member()));
    return members
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> fits(member, row.parameters()))
        .distinct()
        .toList();
  }

  /** A row is matched against a call's arguments, so varargs stand for any number of them. */
  static boolean fits(Executable member, List<String> written) {
    Class<?>[] actual = member.getParameterTypes();
    boolean open = written.contains(Row.ANY_MORE);
    int fixed = written.size() - (open ? 1 : 0);
    boolean counted =
        member.isVarArgs()
            ? open || fixed >= actual.length - 1
            : open ? actual.length >= fixed : actual.length == fixed;
    return counted && IntStream.range(0, fixed).allMatch(i -> takes(member, i, written.get(i)));
  }

  private static boolean takes(Executable member, int index, String written) {
    Class<?>[] types = member.getParameterTypes();
    Class<?> type =
        member.isVarArgs() && index >= types.length - 1
            ? types[types.length - 1].getComponentType()
            : types[index];
    return written.equals(Row.ANY_TYPE)
        || written.equals(type.getSimpleName())
        || Stream.of("java.lang.", "java.util.", "java.io.")
            .flatMap(prefix -> load(prefix + written).stream())
            .anyMatch(type::isAssignableFrom);
  }

  static String name(Row row) {
    return row.owner() + "#" + row.member() + (row.parameters() == null ? "" : row.parameters());
  }
}
