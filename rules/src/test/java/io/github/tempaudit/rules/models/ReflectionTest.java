package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row about an API that is at hand speaks of a member that exists, and of its arguments. */
class ReflectionTest {
  @Test
  void everyRowFitsItsClass() {
    assertThat(RealApis.ROWS)
        .map(RealApis::ownerName)
        .contains(
            "java.io.File",
            "javax.imageio.ImageIO",
            "org.apache.commons.io.FileUtils",
            "com.google.common.io.Files",
            "org.springframework.util.FileSystemUtils",
            "cn.hutool.core.io.FileUtil",
            "org.codehaus.plexus.util.FileUtils",
            "org.apache.tools.ant.util.FileUtils");
    assertThat(
            RealApis.ROWS.stream()
                .flatMap(row -> fault(row).map(what -> RealApis.name(row) + ": " + what).stream()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.io.Fiel#delete() delete(this)                  | no such class
          java.io.File#SEPARATOR inert                        | no such field
          java.io.File#remove() delete(this)                  | no such method
          java.io.File#delete(_) delete(this)                 | no such method
          java.io.File#renameTo(Path) move(this,0)            | no such method
          java.io.File#renameTo(_) move(0,1)                  | no argument 1
          java.io.File#toPath() -> java.io.File inert         | another result type
          *.com.google.common.io.Files#delete(_) delete(0)    | no such method
          """)
  void aWrongRowIsCaught(String line, String fault) {
    assertThat(fault(Models.NONE.with("test", List.of(line)).rows().get(0))).contains(fault);
  }

  private static Optional<String> fault(Row row) {
    Class<?> owner = RealApis.load(RealApis.ownerName(row)).orElse(null);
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
    List<Executable> overloads = RealApis.overloads(row, owner);
    if (overloads.isEmpty()) {
      return Optional.of("no such method");
    }
    if (row.returns() != null && overloads.stream().noneMatch(each -> gives(each, row, owner))) {
      return Optional.of("another result type");
    }
    // Past the last parameter an operand is absent, which only a row for longer calls too may use.
    int most =
        overloads.stream()
            .mapToInt(each -> each.isVarArgs() ? Integer.MAX_VALUE : each.getParameterCount())
            .max()
            .orElseThrow();
    return row.effects().stream()
        .flatMap(effect -> effect.operands().stream())
        .flatMap(ref -> ref instanceof Ref.Argument at ? Stream.of(at) : Stream.empty())
        .filter(at -> at.index() >= most && !(at.andRest() && at.index() == most))
        .map(at -> "no argument " + at.index())
        .findFirst();
  }

  private static boolean gives(Executable member, Row row, Class<?> owner) {
    String raw = row.returns().split("<", -1)[0];
    Optional<Class<?>> said = raw.equals("this") ? Optional.of(owner) : RealApis.load(raw);
    return member instanceof Method method
        && method
            .getGenericReturnType()
            .getTypeName()
            .replace(" ", "")
            .endsWith(row.returns().substring(raw.length()))
        && said.filter(type -> type.isAssignableFrom(method.getReturnType())).isPresent();
  }
}
