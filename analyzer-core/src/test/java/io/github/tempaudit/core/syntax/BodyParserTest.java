package io.github.tempaudit.core.syntax;

import static io.github.tempaudit.core.syntax.Sources.whole;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.UnparsableStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Workers;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyParserTest {
  @Test
  void anEnumConstantsArgumentsAreItsCreation() {
    List<FieldOutline> constants =
        Sources.outline("enum E { @X(1) A(f(), () -> { g(); }) { void h() {} }, B, yield() }")
            .types()
            .get(0)
            .fields();
    assertThat(constants.get(1).initializer()).isNull();
    Parsed<Expression> first = BodyParser.parseInitializer(constants.get(0));
    assertThat(first.node().orElseThrow().toString())
        .isEqualToIgnoringWhitespace("new E(f(), () -> { g(); })");
    assertThat(first.span(first.node().orElseThrow()).text()).isEqualTo("A(f(), () -> { g(); })");
    assertThat(BodyParser.parseInitializer(constants.get(2)).node().orElseThrow())
        .hasToString("new E()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Java 8
        "int _ = 1; _ = f(_); _.g(); _(mark());",
        "class var {} var v = new var(); mark();",
        "int yield = 1; yield = 2; yield++; yield(); yield(1, 2); Thread.yield(); mark();",
        "switch (a) { case 1: yield(); yield = 1; yield[0]--; yield--; mark(); }",
        "int record, sealed, permits, when, module, non; record = non-sealed; when(a).then(mark());",
        "Object o = (Runnable & Serializable) () -> { mark(); }; o = c ? x -> 1 : int[]::new;",
        "double d = 0x1.8p-3 + .5e+3f + 1_0.e1 + 0b1L; a >>>= b >> 2; L<L<L<A>>> l = mark();",
        "@A({1, 2}) int[][] a = {{1}, {2}}; b = c.new @A(1) D<E>() {{ mark(); }};",
        "new A() { int f()[] { return null; } void g() throws E { mark(); } };",
        "outer: do if (a) continue outer; else { mark(); } while (b); for (;;) {}",
        "<T>this(mark());",
        "outer.super(mark());",
        "int größe = 1, \\u5909\\u6570 = 2, 𝒳 = 3; größe.größe(a::größe, mark());",
        // Java 9 to 11
        "try (a; this.b; var c = new C<>() {}) { mark(); }",
        "f((var a, final var b) -> mark());",
        // Java 14 to 17
        "a = switch (b) { case 1, 2 -> { yield (1); } case 3 -> throw e; default -> mark(); };",
        "a = switch (b) { case 1: yield -1; case 2: yield ++c; default: yield mark(); } + 1;",
        "switch (a) { case B ? 1 : 2 -> mark(); }",
        "s = \"\"\"  \n a\\\n \\\"\"\" \"\" \\s}\"\"\"; mark();",
        "record R<T>(T a, int... b) implements I { R { mark(); } enum E { A } } interface I {}",
        "enum Mode { ON, OFF } mark();",
        "enum None {} enum Members { ; void f() {} } mark();",
        "@A strictfp enum E implements I { @B(1) A(1) { void f() { enum F { X, } mark(); } }; }",
        "if (o instanceof final String s && !(o instanceof int[] a)) mark();",
        "class L { sealed interface S permits T {} non-sealed class T implements S {} } mark();",
        // Java 21 to 25
        "switch (o) { case A a when b -> mark(); case B<C>(var x, D(int y)) -> {} }",
        "switch (o) { case A a when (b) -> {} case null, default -> mark(); }",
        "switch (o) { case Map<?, ?> m when a ? b : c -> mark(); case A a when f(x -> { }) -> {} }",
        "switch (o) { case A _, B _ -> {} case C(_, var _) -> f(_ -> mark()); }",
        "try (var _ = a()) { int _ = mark(); } catch (final A | B _) {}",
        "if (o instanceof int i || o instanceof byte) switch (o) { case long l -> mark(); }",
        "int a = mark(); if (a < 0) throw e; super(a); f();"
      })
  void parsesAwkwardConstructs(String statements) {
    Parsed<BlockStmt> parsed = parse(statements);
    assertThat(parsed.gaps()).isEmpty();
    assertThat(texts(parsed, MethodCallExpr.class)).containsOnlyOnce("mark()");
    assertThat(parsed.node().orElseThrow().toString()).doesNotContain("$");
  }

  @Test
  void tellsYieldStatementsFromNames() {
    Parsed<BlockStmt> parsed =
        parse("yield(0); a = switch (b) { case 1: yield (1); default: yield++; yield yield; };");
    assertThat(texts(parsed, YieldStmt.class)).containsExactly("yield (1);", "yield yield;");
  }

  @Test
  void givesALocalEnumAsAClassAndVarAsVar() {
    BlockStmt block = parse("enum Mode { ON(1), OFF } var a = 1;").node().orElseThrow();
    assertThat(block.findFirst(ClassOrInterfaceDeclaration.class).orElseThrow().getFields())
        .extracting(Node::toString)
        .containsExactly(
            "static final Mode ON = new Mode(1);", "static final Mode OFF = new Mode();");
    assertThat(block.findAll(VariableDeclarator.class))
        .extracting(variable -> variable.getType().isVarType())
        .containsExactly(false, false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void placesNodesInTheOriginalText(String end) {
    String statements =
        "\t/*😀*/ a(\"😀\");\n s = \"\"\"\n  x\n  y\"\"\"; \\u0062(1 /* c */\\u0029; // \\u000a c(() -> {\n d(); });";
    Parsed<BlockStmt> parsed = parse(statements.replace("\n", end));
    assertThat(texts(parsed, MethodCallExpr.class))
        .containsExactly(
            "a(\"😀\")", "\\u0062(1 /* c */\\u0029", "c(() -> {" + end + " d(); })", "d()");
    BlockStmt block = parsed.node().orElseThrow();
    assertThat(block.findFirst(TextBlockLiteralExpr.class).orElseThrow().asString())
        .isEqualTo("x\ny");
    assertThat(block.findAll(MethodCallExpr.class))
        .extracting(call -> call.getNameAsString() + " " + parsed.span(call))
        .containsExactly("a A.java:1:10", "b A.java:4:9", "c A.java:4:43", "d A.java:5:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{1}, {f()}}", "a -> { f(); }", "switch (a) { default -> f(); }"})
  void parsesInitializers(String text) {
    Parsed<Expression> parsed = BodyParser.parseInitializer(whole(text));
    assertThat(parsed.gaps()).isEmpty();
    assertThat(parsed.span(parsed.node().orElseThrow()).text()).isEqualTo(text);
    assertThat(texts(parsed, MethodCallExpr.class)).containsExactly("f()");
  }

  @Test
  void givesNoTreeForABrokenInitializer() {
    Parsed<Expression> parsed = BodyParser.parseInitializer(whole("a b"));
    assertThat(parsed.node()).isEmpty();
    assertThat(parsed.gaps()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int x = ;",
        "f(a;",
        "f(a));",
        ") x;",
        "a # b;",
        "a = 1é;",
        "if (a b) { x(); }",
        "'ab';"
      })
  void losesOnlyTheBrokenStatement(String broken) {
    Parsed<BlockStmt> parsed =
        parse("a();\nrun(() -> { do { b(); } while (x);\n" + broken + "\nc(); }); d();");
    assertThat(parsed.gaps()).isNotEmpty();
    assertThat(texts(parsed, MethodCallExpr.class)).contains("a()", "b()", "c()", "d()");
    assertThat(texts(parsed, UnparsableStmt.class)).containsExactly(broken);
    assertThat(parsed.gaps()).extracting(Gap::line).containsExactly(3);
  }

  @Test
  void losesOnlyTheBrokenEntryOfASwitch() {
    Parsed<BlockStmt> parsed = parse("switch (a) { case 1: a(); case 2: b(; default: c(); }");
    assertThat(texts(parsed, MethodCallExpr.class)).containsExactly("a()", "c()");
    assertThat(parsed.gaps()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a) { b(); ",
        "a(); } b();",
        "é}a = b();",
        "\n<<<<<<< HEAD\nb();\n=======\nc(\n>>>>>>> topic\n"
      })
  void readsDamagedBodiesButSaysSo(String statements) {
    Parsed<BlockStmt> parsed = parse(statements);
    assertThat(texts(parsed, MethodCallExpr.class)).contains("b()");
    assertThat(parsed.gaps()).hasSize(1);
  }

  @Test
  void nestsLambdasFarPastWhereJavaParserStalls() {
    Parsed<BlockStmt> parsed = parse("run(() -> {".repeat(200) + "});".repeat(200));
    assertThat(parsed.gaps()).isEmpty();
    assertThat(parsed.node().orElseThrow().findAll(LambdaExpr.class)).hasSize(200);
  }

  static Stream<String> large() {
    return Stream.of(
        "s = " + "\"x\" + ".repeat(5000) + "mark();",
        "if (a) b++; else ".repeat(2000) + "mark();",
        "do a++; while (b); try {} catch (E e) {} finally {} ".repeat(500) + "mark();",
        "switch (a) {" + "case 1: case 2: b++; break; ".repeat(1000) + "default: mark(); }",
        "a = " + "(int) (b) + (c) - ".repeat(1000) + "mark();",
        "a = " + "switch (a) { default: f(".repeat(50) + "mark()" + "); }".repeat(50) + ";");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("large")
  void parsesLargeBodies(String statements) {
    Parsed<BlockStmt> parsed = parse(statements);
    assertThat(parsed.gaps()).isEmpty();
    assertThat(texts(parsed, MethodCallExpr.class)).containsOnlyOnce("mark()");
  }

  static Stream<String> pastALimit() {
    return Stream.of(
        "a = " + "(".repeat(200_000) + "1" + ")".repeat(200_000) + ";",
        "a = " + "(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING) + ";",
        "{".repeat(Limits.NESTING) + "}".repeat(Limits.NESTING),
        "a++;".repeat(Limits.BODY_TOKENS / 4),
        "a = " + "(A) ".repeat(Limits.CASTS + 1) + "b;",
        "f(" + "a < b, ".repeat(Limits.NESTING + 1) + "c);",
        "a = " + "(@A(".repeat(30) + ") B) c".repeat(30) + ";");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastALimit")
  void refusesWhatIsPastALimit(String statements) {
    Parsed<BlockStmt> parsed = parse(statements);
    assertThat(parsed.node()).isEmpty();
    assertThat(parsed.gaps()).singleElement().asString().contains("past the limit of");
  }

  @Test
  void givesUpOnTheRestAfterManyFaults() {
    Parsed<BlockStmt> parsed = parse("a b c;\n".repeat(10_000));
    assertThat(parsed.gaps()).hasSize(Limits.LISTED_GAPS + 1);
    assertThat(texts(parsed, UnparsableStmt.class)).hasSizeLessThan(2 * Limits.LISTED_GAPS);
  }

  private static Parsed<BlockStmt> parse(String statements) {
    return Workers.map(List.of(whole("{" + statements + "}")), 1, BodyParser::parseBody).get(0);
  }

  private static List<String> texts(Parsed<? extends Node> parsed, Class<? extends Node> kind) {
    return parsed.node().orElseThrow().findAll(kind).stream()
        .map(parsed::span)
        .sorted()
        .map(span -> span.text())
        .toList();
  }
}
