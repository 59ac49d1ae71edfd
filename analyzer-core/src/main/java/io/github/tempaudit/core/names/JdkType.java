package io.github.tempaudit.core.names;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A class of the running JDK, read by reflection and never initialized. */
final class JdkType implements LibraryType {
  private final Class<?> type;
  private final Map<String, List<Signature>> methods = new ConcurrentHashMap<>();
  private final Lazy<Method[]> declaredMethods;

  private JdkType(Class<?> type) {
    this.type = type;
    this.declaredMethods = new Lazy<>(type::getDeclaredMethods);
  }

  static Optional<LibraryType> load(String binaryName) {
    try {
      Class<?> type = Class.forName(binaryName, false, ClassLoader.getPlatformClassLoader());
      return Optional.of(new JdkType(type));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  @Override
  public List<Type> supertypes() {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .map(JdkType::convert)
        .toList();
  }

  @Override
  public List<Type> genericSupertypes() {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(JdkType::convert)
        .toList();
  }

  @Override
  public List<String> typeParameters() {
    return names(type.getTypeParameters());
  }

  private static List<String> names(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? List.of()
        : Stream.of(variables).map(TypeVariable::getName).toList();
  }

  @Override
  public List<Signature> methods(String name) {
    return methods.computeIfAbsent(name, this::reflect);
  }

  private List<Signature> reflect(String name) {
    Stream<? extends Executable> declared =
        name.equals(Target.CONSTRUCTOR)
            ? Stream.of(type.getDeclaredConstructors())
            : Stream.of(declaredMethods.get()).filter(method -> method.getName().equals(name));
    return declared
        .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(m -> !m.isSynthetic())
        .sorted(Comparator.comparing(m -> Arrays.toString(m.getParameterTypes())))
        .map(this::signature)
        .toList();
  }

  private Signature signature(Executable executable) {
    List<Type> parameters =
        Stream.of(executable.getParameterTypes()).map(JdkType::convert).toList();
    List<String> own = names(executable.getTypeParameters());
    return new Signature(
        parameters,
        executable.isVarArgs(),
        Modifier.isStatic(executable.getModifiers()),
        convert(executable instanceof Method method ? method.getGenericReturnType() : type),
        Stream.of(executable.getExceptionTypes()).map(JdkType::convert).toList(),
        typeParameters(),
        own,
        own.isEmpty() && executable instanceof Method
            ? parameters
            : Stream.of(executable.getGenericParameterTypes()).map(JdkType::convert).toList());
  }

  @Override
  public Optional<Type> field(String name) {
    try {
      return Optional.of(convert(type.getField(name).getType()));
    } catch (NoSuchFieldException absent) {
      return Optional.empty();
    }
  }

  private static Type convert(java.lang.reflect.Type reflected) {
    if (reflected instanceof Class<?> plain) {
      return plain.isArray()
          ? arrayOf(convert(plain.getComponentType()))
          : Type.named(plain.getName().replace('$', '.'));
    }
    if (reflected instanceof ParameterizedType generic) {
      return convert(generic.getRawType())
          .with(Stream.of(generic.getActualTypeArguments()).map(JdkType::convert).toList(), 0);
    }
    if (reflected instanceof WildcardType wildcard) {
      return convert(wildcard.getUpperBounds()[0]);
    }
    if (reflected instanceof GenericArrayType array) {
      return arrayOf(convert(array.getGenericComponentType()));
    }
    return Type.variable(reflected.getTypeName());
  }

  private static Type arrayOf(Type element) {
    return element.with(element.arguments(), element.dimensions() + 1);
  }
}
