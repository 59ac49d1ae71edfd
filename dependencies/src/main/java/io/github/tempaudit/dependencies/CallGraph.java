package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * The library methods that the sources lead to, by rapid type analysis: a virtual call goes to the
 * classes that reachable code creates.
 */
final class CallGraph {
  /** A virtual call with more targets than this shows no route to any one of them. */
  static final int MAX_TARGETS = 4;

  /** Each call in a chain may depend on a condition, so a longer one shows no route either. */
  static final int MAX_CHAIN = 20;

  private final Classes classes;
  private final Set<Ref> reached = new HashSet<>();
  private final Deque<ClassFile.Method> pending = new ArrayDeque<>();

  /** Each call once, however many methods make it. */
  private final Map<ClassFile.Use, Edge> edges = new HashMap<>();

  private final Map<Ref, List<Edge>> into = new HashMap<>();
  private final Set<String> created = new HashSet<>();
  private final Map<String, List<String>> createdBelow = new HashMap<>();
  private final Map<String, List<Edge>> dispatchedOn = new HashMap<>();

  private static final class Edge {
    final ClassFile.Use use;
    final List<Ref> callers = new ArrayList<>(1);
    final List<Span> sources = new ArrayList<>(0);
    final Set<Ref> targets = new HashSet<>(2);

    Edge(ClassFile.Use use) {
      this.use = use;
    }

    boolean showsRoute() {
      return use.kind() != ClassFile.Kind.DISPATCH || targets.size() <= MAX_TARGETS;
    }
  }

  CallGraph(Classes classes, List<SourceCalls.Call> calls) {
    this.classes = classes;
    calls.forEach(call -> edge(call.use()).sources.add(call.at()));
    while (!pending.isEmpty()) {
      ClassFile.Method method = pending.remove();
      for (ClassFile.Use use : method.uses()) {
        Ref member = use.member();
        if (!member.owner().startsWith("java/")) {
          edge(use.isCall()
                  ? use
                  : new ClassFile.Use(ClassFile.Kind.CALL, Ref.initializerOf(member.owner())))
              .callers
              .add(method.ref());
        }
      }
    }
  }

  /** For each call in the sources that leads to one of these methods, the shortest chain. */
  Map<Span, List<Ref>> chainsTo(List<Ref> methods) {
    Map<Ref, Ref> next = new HashMap<>();
    methods.forEach(method -> next.put(method, method));
    Map<Span, List<Ref>> chains = new LinkedHashMap<>();
    Set<Edge> followed = new HashSet<>();
    Deque<Ref> open = new ArrayDeque<>(methods);
    while (!open.isEmpty()) {
      Ref method = open.remove();
      List<Ref> chain = chain(method, next);
      if (chain.size() > MAX_CHAIN) {
        break;
      }
      for (Edge edge : into.getOrDefault(method, List.of())) {
        if (edge.showsRoute() && followed.add(edge)) {
          edge.sources.forEach(call -> chains.putIfAbsent(call, chain));
          edge.callers.stream()
              .filter(caller -> next.putIfAbsent(caller, method) == null)
              .forEach(open::add);
        }
      }
    }
    return chains;
  }

  private static List<Ref> chain(Ref first, Map<Ref, Ref> next) {
    List<Ref> chain = new ArrayList<>(List.of(first));
    for (Ref at = first; !next.getOrDefault(at, at).equals(at); ) {
      at = next.getOrDefault(at, at);
      chain.add(at);
    }
    return chain;
  }

  private Edge edge(ClassFile.Use use) {
    Edge known = edges.get(use);
    if (known != null) {
      return known;
    }
    Edge edge = new Edge(use);
    edges.put(use, edge);
    Ref member = use.member();
    // The declared method counts too: a framework may have created the receiver.
    link(edge, member.owner(), member.signature());
    if (use.kind() == ClassFile.Kind.DISPATCH && !isStatic(member)) {
      dispatchedOn.computeIfAbsent(member.owner(), key -> new ArrayList<>()).add(edge);
      createdBelow
          .getOrDefault(member.owner(), List.of())
          .forEach(type -> link(edge, type, member.signature()));
      return edge;
    }
    Ref initializer = Ref.initializerOf(member.owner());
    link(edge, initializer.owner(), initializer.signature());
    if (use.kind() == ClassFile.Kind.NEW) {
      create(member.owner());
      callbacks(member.owner()).forEach(signature -> link(edge, member.owner(), signature));
    }
    return edge;
  }

  private boolean isStatic(Ref member) {
    return classes
        .resolve(member.owner(), member.signature())
        .filter(method -> method.is(Opcodes.ACC_STATIC))
        .isPresent();
  }

  private void create(String type) {
    if (created.add(type)) {
      for (ClassFile ancestor : classes.ancestry(type)) {
        if (!classes.isOfJdk(ancestor)) {
          createdBelow.computeIfAbsent(ancestor.name(), key -> new ArrayList<>()).add(type);
          dispatchedOn
              .getOrDefault(ancestor.name(), List.of())
              .forEach(edge -> link(edge, type, edge.use.member().signature()));
        }
      }
    }
  }

  /**
   * The methods that code calls through one of the JDK's types, such as {@code OutputStream}. Any
   * object could be behind such a call, so they count as called where the object is created.
   */
  private Stream<String> callbacks(String type) {
    return classes.ancestry(type).stream()
        .filter(ancestor -> classes.isOfJdk(ancestor) && !ancestor.supertypes().isEmpty())
        .flatMap(ancestor -> ancestor.methods().values().stream())
        .filter(
            method ->
                !method.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)
                    && !method.ref().name().equals(Ref.CONSTRUCTOR))
        .map(method -> method.ref().signature());
  }

  private void link(Edge edge, String owner, String signature) {
    classes
        .resolve(owner, signature)
        .filter(method -> !method.is(Opcodes.ACC_ABSTRACT) && edge.targets.add(method.ref()))
        .ifPresent(
            method -> {
              into.computeIfAbsent(method.ref(), key -> new ArrayList<>(1)).add(edge);
              if (reached.add(method.ref())) {
                pending.add(method);
              }
            });
  }
}
