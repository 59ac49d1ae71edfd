package io.github.tempaudit.desugar;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** {@code Desugar JAR PREFIX} rewrites, in place, the classes whose paths start with the prefix. */
public final class Desugar {
  private static final String EXTENSION = ".class";

  private Desugar() {}

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    Files.write(jar, rewritten(jar, args[1]));
  }

  private static byte[] rewritten(Path jar, String prefix) throws IOException {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    long time = 0;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream content = zip.getInputStream(entry)) {
          contents.put(entry.getName(), content.readAllBytes());
        }
        time = Math.max(time, entry.getTime());
      }
    }
    for (ClassNode type : desugared(contents, prefix)) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      contents.put(type.name + EXTENSION, writer.toByteArray());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> content : contents.entrySet()) {
        ZipEntry entry = new ZipEntry(content.getKey());
        entry.setTime(time); // The build's own timestamp, so that the jar is reproducible.
        zip.putNextEntry(entry);
        zip.write(content.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** The changed classes, and the new ones. */
  private static List<ClassNode> desugared(Map<String, byte[]> contents, String prefix) {
    Map<String, ClassNode> classes = new LinkedHashMap<>();
    contents.forEach(
        (path, bytes) -> {
          if (path.startsWith(prefix) && path.endsWith(EXTENSION)) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            classes.put(type.name, type);
          }
        });
    List<ClassNode> all = new ArrayList<>(classes.values());
    for (ClassNode type : classes.values()) {
      RecordMethods.desugar(type);
      ClassNode nestHost = type.nestHostClass == null ? type : classes.get(type.nestHostClass);
      if (nestHost != null) {
        all.addAll(Lambdas.desugar(type, nestHost));
      }
    }
    return all;
  }
}
