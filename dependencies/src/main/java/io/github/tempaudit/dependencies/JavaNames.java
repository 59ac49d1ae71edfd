package io.github.tempaudit.dependencies;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;

/** Respells the names that Kotlin and Scala give, which would not parse when decompiled. */
final class JavaNames extends Remapper {
  JavaNames() {
    super(Opcodes.ASM9);
  }

  /** The decompiler writes each dollar sign in the name of a class that it lacks as a dot. */
  static String ofClass(String name) {
    return name.endsWith("$") ? name.substring(0, name.length() - 1) + "_" : name;
  }

  static String ofMember(String name) {
    return name.replace('-', '_');
  }

  @Override
  public String map(String name) {
    return ofClass(name);
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    return ofMember(name);
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return ofMember(name);
  }
}
