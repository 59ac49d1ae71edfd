package io.github.tempaudit.desugar;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives each lambda and method reference of a class a class of its own. */
final class Lambdas {
  private Lambdas() {}

  /** Returns the new classes. They join the nest, since a lambda's body is a private method. */
  static List<ClassNode> desugar(ClassNode owner, ClassNode nestHost) {
    List<ClassNode> made = new ArrayList<>();
    if ((owner.version & 0xFFFF) < Opcodes.V11) {
      return made; // Older classes have no nests.
    }
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && isPlainLambda(site)) {
          LambdaClass lambda = new LambdaClass(owner.name + "$$Lambda" + made.size(), site);
          method.instructions.set(site, lambda.creation());
          ClassNode type = lambda.build(owner.version, nestHost.name);
          nestHost.visitNestMember(type.name);
          made.add(type);
        }
      }
    }
    return made;
  }

  /** A serializable lambda, or one with marker interfaces or bridges, has another factory. */
  private static boolean isPlainLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }
}
