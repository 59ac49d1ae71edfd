package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import io.github.tempaudit.core.index.FileCache;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Lazy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.BodyParser;
import io.github.tempaudit.core.syntax.GeneratedCode;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.Parsed;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses and lowers members on demand, once each. Thread-safe. */
public final class Bodies {
  private final Map<Member, Lazy<Lowered>> lowered = new ConcurrentHashMap<>();

  private final Set<Member> analysed = ConcurrentHashMap.newKeySet();

  private final Function<Body, Set<Block>> deadBlocks;

  private final FileCache cache;

  private record Lowered(@Nullable Body body, List<Gap> gaps) {}

  /** Bodies as they are written. */
  public Bodies() {
    this(body -> Set.of());
  }

  /** Bodies from which the blocks that this function gives are removed, as code that never runs. */
  public Bodies(Function<Body, Set<Block>> deadBlocks) {
    this(deadBlocks, FileCache.disabled());
  }

  /** The same, with a cache that keeps syntax trees for later scans. */
  public Bodies(Function<Body, Set<Block>> deadBlocks, FileCache cache) {
    this.deadBlocks = deadBlocks;
    this.cache = cache;
  }

  /** The member's graph; null if it has no code, or none that parses. */
  public @Nullable Body of(Member member) {
    if (member.code() != null) {
      analysed.add(member);
    }
    return peek(member);
  }

  /** The same, but the member is not added to {@link #members}, nor its gaps to {@link #gaps}. */
  public @Nullable Body peek(Member member) {
    Span code = member.code();
    return code == null ? null : lowered(member, code).body();
  }

  /** What could not be parsed or lowered in the {@link #members}. */
  public List<Gap> gaps() {
    return analysed.stream()
        .flatMap(member -> lowered(member, Objects.requireNonNull(member.code())).gaps().stream())
        .toList();
  }

  /** The members with code that were passed to {@link #of} so far. */
  public Set<Member> members() {
    return Set.copyOf(analysed);
  }

  private Lowered lowered(Member member, Span code) {
    return lowered.computeIfAbsent(member, key -> new Lazy<>(() -> pruned(key, code))).get();
  }

  private Lowered pruned(Member member, Span code) {
    try {
      Lowered whole = lower(member, code);
      Body body = whole.body();
      if (body != null) {
        Pruning.remove(deadBlocks.apply(body), body);
      }
      return whole;
    } catch (RuntimeException | StackOverflowError failure) {
      return new Lowered(null, List.of(InternalErrors.gap(member, failure)));
    }
  }

  private Lowered lower(Member member, Span code) {
    SourceEntry file = code.file().entry();
    if (member instanceof ProjectMethod method) {
      GeneratedCode generated = method.generated();
      return generated != null
          ? lowerGenerated(method, generated)
          : lowerMethod(method, cache.get(file, code, () -> BodyParser.parseBody(code)));
    }
    ProjectField field = (ProjectField) member;
    String type = field.constantClass();
    return lowerField(
        field,
        cache.get(
            file, List.of(code, type), () -> BodyParser.parseInitializer(field.outline(), type)));
  }

  private static Lowered lowerMethod(ProjectMethod method, Parsed<BlockStmt> parsed) {
    if (parsed.node().isEmpty()) {
      return new Lowered(null, parsed.gaps());
    }
    GraphBuilder graph = graphOf(method, parsed);
    Body body = new Lowering(graph).body(parsed.node().get(), () -> storeComponents(method, graph));
    return new Lowered(body, parsed.gaps());
  }

  private static Lowered lowerGenerated(ProjectMethod method, GeneratedCode code) {
    Span initializer = code.initializer();
    Parsed<Expression> parsed =
        initializer == null
            ? Parsed.nothing(method.span())
            : BodyParser.parseInitializer(initializer);
    GeneratedBodies lowering =
        new GeneratedBodies(method, graphOf(method, parsed), parsed.node().orElse(null));
    return new Lowered(lowering.body(code), parsed.gaps());
  }

  private static GraphBuilder graphOf(ProjectMethod method, Parsed<?> parsed) {
    Scope scope = method.scope();
    GraphBuilder graph = new GraphBuilder(method, scope, parsed);
    for (MethodOutline.Formal parameter : method.parameters()) {
      graph.addParameter(parameter.name(), new Lazy<>(() -> scope.type(parameter.type())));
    }
    graph.expectedException =
        () -> method.signature().thrown().stream().findFirst().orElse(Type.UNKNOWN);
    return graph;
  }

  /** A record's compact constructor ends by storing each parameter in its field. */
  private static void storeComponents(ProjectMethod method, GraphBuilder graph) {
    for (int i = 0; method.isCompactConstructor() && i < method.parameters().size(); i++) {
      store(method.owner().fields().get(i), Body.FIRST_PARAMETER + i, graph);
    }
  }

  private static Lowered lowerField(ProjectField field, Parsed<Expression> parsed) {
    if (parsed.node().isEmpty()) {
      return new Lowered(null, parsed.gaps());
    }
    GraphBuilder graph = new GraphBuilder(field, field.owner().scope(), parsed);
    Lowering lowering = new Lowering(graph);
    lowering.conditions.prepare(parsed.node().get());
    store(field, lowering.expressions.lower(parsed.node().get()).slot(), graph);
    graph.end(new Exit.Return(Op.NONE, field.span()));
    return new Lowered(graph.build(), parsed.gaps());
  }

  private static void store(ProjectField field, int value, GraphBuilder graph) {
    FieldSite site = new FieldSite(field.name(), () -> FieldTarget.of(field), field.span());
    graph.emit(new Op.Store(Body.THIS, site, value, field.span()));
  }
}
