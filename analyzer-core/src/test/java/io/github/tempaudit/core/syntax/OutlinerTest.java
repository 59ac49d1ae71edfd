package io.github.tempaudit.core.syntax;

import static io.github.tempaudit.core.syntax.Sources.outline;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import io.github.tempaudit.core.syntax.Outline.Import;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlinerTest {
  @Test
  void readsThePackageAndEveryFormOfImport() {
    Outline outline =
        outline(
            """
            @Deprecated package a . b;;
            import a.B; import a.*; import static a.B.c; import static a.B.*;
            import module java.base; import module.C;
            """);
    assertThat(outline.gaps()).isEmpty();
    assertThat(outline.packageName()).isEqualTo("a.b");
    assertThat(outline.imports())
        .containsExactly(
            new Import(Import.Kind.TYPE, "a.B"),
            new Import(Import.Kind.ALL_TYPES, "a"),
            new Import(Import.Kind.STATIC_MEMBER, "a.B.c"),
            new Import(Import.Kind.ALL_STATIC_MEMBERS, "a.B"),
            new Import(Import.Kind.MODULE, "java.base"),
            new Import(Import.Kind.TYPE, "module.C"));
  }

  @Test
  void readsAMethodsHeader() {
    String header =
        """
        @a.Quiet(value = {"x", "y\\n"}) public <@T A extends B & C<A>, D> Map.@T Entry<?, ? super A[]>
        get(@T Main this, final int a[], @T String @T [] @T ... rest)[] throws E, f.G""";
    MethodOutline method = type("class Main { " + header + " { \"}\"; '}'; } }").methods().get(0);
    assertThat(method.modifiers().keywords()).containsExactly("public");
    assertThat(method.modifiers().annotations().get(0).name()).isEqualTo("a.Quiet");
    assertThat(method.modifiers().annotations().get(0).strings()).containsExactly("x", "y\n");
    assertThat(method.typeParameters()).containsExactly("A", "D");
    assertThat(method.returns())
        .isEqualTo(
            new TypeName(
                "Map.Entry", List.of(TypeName.of("Object"), new TypeName("A", List.of(), 1)), 1));
    assertThat(method.parameters()).extracting(Formal::name).containsExactly("a", "rest");
    assertThat(method.parameters()).extracting(p -> p.type().dimensions()).containsExactly(1, 2);
    assertThat(method.varargs()).isTrue();
    assertThat(method.thrown()).extracting(TypeName::name).containsExactly("E", "f.G");
    assertThat(method.body().text()).isEqualTo("{ \"}\"; '}'; }");
    assertThat(method.span().text()).startsWith(header);
  }

  @Test
  void splitsFieldsOnlyAtTheirOwnCommas() {
    TypeOutline type =
        type(
            """
            class A { Object a = new Triple<A, B[], C>(1, 2), b, c[] = {1, 2}, d = x < y, e = z > w,
              f = X.<A, B>of(), g = o instanceof Map<?, ?> m, h = Map<A, B>::get, i = void.class,
              j = () -> { int k, l; }; }
            """);
    assertThat(type.fields())
        .extracting(f -> f.name() + (f.initializer() == null ? "" : "=" + f.initializer().text()))
        .containsExactly(
            "a=new Triple<A, B[], C>(1, 2)",
            "b",
            "c={1, 2}",
            "d=x < y",
            "e=z > w",
            "f=X.<A, B>of()",
            "g=o instanceof Map<?, ?> m",
            "h=Map<A, B>::get",
            "i=void.class",
            "j=() -> { int k, l; }");
  }

  @Test
  void readsEveryKindOfType() {
    TypeOutline type =
        type(
            """
            sealed interface S<T> extends A, B permits R, N {
              record R<T>(int a, String... b) implements S<T> { R {} R() { this(1); } static {} }
              non-sealed class N extends Base implements S<N> { {} }
              enum E { @Old ON(() -> { f(); }, 1) { void f() {} }, OFF,; E() {} }
              @interface Tag { int[] value() default {1, 2}; Tag2 other() default @Tag2(a = 1); }
            }
            """);
    assertThat(type.interfaces()).extracting(TypeName::name).containsExactly("A", "B");
    TypeOutline record = type.nested().get(0);
    assertThat(record.components()).extracting(Formal::name).containsExactly("a", "b");
    assertThat(record.methods())
        .extracting(MethodOutline::kind)
        .containsExactly(
            MethodOutline.Kind.COMPACT_CONSTRUCTOR,
            MethodOutline.Kind.CONSTRUCTOR,
            MethodOutline.Kind.BLOCK);
    assertThat(type.nested().get(1).modifiers().keywords()).containsExactly("non-sealed");
    assertThat(type.nested().get(1).superclass()).isEqualTo(TypeName.of("Base"));
    TypeOutline enumeration = type.nested().get(2);
    assertThat(enumeration.fields()).extracting(FieldOutline::name).containsExactly("ON", "OFF");
    assertThat(enumeration.nested().get(0).name()).isEqualTo("$ON");
    assertThat(enumeration.nested().get(0).superclass()).isEqualTo(TypeName.of("E"));
    assertThat(type.nested().get(3).kind()).isEqualTo(TypeOutline.Kind.INTERFACE);
    assertThat(type.nested().get(3).methods()).hasSize(2);
  }

  @Test
  void takesNewerKeywordsForNamesInOlderCode() {
    TypeOutline type =
        type("class var { record record; sealed a; sealed.B b; non c; int _; var() {} module d; }");
    assertThat(type.fields())
        .extracting(field -> field.type().name())
        .containsExactly("record", "sealed", "sealed.B", "non", "int", "module");
  }

  @Test
  void makesACompactFileOneClass() {
    TypeOutline type = type("#!/usr/bin/java\nrecord P() {}\nint n = 1;\nvoid main() {}\n\u001a");
    assertThat(type.name()).isEqualTo("Main");
    assertThat(type.methods()).extracting(MethodOutline::name).containsExactly("main");
    assertThat(type.fields()).hasSize(1);
    assertThat(type.nested()).extracting(TypeOutline::name).containsExactly("P");
  }

  @Test
  void findsNoTypeInAModule() {
    Outline outline = outline("import a.B; @B open module a.b { requires transitive c; }");
    assertThat(outline.gaps()).isEmpty();
    assertThat(outline.types()).isEmpty();
  }

  @Test
  void seesThroughUnicodeEscapes() {
    TypeOutline type = type("cl\\u0061ss A { // \\u000a void \\u0066() \\u007b \\u007d }");
    assertThat(type.methods().get(0).name()).isEqualTo("f");
    assertThat(type.methods().get(0).body().text()).isEqualTo("\\u007b \\u007d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void broken(int) { f(); }",
        "void broken(int a { f(); }",
        "broken() {}",
        "int x = 1",
        "int x = ;",
        "int x",
        "stray words # here",
        "@Tag(\"open",
        "class Inner extends { int x; }",
        "void broken() {\n    if (a) {\n      f();\n  }",
        "void broken() {\n    if (a)\n      f();\n    }\n    g();\n  }",
        "void broken() {\n    f();",
        "void broken() {\n    if (a.equals(\"open)) {\n    }\n  }",
        "  }"
      })
  void losesOnlyTheBrokenMember(String member) {
    Outline outline =
        outline(
            "class A {\n  void before() {\n    f();\n  }\n  "
                + member
                + "\n  void after() {\n    g();\n  }\n}\n");
    assertThat(outline.gaps()).extracting(Gap::line).containsExactly(5);
    assertThat(outline.types()).extracting(TypeOutline::name).containsExactly("A");
    assertThat(outline.types().get(0).methods())
        .filteredOn(method -> !method.name().equals("broken"))
        .extracting(method -> method.name() + method.body().text().replaceAll("\\s", ""))
        .containsExactly("before{f();}", "after{g();}");
  }

  @Test
  void readsTheFirstSideOfAMergeConflict() {
    Outline outline =
        outline(
            """
            class A {
            <<<<<<< HEAD
              void ours() {
            ||||||| base
              void base() {
            =======
              void theirs() {
            >>>>>>> topic
              }
              void after() {}
            }
            """);
    assertThat(outline.types().get(0).methods())
        .extracting(MethodOutline::name)
        .containsExactly("ours", "after");
    assertThat(outline.gaps()).hasSize(1);
    assertThat(outline.gaps().get(0).reason()).contains("merge conflict");
  }

  @Test
  void keepsWhatATruncatedFileHas() {
    Outline outline = outline("class A { void f() {} void g() { h(); /* cut");
    assertThat(outline.types().get(0).methods()).hasSize(2);
    assertThat(outline.gaps()).isNotEmpty();
  }

  @Test
  void refusesWhatIsPastALimit() {
    int deep = 100_000;
    assertThat(outline("class A {".repeat(deep) + "}".repeat(deep)).gaps().get(0).reason())
        .contains("limit of " + Limits.NESTING);
    assertThat(outline("class A { " + "L<".repeat(deep) + "; }").gaps().get(0).reason())
        .contains("limit of " + Limits.NESTING);
    assertThat(outline("class A {" + "{}".repeat(Limits.DECLARED_NAMES) + "}").gaps())
        .singleElement()
        .matches(Gap::isWholeFile);
    assertThat(outline("int;\nint a;\n".repeat(1000)).gaps()).hasSize(Limits.LISTED_GAPS + 1);
  }

  private static TypeOutline type(String text) {
    Outline outline = outline(text);
    assertThat(outline.gaps()).isEmpty();
    assertThat(outline.types()).hasSize(1);
    return outline.types().get(0);
  }
}
