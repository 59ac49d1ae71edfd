package io.github.tempaudit.desugar;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} and {@code hashCode} that the compiler gave a record. */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  static void desugar(ClassNode type) {
    type.methods.replaceAll(
        method -> {
          for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode site
                && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                && !site.name.equals("toString")) {
              return writtenOut(Type.getObjectType(type.name), method, site);
            }
          }
          return method;
        });
  }

  private static MethodNode writtenOut(Type self, MethodNode old, InvokeDynamicInsnNode site) {
    // The record's class and the names of its components come first.
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    MethodNode method = new MethodNode(old.access, old.name, old.desc, null, null);
    GeneratorAdapter code = new GeneratorAdapter(method, old.access, old.name, old.desc);
    if (site.name.equals("equals")) {
      writeEquals(self, fields, code);
    } else {
      writeHashCode(self, fields, code);
    }
    code.returnValue();
    code.endMethod();
    return method;
  }

  private static void writeEquals(Type self, List<Handle> fields, GeneratorAdapter code) {
    Label differs = code.newLabel();
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(self, field.getName(), type);
      code.loadArg(0);
      code.checkCast(self);
      code.getField(self, field.getName(), type);
      if (type.getSort() >= Type.ARRAY) {
        code.invokeStatic(
            OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
        code.ifZCmp(GeneratorAdapter.EQ, differs);
      } else {
        code.invokeStatic(
            wrapper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, differs);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(differs);
    code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(false);
  }

  private static void writeHashCode(Type self, List<Handle> fields, GeneratorAdapter code) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      boolean isObject = type.getSort() >= Type.ARRAY;
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(self, field.getName(), type);
      code.invokeStatic(
          isObject ? OBJECTS : wrapper(type),
          new Method("hashCode", Type.INT_TYPE, new Type[] {isObject ? OBJECT : type}));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
  }

  private static Type wrapper(Type primitive) {
    return Type.getType(
        switch (primitive.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.BYTE -> Byte.class;
          case Type.CHAR -> Character.class;
          case Type.SHORT -> Short.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          case Type.DOUBLE -> Double.class;
          default -> Integer.class;
        });
  }
}
