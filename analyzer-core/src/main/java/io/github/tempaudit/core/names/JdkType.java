package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.TypeName;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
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
  private final Map<String, List<CompiledMethod>> methods = new ConcurrentHashMap<>();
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
  public List<TypeName> supertypes() {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .map(JdkType::convert)
        .toList();
  }

  @Override
  public List<TypeName> genericSupertypes() {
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
  public List<CompiledMethod> methods(String name) {
    return methods.computeIfAbsent(name, this::reflect);
  }

  private List<CompiledMethod> reflect(String name) {
    Stream<? extends Executable> declared =
        name.equals(MethodOutline.CONSTRUCTOR_NAME)
            ? Stream.of(type.getDeclaredConstructors())
            : Stream.of(declaredMethods.get()).filter(method -> method.getName().equals(name));
    return declared
        .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(m -> !m.isSynthetic())
        .sorted(Comparator.comparing(m -> Arrays.toString(m.getParameterTypes())))
        .map(this::describe)
        .toList();
  }

  private CompiledMethod describe(Executable executable) {
    List<TypeName> parameters =
        Stream.of(executable.getParameterTypes()).map(JdkType::convert).toList();
    List<String> own = names(executable.getTypeParameters());
    return new CompiledMethod(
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
  public Optional<TypeName> field(String name) {
    try {
      return Optional.of(convert(type.getField(name).getType()));
    } catch (NoSuchFieldException absent) {
      return Optional.empty();
    }
  }

  private static TypeName convert(Type reflected) {
    if (reflected instanceof Class<?> plain) {
      return plain.isArray()
          ? convert(plain.getComponentType()).array()
          : TypeName.of(plain.getName().replace('$', '.'));
    }
    if (reflected instanceof ParameterizedType generic) {
      return new TypeName(
          convert(generic.getRawType()).name(),
          Stream.of(generic.getActualTypeArguments()).map(JdkType::convert).toList(),
          0);
    }
    if (reflected instanceof WildcardType wildcard) {
      return convert(wildcard.getUpperBounds()[0]);
    }
    if (reflected instanceof GenericArrayType array) {
      return convert(array.getGenericComponentType()).array();
    }
    return LibraryType.variable(reflected.getTypeName());
  }
}
