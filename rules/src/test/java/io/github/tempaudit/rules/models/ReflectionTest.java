package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.rules.BuiltIn;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row about the JDK or safe-temp speaks of a member that exists, and of its arguments. */
class ReflectionTest {
  /** Any other {@code javax} package is taken to be the JDK's, so a misspelt one fails. */
  private static final String CHECKED =
      "(java|javax(?!\\.servlet\\.|\\.ws\\.)|jdk|com\\.sun\\.net|io\\.github\\.tempaudit)\\..*";

  @Test
  void everyRowFitsItsClass() {
    List<Row> rows =
        BuiltIn.rulebook().models().rows().stream()
            .filter(row -> row.owner().matches(CHECKED))
            .toList();
    assertThat(rows).map(Row::owner).contains("java.io.File", "javax.imageio.ImageIO");
    assertThat(
            rows.stream().flatMap(row -> fault(row).map(what -> name(row) + ": " + what).stream()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.io.Fiel#delete() delete(this)          | no such class
          java.io.File#SEPARATOR inert                | no such field
          java.io.File#remove() delete(this)          | no such method
          java.io.File#delete(_) delete(this)         | no such method
          java.io.File#renameTo(Path) move(this,0)    | no such method
          java.io.File#renameTo(_) move(0,1)          | no argument 1
          java.io.File#toPath() -> java.io.File inert | another result type
          """)
  void aWrongRowIsCaught(String line, String fault) {
    assertThat(fault(Models.NONE.with("test", List.of(line)).rows().get(0))).contains(fault);
  }

  private static String name(Row row) {
    return row.owner() + "#" + row.member() + (row.parameters() == null ? "" : row.parameters());
  }

  private static Optional<String> fault(Row row) {
    Class<?> owner = load(row.owner());
    if (owner == null) {
      return Optional.of("no such class");
    }
    if (List.of(Row.ANY, Row.INSTANCE, Row.ANNOTATION).contains(row.member())) {
      return Optional.empty();
    }
    if (row.parameters() == null) {
      boolean found =
          Stream.of(owner.getFields()).map(Field::getName).anyMatch(row.member()::equals);
      return found ? Optional.empty() : Optional.of("no such field");
    }
    List<Executable> overloads =
        members(owner, row.member()).filter(member -> fits(member, row.parameters())).toList();
    if (overloads.isEmpty()) {
      return Optional.of("no such method");
    }
    if (row.returns() != null) {
      Class<?> result = row.returns().equals("this") ? owner : load(row.returns());
      if (!overloads.stream()
          .allMatch(each -> each instanceof Method method && method.getReturnType() == result)) {
        return Optional.of("another result type");
      }
    }
    int most = overloads.stream().mapToInt(Executable::getParameterCount).max().orElseThrow();
    return row.effects().stream()
        .flatMap(effect -> effect.operands().stream())
        .flatMap(
            ref ->
                ref instanceof Ref.Argument at && at.index() >= most
                    ? Stream.of(at)
                    : Stream.empty())
        .map(at -> "no argument " + at.index())
        .findFirst();
  }

  private static Stream<Executable> members(Class<?> owner, String name) {
    return name.equals(Row.CONSTRUCTOR)
        ? Stream.of(owner.getConstructors())
        : Stream.<Executable>of(owner.getMethods()).filter(method -> method.getName().equals(name));
  }

  private static boolean fits(Executable member, List<String> written) {
    Class<?>[] actual = member.getParameterTypes();
    boolean open = written.contains(Row.ANY_MORE);
    int fixed = written.size() - (open ? 1 : 0);
    return (open ? actual.length >= fixed : actual.length == fixed)
        && IntStream.range(0, fixed)
            .allMatch(
                i -> List.of(Row.ANY_TYPE, actual[i].getSimpleName()).contains(written.get(i)));
  }

  private static Class<?> load(String name) {
    try {
      String binary = name.replaceFirst("(\\.[A-Z]\\w*)\\.", "$1\\$");
      return Class.forName(binary, false, ReflectionTest.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }
}
