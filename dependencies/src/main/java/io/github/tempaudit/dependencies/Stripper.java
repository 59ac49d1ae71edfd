package io.github.tempaudit.dependencies;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Copies a class without the code of the methods outside a slice, which become {@code native}. */
final class Stripper {
  private static final Pattern OF_JAVAC =
      Pattern.compile("lambda\\$|access\\$|<init>|\\$values|\\$closeResource");

  private Stripper() {}

  static byte[] strip(byte[] bytes, Set<Ref> kept) {
    ClassNode type = new ClassNode();
    ClassFile.reader(bytes).accept(type, ClassReader.SKIP_FRAMES);
    // Kotlin and Scala keep their own declarations in these.
    type.visibleAnnotations = null;
    type.attrs = null;
    if (type.fields.stream().noneMatch(field -> (field.access & Opcodes.ACC_ENUM) != 0)) {
      // An enum with no constants would be written without its semicolon.
      type.access &= ~Opcodes.ACC_ENUM;
    }
    type.methods =
        type.methods.stream()
            .flatMap(
                method ->
                    kept.contains(new Ref(type.name, method.name, method.desc))
                        ? Stream.of(readable(method))
                        : stub(method))
            .toList();
    ClassWriter writer = new ClassWriter(0);
    type.accept(new ClassRemapper(writer, new JavaNames()));
    return writer.toByteArray();
  }

  private static MethodNode readable(MethodNode method) {
    // The decompiler hides each synthetic method, but writes out in place only those of javac.
    if ((method.access & Opcodes.ACC_BRIDGE) == 0 && !OF_JAVAC.matcher(method.name).lookingAt()) {
      method.access &= ~Opcodes.ACC_SYNTHETIC;
    }
    method.parameters = null;
    if (method.localVariables != null) {
      method.localVariables.removeIf(
          local -> !local.name.equals("this") && !SourceVersion.isName(local.name));
    }
    return method;
  }

  private static Stream<MethodNode> stub(MethodNode method) {
    if ((method.access & Opcodes.ACC_SYNTHETIC) != 0 || method.name.startsWith("<")) {
      return Stream.empty();
    }
    int access =
        (method.access & Opcodes.ACC_ABSTRACT) != 0
            ? method.access
            : method.access | Opcodes.ACC_NATIVE;
    return Stream.of(
        new MethodNode(
            access,
            method.name,
            method.desc,
            method.signature,
            method.exceptions.toArray(String[]::new)));
  }
}
