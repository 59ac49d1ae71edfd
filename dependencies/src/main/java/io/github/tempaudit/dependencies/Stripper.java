package io.github.tempaudit.dependencies;

import org.jspecify.annotations.Nullable;
import java.util.Set;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Copies a class without the code of the methods outside a slice, which become {@code native}. */
final class Stripper extends ClassVisitor {
  private final String owner;
  private final Set<Ref> kept;

  private Stripper(String owner, Set<Ref> kept, ClassWriter writer) {
    super(Opcodes.ASM9, writer);
    this.owner = owner;
    this.kept = kept;
  }

  static byte[] strip(byte[] bytes, Set<Ref> kept) {
    ClassReader reader = ClassFile.reader(bytes);
    ClassWriter writer = new ClassWriter(0);
    reader.accept(new Stripper(reader.getClassName(), kept, writer), ClassReader.SKIP_FRAMES);
    return writer.toByteArray();
  }

  /** Kotlin and Scala keep their own declarations in annotations and attributes. */
  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return null;
  }

  @Override
  public void visitAttribute(Attribute attribute) {}

  @Override
  public @Nullable MethodVisitor visitMethod(int access, String name, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
    boolean synthetic = (access & Opcodes.ACC_SYNTHETIC) != 0;
    if (kept.contains(new Ref(owner, name, descriptor))) {
      // The decompiler hides a synthetic method, and writes out only those that javac makes.
      boolean ofJavac = (access & Opcodes.ACC_BRIDGE) != 0 || name.startsWith("lambda$") || name.startsWith("access$") || name.equals(Ref.CONSTRUCTOR) || name.equals("$values") || name.equals("$closeResource");
      return super.visitMethod(ofJavac ? access : access & ~Opcodes.ACC_SYNTHETIC, name, descriptor, generic, thrown);
    } else if (synthetic || name.startsWith("<")) {
      return null;
    }
    boolean isAbstract = (access & Opcodes.ACC_ABSTRACT) != 0;
    super.visitMethod(isAbstract ? access : access | Opcodes.ACC_NATIVE, name, descriptor, generic, thrown).visitEnd();
    return null;
  }
}
