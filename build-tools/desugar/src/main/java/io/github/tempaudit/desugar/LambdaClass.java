package io.github.tempaudit.desugar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site. */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "capturing";
  private static final String SINGLETON = "INSTANCE";

  private final Type self;
  private final InvokeDynamicInsnNode site;
  private final Type[] captured;
  private final Type functionalInterface;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.self = Type.getObjectType(name);
    this.site = site;
    this.captured = Type.getArgumentTypes(site.desc);
    this.functionalInterface = Type.getReturnType(site.desc);
  }

  /** Takes and gives what the call site did, so the frames of its method stay valid. */
  AbstractInsnNode creation() {
    return captured.length == 0
        ? new FieldInsnNode(
            Opcodes.GETSTATIC,
            self.getInternalName(),
            SINGLETON,
            functionalInterface.getDescriptor())
        : new MethodInsnNode(Opcodes.INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
  }

  ClassNode build(int version, String nestHost) {
    ClassNode type = new ClassNode();
    type.visit(
        version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {functionalInterface.getInternalName()});
    type.visitNestHost(nestHost);
    addConstructor(type);
    addFactory(type);
    addImplementation(type);
    return type;
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, captured);
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private void addConstructor(ClassNode type) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, type);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int i = 0; i < captured.length; i++) {
      type.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    code.returnValue();
    code.endMethod();
  }

  private void addFactory(ClassNode type) {
    boolean single = captured.length == 0;
    Method factory = single ? new Method("<clinit>", "()V") : new Method(FACTORY, site.desc);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, factory, null, null, type);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor());
    if (single) {
      type.visitField(
          ACC_STATIC | ACC_FINAL, SINGLETON, functionalInterface.getDescriptor(), null, null);
      code.putStatic(self, SINGLETON, functionalInterface);
    }
    code.returnValue();
    code.endMethod();
  }

  private void addImplementation(ClassNode type) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type instantiated = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, type);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      Type actual = instantiated.getArgumentTypes()[i];
      code.loadArg(i);
      convert(erased.getArgumentTypes()[i], actual, code);
      convert(actual, parameters.get(captured.length + i), code);
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    // A result that nobody wants is left on the stack, which a return discards.
    if (erased.getReturnType().getSort() != Type.VOID) {
      Type result = constructs ? owner : Type.getReturnType(target.getDesc());
      convert(result, erased.getReturnType(), code);
    }
    code.returnValue();
    code.endMethod();
  }

  /** A nestmate calls a private method as it would any other. */
  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    };
  }

  private static void convert(Type from, Type to, GeneratorAdapter code) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      // A Number converts itself to any numeric type, but a Character is no Number.
      Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
