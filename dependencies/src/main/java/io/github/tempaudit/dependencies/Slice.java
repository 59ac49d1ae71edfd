package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.source.Gap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * The methods of a jar that are worth decompiling: those that mention a temp API, and those that a
 * path can pass to or come from in a few steps. The engine takes all others as unseen code.
 */
final class Slice {
  static final int MAX_STEPS = 3;

  /** A member with more users, such as a general helper, does not bring them in. */
  private static final int MAX_USERS = 40;

  /** The time to decompile a method grows much faster than its jumps times its handlers. */
  private static final int MAX_COMPLEXITY = 3_000;

  private static final int MAX_COMPLEXITY_OF_CONTEXT = 400;

  private final Jar jar;
  private final Map<String, ClassFile> classes;
  private final Set<String> absent = new HashSet<>();
  private final Map<Ref, List<User>> users = new HashMap<>();
  private final Map<String, List<ClassFile.Method>> bySignature = new HashMap<>();
  private final Map<Ref, Integer> steps = new LinkedHashMap<>();
  private final Deque<ClassFile.Method> pending = new ArrayDeque<>();
  private final List<Gap> gaps = new ArrayList<>();

  private record User(Ref method, ClassFile.Kind kind) {}

  Slice(Jar jar, Screening.Result screened) {
    this.jar = jar;
    classes = new HashMap<>(screened.candidates());
    screened.candidates().values().forEach(this::index);
    screened.seeds().forEach(seed -> keep(seed, 0));
    while (!pending.isEmpty()) {
      while (!pending.isEmpty()) {
        expand(pending.remove());
      }
      keepUsedConstructors();
    }
  }

  Set<Ref> methods() {
    return steps.keySet();
  }

  /** The classes of those methods, with the classes around and inside them. */
  Collection<ClassFile> classes() {
    Map<String, ClassFile> all = new TreeMap<>();
    steps.keySet().forEach(method -> nestOf(method.owner(), all));
    return all.values();
  }

  /** What the methods refer to. */
  Stream<Ref> usedMembers() {
    return steps.keySet().stream().flatMap(this::usedBy);
  }

  Stream<Ref> usedBy(Ref user) {
    return method(user).stream()
        .flatMap(method -> method.uses().stream())
        .map(ClassFile.Use::member);
  }

  List<Gap> gaps() {
    return gaps;
  }

  /** No constructor can be left without code, and the decompiler needs each one that is called. */
  private void keepUsedConstructors() {
    Set<String> written = classes().stream().map(ClassFile::name).collect(Collectors.toSet());
    usedMembers()
        .filter(member -> member.name().equals(Ref.CONSTRUCTOR) && written.contains(member.owner()))
        .toList()
        .forEach(constructor -> keep(constructor, MAX_STEPS + 1));
  }

  private void nestOf(String name, Map<String, ClassFile> found) {
    Deque<String> open = new ArrayDeque<>(List.of(name));
    while (!open.isEmpty()) {
      load(open.remove())
          .filter(type -> found.put(type.name(), type) == null)
          .ifPresent(type -> open.addAll(type.nest()));
    }
  }

  private void index(ClassFile type) {
    for (ClassFile.Method method : type.methods().values()) {
      bySignature.computeIfAbsent(method.ref().signature(), key -> new ArrayList<>()).add(method);
      for (ClassFile.Use use : method.uses()) {
        users
            .computeIfAbsent(use.member(), key -> new ArrayList<>())
            .add(new User(method.ref(), use.kind()));
      }
    }
  }

  private Optional<ClassFile> load(String name) {
    if (!classes.containsKey(name) && absent.add(name)) {
      jar.entry(name)
          .flatMap(entry -> jar.parse(entry, gaps))
          .filter(type -> type.name().equals(name))
          .ifPresent(
              type -> {
                classes.put(name, type);
                index(type);
              });
    }
    return Optional.ofNullable(classes.get(name));
  }

  /** The method that the class declares, or inherits from a superclass in this jar. */
  private Optional<ClassFile.Method> method(Ref ref) {
    return superclasses(ref.owner()).stream()
        .map(type -> type.methods().get(ref.signature()))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private List<ClassFile> superclasses(String name) {
    Map<String, ClassFile> chain = new LinkedHashMap<>();
    Optional<ClassFile> next = load(name);
    while (next.isPresent() && chain.put(next.get().name(), next.get()) == null) {
      next = next.get().supertypes().stream().findFirst().flatMap(this::load);
    }
    return List.copyOf(chain.values());
  }

  private void keep(Ref ref, int distance) {
    method(ref)
        .ifPresent(
            method -> {
              if (distance < steps.getOrDefault(method.ref(), Integer.MAX_VALUE)
                  && isWorthIt(method, distance)) {
                if (steps.put(method.ref(), distance) == null) {
                  nestOf(method.ref().owner(), new HashMap<>());
                }
                pending.add(method);
              }
            });
  }

  private boolean isWorthIt(ClassFile.Method method, int distance) {
    long complexity = method.jumps() * (1L + method.handlers());
    if (method.is(Opcodes.ACC_SYNTHETIC) || method.ref().name().startsWith("<")) {
      return true; // The text around it cannot be written without it.
    } else if (distance > 0) {
      return complexity * distance <= MAX_COMPLEXITY_OF_CONTEXT;
    } else if (complexity > MAX_COMPLEXITY) {
      gaps.add(
          Gap.wholeFile(
              jar.placeOfClass(method.ref().owner()) + "#" + method.ref().name(),
              "it is too complex to decompile in time; scan the library's source with check"));
    }
    return complexity <= MAX_COMPLEXITY;
  }

  private void expand(ClassFile.Method method) {
    int distance = steps.getOrDefault(method.ref(), 0);
    keepRestOfItsText(method, distance);
    if (method.ref().name().equals(Ref.CONSTRUCTOR)
        && (distance <= MAX_STEPS || mentionsPath(method.ref().descriptor()))) {
      // They call each other, with the defaults for what a user leaves out.
      constructors(method.ref().owner()).forEach(constructor -> keep(constructor, distance));
    }
    for (ClassFile.Use use : method.uses()) {
      if (use.kind() == ClassFile.Kind.READ) {
        keepWriters(use.member(), method.ref(), distance);
      } else if (distance < MAX_STEPS) {
        follow(use, method.ref(), distance);
      }
    }
    if (distance < MAX_STEPS) {
      keepCallers(method, distance);
    }
  }

  private void keepWriters(Ref field, Ref reader, int distance) {
    int further = distance == 0 ? MAX_STEPS - 1 : MAX_STEPS + 1;
    if (mayHoldPath(field) && distance <= MAX_STEPS) {
      // Without its writers, it would seem to be null.
      keepUsers(field, user -> user.kind() == ClassFile.Kind.WRITE, further);
    } else if (isNear(field, reader)
        && (distance < MAX_STEPS || field.name().startsWith("$SwitchMap$"))) {
      // A flag may rule a route out, and javac's table spells the cases of a switch.
      keepUsers(field, user -> user.method().name().equals(Ref.INITIALIZER), further);
    }
  }

  private void follow(ClassFile.Use use, Ref user, int distance) {
    Ref member = use.member();
    boolean carriesPath = mentionsPath(member.descriptor());
    if (!use.isCall() && carriesPath) {
      keepUsers(member, other -> true, distance + 1);
    } else if (use.isCall() && (carriesPath || (distance == 0 && isNear(member, user)))) {
      keep(member, distance + 1);
      if (use.kind() == ClassFile.Kind.DISPATCH) {
        overriders(member).forEach(overrider -> keep(overrider, distance + 1));
      }
    }
  }

  private void keepCallers(ClassFile.Method method, int distance) {
    Ref ref = method.ref();
    String result = ref.descriptor().substring(ref.descriptor().lastIndexOf(')') + 1);
    boolean givesPath =
        mentionsPath(result) || (distance == 0 && result.equals("Ljava/lang/String;"));
    boolean takesPath = mentionsPath(ref.descriptor());
    boolean everywhere = givesPath || (takesPath && distance == 0);
    boolean nearby = takesPath || (distance == 0 && method.is(Opcodes.ACC_PRIVATE));
    List<String> owners = new ArrayList<>(List.of(ref.owner()));
    if (!ref.name().equals(Ref.CONSTRUCTOR)) {
      load(ref.owner()).ifPresent(type -> owners.addAll(type.supertypes()));
    }
    for (String owner : owners) {
      keepUsers(
          new Ref(owner, ref.name(), ref.descriptor()),
          user -> everywhere || (nearby && isNear(user.method(), ref)),
          distance + 1);
    }
    if (distance == 0 && !ClassFile.outermost(ref.owner()).equals(ref.owner())) {
      // Which of a class's strategies is ever chosen shows where they are made.
      constructors(ref.owner())
          .forEach(constructor -> keepUsers(constructor, user -> isNear(user.method(), ref), 1));
    }
  }

  /** Lambdas and anonymous classes are decompiled as part of the method that holds them. */
  private void keepRestOfItsText(ClassFile.Method method, int distance) {
    for (ClassFile.Use use : method.uses()) {
      if (!use.isCall() || !isNear(use.member(), method.ref())) {
        continue;
      }
      method(use.member())
          .filter(callee -> callee.is(Opcodes.ACC_SYNTHETIC))
          .ifPresent(callee -> keep(callee.ref(), Math.max(distance, 1)));
      load(use.member().owner())
          .filter(type -> use.kind() == ClassFile.Kind.NEW && type.isLocal())
          .ifPresent(
              type ->
                  type.methods().values().forEach(one -> keep(one.ref(), Math.max(distance, 1))));
    }
    if (method.is(Opcodes.ACC_SYNTHETIC) && method.is(Opcodes.ACC_PRIVATE)) {
      keepUsers(method.ref(), user -> true, distance);
    }
    load(method.ref().owner())
        .filter(ClassFile::isLocal)
        .ifPresent(
            type ->
                constructors(type.name())
                    .forEach(
                        constructor ->
                            keepUsers(
                                constructor, user -> true, Math.max(distance, MAX_STEPS - 1))));
  }

  private List<Ref> constructors(String owner) {
    return load(owner).stream().flatMap(type -> type.methodsNamed(Ref.CONSTRUCTOR)).toList();
  }

  private void keepUsers(Ref member, Predicate<User> wanted, int distance) {
    load(member.owner())
        .ifPresent(
            owner -> {
              List<User> found =
                  users.getOrDefault(member, List.of()).stream().filter(wanted).toList();
              found.stream()
                  .filter(user -> found.size() <= MAX_USERS || isNear(user.method(), member))
                  .forEach(user -> keep(user.method(), distance));
            });
  }

  private List<Ref> overriders(Ref member) {
    if (load(member.owner()).isEmpty()) {
      return List.of();
    }
    return List.copyOf(bySignature.getOrDefault(member.signature(), List.of())).stream()
        .map(ClassFile.Method::ref)
        .filter(
            ref ->
                superclasses(ref.owner()).stream()
                    .anyMatch(type -> type.supertypes().contains(member.owner())))
        .toList();
  }

  private static boolean isNear(Ref one, Ref other) {
    return ClassFile.outermost(one.owner()).equals(ClassFile.outermost(other.owner()));
  }

  private static boolean mentionsPath(String descriptor) {
    return descriptor.contains("Ljava/io/File;") || descriptor.contains("Ljava/nio/file/Path;");
  }

  private static boolean mayHoldPath(Ref member) {
    return mentionsPath(member.descriptor()) || member.descriptor().equals("Ljava/lang/String;");
  }
}
