package io.github.tempaudit.dependencies;

import java.util.List;
import org.objectweb.asm.Type;

/**
 * A method or field, as class files name it.
 *
 * @param owner such as {@code java/util/Map$Entry}
 */
record Ref(String owner, String name, String descriptor) {
  static final String CONSTRUCTOR = "<init>";
  static final String INITIALIZER = "<clinit>";

  static Ref initializerOf(String owner) {
    return new Ref(owner, INITIALIZER, "()V");
  }

  /** What tells a member from the others of its class. */
  String signature() {
    return name + descriptor;
  }

  String className() {
    return owner.replace('/', '.');
  }

  /** The member's name for a reader, with its class but without the package. */
  String shortName() {
    String type = owner.substring(owner.lastIndexOf('/') + 1);
    return switch (name) {
      case CONSTRUCTOR -> "new " + type;
      case INITIALIZER -> "the static initializer of " + type;
      default -> type + "." + name;
    };
  }

  /** Of some overloads, those whose last parameters best fit the types that source code names. */
  static List<Ref> bestFitting(List<Ref> overloads, List<String> simpleTypeNames) {
    int best = overloads.stream().mapToInt(one -> one.fit(simpleTypeNames)).max().orElse(0);
    return overloads.stream().filter(one -> one.fit(simpleTypeNames) == best).toList();
  }

  /** A compiler puts parameters in front of those of an inner class's or enum's constructor. */
  private int fit(List<String> written) {
    Type[] parameters = Type.getArgumentTypes(descriptor);
    int added = parameters.length - written.size();
    if (added < 0 || (added > 0 && !name.equals(CONSTRUCTOR))) {
      return Integer.MIN_VALUE;
    }
    int same = 0;
    for (int i = 0; i < written.size(); i++) {
      String type = parameters[added + i].getClassName().replace("[]", "").replace('$', '.');
      same += ("." + type).endsWith("." + written.get(i)) ? 1 : 0;
    }
    return 2 * same - added;
  }
}
