package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.IfStmt;
import io.github.tempaudit.core.fix.CachedQuery;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Codebase;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.rules.Resources;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the recursive deletion of a directory: with a method of the project, else with a library
 * that the file imports, else with {@code Files.walk}.
 */
record TreeDeletion(Draft draft, Variable root, boolean mayThrow) {
  private static final List<List<String>> LIBRARIES =
      Resources.text("fixes/tree-deletions.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" +", -1)))
          .toList();

  private static final CachedQuery<ProjectType, List<ProjectMethod>> DELETERS =
      new CachedQuery<>(TreeDeletion::deleters);

  /** Empty if each of the ways throws IOException, and that cannot be thrown here. */
  List<String> lines() {
    return byProject()
        .or(this::byLibrary)
        .map(List::of)
        .orElseGet(() -> mayThrow ? inline() : List.of());
  }

  private Optional<String> byLibrary() {
    return LIBRARIES.stream()
        .filter(row -> draft.importsFrom(row.get(0)) && (mayThrow || row.get(4).equals("no")))
        .findFirst()
        .map(
            row ->
                draft.type(row.get(1))
                    + "."
                    + row.get(2)
                    + "("
                    + as(row.get(3).equals("Path"))
                    + ");");
  }

  private String as(boolean path) {
    return path
        ? JdkPaths.asPath(draft, root.name(), root.type())
        : JdkPaths.asFile(draft, root.name(), root.type());
  }

  /** A method of this class, or of a class that the file already uses. */
  private Optional<String> byProject() {
    Member user = draft.code().member();
    return DELETERS.get(user.owner(), draft.code().codebase()).stream()
        .filter(this::isCallable)
        .findFirst()
        .map(
            method ->
                (method.owner().equals(user.owner())
                            || method.owner().equals(user.owner().outermost())
                        ? ""
                        : draft.type(method.owner().type().name()) + ".")
                    + method.name()
                    + "("
                    + as(takes(method, JdkPaths.PATH))
                    + ");");
  }

  private static List<ProjectMethod> deleters(Codebase codebase, ProjectType user) {
    return codebase
        .typesNamedIn(user)
        .flatMap(type -> type.methods().stream())
        .filter(
            method ->
                method.parameters().size() == 1
                    && !method.isConstructor()
                    && (takes(method, JdkPaths.PATH) || takes(method, JdkPaths.FILE))
                    && method.identifiers().stream().anyMatch(word -> word.contains("elete"))
                    && deletesTree(codebase, method))
        .toList();
  }

  private boolean isCallable(ProjectMethod method) {
    Member user = draft.code().member();
    boolean visible =
        method.owner().outermost().equals(user.owner().outermost())
            || method.modifiers().has("public")
            || (!method.isPrivate()
                && method.owner().packageName().equals(user.owner().packageName()));
    return !method.equals(user)
        && visible
        && (method.isStatic()
            || (method.owner().equals(user.owner()) && !user.isStatic() && !method.isOverridable()))
        && method.signature().thrown().stream()
            .allMatch(type -> mayThrow && type.name().equals(JdkPaths.IO_EXCEPTION));
  }

  private static boolean takes(ProjectMethod method, String type) {
    return method.signature().parameters().get(0).equals(Type.named(type));
  }

  /**
   * Whether the method only deletes its argument and everything below it, without following links.
   */
  private static boolean deletesTree(Codebase codebase, ProjectMethod method) {
    Code body = codebase.of(method).orElse(null);
    if (body == null) {
      return false;
    }
    var formal = method.parameters().get(0);
    List<Expression> reads =
        body.reads(new Variable(formal.name(), Type.UNKNOWN, formal.span().start(), null, null));
    List<Expression> calls = CallModels.in(body);
    boolean deletesAll =
        calls.stream()
            .anyMatch(
                call ->
                    reads.stream()
                        .anyMatch(
                            read ->
                                CallModels.does(
                                    body,
                                    call,
                                    read,
                                    effect ->
                                        effect.kind() == EffectKind.DELETE
                                            && effect.has(Flag.TREE)
                                            && !effect.has(Flag.AT_EXIT))));
    boolean walks =
        calls.stream().anyMatch(call -> CallModels.has(body, call, EffectKind.WALK))
            && (method.identifiers().contains("reverseOrder")
                || method.identifiers().contains("postVisitDirectory"))
            && Stream.of("FOLLOW_LINKS", "filter", "skip").noneMatch(method.identifiers()::contains)
            && body.all(IfStmt.class).stream()
                .noneMatch(
                    choice ->
                        Syntax.isDeferred(choice)
                            && !Syntax.last(choice.getThenStmt()).isThrowStmt());
    boolean recurses =
        calls.stream().anyMatch(call -> method.equals(body.target(call).method()))
            && calls.stream().anyMatch(call -> CallModels.has(body, call, EffectKind.LINK_TEST))
            && calls.stream()
                .anyMatch(
                    call ->
                        reads.stream()
                            .anyMatch(
                                read ->
                                    CallModels.does(
                                        body,
                                        call,
                                        read,
                                        effect -> effect.kind() == EffectKind.DELETE)));
    return (deletesAll || walks || recurses)
        && calls.stream()
            .flatMap(call -> CallModels.effects(body, call).stream())
            .noneMatch(
                effect ->
                    effect.kind().group() == EffectKind.Group.WRITE
                        || effect.kind() == EffectKind.PARENT);
  }

  /** The walk follows no links. Like the plain deletion, it accepts a tree that is gone. */
  private List<String> inline() {
    String files = draft.type(JdkPaths.FILES);
    String path = draft.type(JdkPaths.PATH);
    String tree = draft.freshName("tree");
    return Deletions.ifBlock(
        root.type().name().equals(JdkPaths.FILE)
            ? root.name() + ".exists()"
            : files + ".exists(" + as(true) + ")",
        Deletions.block(
            "try (%s<%s> %s = %s.walk(%s)) {"
                .formatted(draft.type("java.util.stream.Stream"), path, tree, files, as(true)),
            List.of(
                "%s.sorted(%s.reverseOrder()).map(%s::toFile).forEach(%s::delete);"
                    .formatted(
                        tree,
                        draft.type("java.util.Comparator"),
                        path,
                        draft.type(JdkPaths.FILE)))));
  }
}
