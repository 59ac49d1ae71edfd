package io.github.tempaudit.dependencies;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a compiled class declares, and what its methods refer to.
 *
 * @param supertypes the superclass first
 * @param nest the classes that are declared in it, and the one around it
 * @param isLocal whether it is a local or anonymous class
 * @param methods by {@link Ref#signature}
 */
record ClassFile(
    String name,
    List<String> supertypes,
    List<String> nest,
    boolean isLocal,
    Map<String, Method> methods) {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int MAJOR_VERSION_AT = 6;

  /** How an instruction refers to a member. */
  enum Kind {
    /** A call of exactly this method. */
    CALL,
    /** A call that the receiver's class decides. */
    DISPATCH,
    NEW,
    READ,
    WRITE
  }

  record Use(Kind kind, Ref member) {
    boolean isCall() {
      return kind != Kind.READ && kind != Kind.WRITE;
    }
  }

  /**
   * A lambda or method reference counts as a call where it is made.
   *
   * @param handlers the entries in its table of exceptions
   */
  record Method(Ref ref, int access, Set<Use> uses, List<String> strings, int jumps, int handlers) {
    boolean is(int flags) {
      return (access & flags) != 0;
    }
  }

  /** The first part of its name, which it shares with the classes around and inside it. */
  static String outermost(String name) {
    int dollar = name.indexOf('$', name.lastIndexOf('/') + 2);
    return dollar < 0 ? name : name.substring(0, dollar);
  }

  /** Like every use of the result, it fails with a runtime exception if the bytes are damaged. */
  static ClassReader reader(byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (header.getInt(0) != MAGIC) {
      throw new IllegalArgumentException("not a class file");
    }
    // ASM refuses a version that it does not know, though few change the format.
    header.putShort(
        MAJOR_VERSION_AT, (short) Math.min(header.getShort(MAJOR_VERSION_AT), Opcodes.V25));
    return new ClassReader(bytes);
  }

  static ClassFile of(byte[] bytes, boolean withStrings) {
    ClassReader reader = reader(bytes);
    Collector collector = new Collector(reader.getClassName(), withStrings);
    reader.accept(collector, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    List<String> supertypes =
        Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
            .toList();
    return new ClassFile(
        collector.name, supertypes, collector.nest, collector.isLocal, collector.methods);
  }

  Stream<Ref> methodsNamed(String wanted) {
    return methods.values().stream().map(Method::ref).filter(ref -> ref.name().equals(wanted));
  }

  private static final class Collector extends ClassVisitor {
    final String name;
    final boolean withStrings;
    final List<String> nest = new ArrayList<>();
    final Map<String, Method> methods = new LinkedHashMap<>();
    boolean isLocal;

    Collector(String name, boolean withStrings) {
      super(Opcodes.ASM9);
      this.name = name;
      this.withStrings = withStrings;
    }

    @Override
    public void visitOuterClass(
        String owner, @Nullable String method, @Nullable String descriptor) {
      nest.add(owner);
      isLocal = true;
    }

    @Override
    public void visitInnerClass(
        String inner, @Nullable String outer, @Nullable String simple, int access) {
      if (inner.equals(name) && outer != null) {
        nest.add(outer);
      } else if (inner.startsWith(name + "$")) {
        nest.add(inner);
      }
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String method,
        String descriptor,
        @Nullable String generic,
        String @Nullable [] thrown) {
      // It fails here if it is damaged, and not at some later use.
      Objects.requireNonNull(Type.getArgumentTypes(descriptor));
      return new Instructions(new Ref(name, method, descriptor), access, this);
    }
  }

  private static final class Instructions extends MethodVisitor {
    private final Ref ref;
    private final int access;
    private final Collector type;
    private final Set<Use> uses = new LinkedHashSet<>();
    private final List<String> strings = new ArrayList<>();
    private final List<String> unconstructed = new ArrayList<>();
    private int jumps;
    private int handlers;

    Instructions(Ref ref, int access, Collector type) {
      super(Opcodes.ASM9);
      this.ref = ref;
      this.access = access;
      this.type = type;
    }

    @Override
    public void visitEnd() {
      type.methods.put(
          ref.signature(), new Method(ref, access, uses, List.copyOf(strings), jumps, handlers));
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      jumps++;
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String caught) {
      handlers++;
    }

    @Override
    public void visitTypeInsn(int opcode, String name) {
      if (opcode == Opcodes.NEW) {
        unconstructed.add(name);
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE) {
        add(Kind.DISPATCH, owner, name, descriptor);
      } else {
        boolean creates = name.equals(Ref.CONSTRUCTOR) && unconstructed.remove(owner);
        add(creates ? Kind.NEW : Kind.CALL, owner, name, descriptor);
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
      add(reads ? Kind.READ : Kind.WRITE, owner, name, descriptor);
    }

    @Override
    public void visitLdcInsn(Object constant) {
      if (constant instanceof String text && type.withStrings) {
        strings.add(text);
      } else if (constant instanceof Handle handle) {
        Kind kind =
            switch (handle.getTag()) {
              case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> Kind.DISPATCH;
              case Opcodes.H_NEWINVOKESPECIAL -> Kind.NEW;
              case Opcodes.H_INVOKESTATIC, Opcodes.H_INVOKESPECIAL -> Kind.CALL;
              default -> Kind.READ;
            };
        add(kind, handle.getOwner(), handle.getName(), handle.getDesc());
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      Stream.of(arguments).forEach(this::visitLdcInsn);
    }

    private void add(Kind kind, String owner, String name, String descriptor) {
      uses.add(new Use(kind, new Ref(owner, name, descriptor)));
    }
  }
}
