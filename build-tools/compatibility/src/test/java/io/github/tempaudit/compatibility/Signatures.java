package io.github.tempaudit.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Spells the public and protected parts of types as a {@link Surface}.
 *
 * <p>japicmp would need the released jars, and SigTest 2.6 fails to read classes that carry
 * JSpecify's type annotations, yet passes them.
 */
final class Signatures {
  private final Class<?> type;
  private final List<String> lines = new ArrayList<>();

  private Signatures(Class<?> type) {
    this.type = type;
  }

  static Surface of(Stream<Class<?>> types) {
    Map<String, List<String>> subjects = new HashMap<>();
    types
        .filter(Signatures::isVisible)
        .forEach(type -> subjects.put(type.getName(), new Signatures(type).lines()));
    return Surface.of(subjects);
  }

  private List<String> lines() {
    lines.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
    if (isExtensible()) {
      lines.add(Surface.EXTENSIBLE);
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor) && isExtensible()) {
        lines.add("super" + signature(constructor));
      }
      if (Modifier.isPublic(constructor.getModifiers()) && !isAbstract(type.getModifiers())) {
        lines.add("new" + signature(constructor));
      }
    }
    inherit(type);
    Stream.of(type.getMethods()).filter(m -> isAbstract(m.getModifiers())).forEach(this::require);
    return lines.stream().map(Signatures::shorten).toList();
  }

  /** Inherited members are listed too, so that one may move to a supertype. */
  private void inherit(Class<?> from) {
    if (isOurs(from)) {
      Stream.of(from.getDeclaredFields()).filter(Signatures::isVisible).forEach(this::field);
      Stream.of(from.getDeclaredMethods())
          .filter(method -> isVisible(method) && !isObjects(method))
          .filter(method -> from == type || !from.isInterface() || !isStatic(method))
          .forEach(this::method);
    }
    List<Type> supertypes = new ArrayList<>(List.of(from.getGenericInterfaces()));
    Stream.ofNullable(from.getGenericSuperclass()).forEach(supertypes::add);
    for (Type supertype : supertypes) {
      Class<?> raw =
          (Class<?>) (supertype instanceof ParameterizedType p ? p.getRawType() : supertype);
      if (isVisible(raw) && raw != Object.class) {
        lines.add("extends " + supertype.getTypeName());
      }
      if (isOurs(raw)) {
        inherit(raw);
      }
    }
  }

  private void field(Field field) {
    String line = field.getGenericType().getTypeName() + " " + field.getName();
    offer(field, line);
    if (!Modifier.isFinal(field.getModifiers())) {
      lines.add("assignable " + field.getName());
    }
  }

  private void method(Method method) {
    String result = method.getGenericReturnType().getTypeName();
    offer(method, result + " " + method.getName() + signature(method));
    int modifiers = method.getModifiers();
    if (isExtensible() && !isStatic(method) && !Modifier.isFinal(modifiers)) {
      lines.add("overridable " + method.getName() + signature(method));
    }
    if (isAbstract(modifiers) && Modifier.isProtected(modifiers)) {
      require(method);
    }
  }

  /** A subtype can reach what is public too, so a protected member may become public. */
  private void offer(Member member, String declaration) {
    String line = (isStatic(member) ? "static " : "") + declaration;
    if (Modifier.isPublic(member.getModifiers())) {
      lines.add(line);
    }
    if (isExtensible() && !type.isInterface()) {
      lines.add("inherits " + line);
    }
  }

  private void require(Method method) {
    if (isExtensible() && !isObjects(method)) {
      lines.add(Surface.REQUIRES + method.getName() + signature(method));
    }
  }

  private boolean isExtensible() {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
  }

  /** A library's supertypes are named but not listed: they differ from one JDK to the next. */
  private boolean isOurs(Class<?> other) {
    return other.getPackageName().equals(type.getPackageName())
        || other.getName().startsWith("io.github.tempaudit.");
  }

  private static String signature(Executable code) {
    String parameters = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return variables(code.getTypeParameters())
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String shorten(String line) {
    return line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])|io\\.github\\.tempaudit\\.", "");
  }

  /** Every type has these, whether it declares them or not. */
  private static boolean isObjects(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            other ->
                other.getName().equals(method.getName())
                    && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  private static boolean isAbstract(int modifiers) {
    return Modifier.isAbstract(modifiers);
  }
}
