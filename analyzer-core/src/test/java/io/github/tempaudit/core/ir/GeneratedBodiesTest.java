package io.github.tempaudit.core.ir;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.Projects;
import io.github.tempaudit.core.names.Target;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class GeneratedBodiesTest {
  /** The calls and field accesses of a member, as they resolve. */
  private static List<String> steps(String source, String type, String name) {
    Project project = Projects.of(source);
    Member member =
        Projects.type(project, type)
            .allMembers()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow();
    Body body = Objects.requireNonNull(new Bodies().of(member));
    return body.allOps().flatMap(op -> Stream.ofNullable(describe(op))).toList();
  }

  private static @Nullable String describe(Op op) {
    if (op instanceof Op.Call call) {
      Target target = call.site().target().get();
      return target.method() != null
          ? target.method().toString()
          : target.owner().simpleName() + "#" + target.name();
    } else if (op instanceof Op.Load load) {
      return "load " + load.field().target().get().field();
    } else if (op instanceof Op.Store store) {
      return "store " + store.field().target().get().field();
    }
    return op instanceof Op.Forget ? "forget" : null;
  }

  @Test
  void anEnumConstantIsAFieldThatCallsAConstructor() {
    String source =
        "@lombok.AllArgsConstructor @lombok.NoArgsConstructor enum E { A, B(1) { }; int size; }";
    assertThat(steps(source, "E", "A")).containsExactly("new E", "store E.A");
    assertThat(steps(source, "E", "B")).containsExactly("new $B", "store E.B");
    assertThat(steps(source, "$B", "<init>")).containsExactly("new E");
    assertThat(steps(source, "E", "valueOf")).containsExactly("load E.A", "load E.B");
  }

  @Test
  void aDefaultRunsOnlyWhenTheObjectIsBuilt() {
    String source =
        """
        import lombok.Builder;
        @Builder class A { @Builder.Default final String dir = make(); static String make() { return ""; } }""";
    assertThat(steps(source, "A", "build"))
        .containsExactly(
            "load ABuilder.dir$set", "load ABuilder.dir$value", "A.$default$dir", "new A");
    assertThat(steps(source, "A", "$default$dir")).containsExactly("A.make");
    assertThat(Projects.type(Projects.of(source), "A").fields().get(0).code()).isNull();
  }

  @Test
  void eachCaseSeesItsOwnPatternsTypes() {
    String source =
        """
        class A {
          record In(java.io.File file) {}
          record Out(In in) {}
          void m(Object o) {
            switch (o) {
              case Out(In(var x)) when x.exists() -> x.delete();
              case String x -> x.trim();
              default -> {}
            }
          }
        }""";
    assertThat(steps(source, "A", "m"))
        .containsExactly("Out.in", "In.file", "File#exists", "File#delete", "String#trim");
  }

  @Test
  void aPatternOfAnUnknownRecordLetsItsValueEscape() {
    assertThat(
            steps("class A { boolean m(Object o) { return o instanceof Far(var x); } }", "A", "m"))
        .containsExactly("forget");
  }

  @Test
  void localRecordsSeeEachOther() {
    String source =
        """
        class A {
          void m(String record) {
            record In(java.io.File file) {}
            record Out(In in) {}
            new Out(null).in().file().delete();
          }
        }""";
    assertThat(steps(source, "A", "m"))
        .containsExactly("new Out", "Out.in", "In.file", "File#delete");
  }
}
