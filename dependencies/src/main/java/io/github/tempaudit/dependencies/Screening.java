package io.github.tempaudit.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.index.Needles;
import io.github.tempaudit.core.source.Gap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.objectweb.asm.ClassReader;

/** Picks, by their constant pools, the few classes of a jar that can matter. */
final class Screening {
  private final Needles inPool;
  private final Needles inCode;
  private final Needles fileApi =
      new Needles(List.of("java/io/File", "java/nio/file/", "java/io/RandomAccessFile"));

  /**
   * What a jar holds.
   *
   * @param candidates the classes that mention a temp API or a file API; none without seeds
   * @param seeds the methods that mention a temp API
   */
  record Result(int classes, Map<String, ClassFile> candidates, List<Ref> seeds, List<Gap> gaps) {}

  /** The words are those that make a source file worth parsing, as source code spells them. */
  Screening(List<String> words) {
    inCode = new Needles(words);
    inPool = new Needles(words.stream().map(Screening::asInPool).toList());
  }

  /** A whole string has its length in front of it there. */
  private static String asInPool(String word) {
    String text = word.replace("\\\\", "\\").replace("\"", "");
    return word.startsWith("\"") && word.endsWith("\"") ? "\0" + (char) text.length() + text : text;
  }

  Result screen(Jar jar) {
    List<Gap> gaps = new ArrayList<>();
    Map<String, ClassFile> candidates = new LinkedHashMap<>();
    List<ZipEntry> withFiles = new ArrayList<>();
    int classes = 0;
    for (ZipEntry entry : jar.classEntries().toList()) {
      classes++;
      try {
        byte[] bytes = jar.read(entry);
        ClassReader reader = ClassFile.reader(bytes);
        boolean mentions = inPool.occurIn(bytes, 0, reader.header);
        if (!jar.isLoaded(entry)) {
          Jar.laterRelease(entry)
              .filter(release -> mentions)
              .ifPresent(
                  release ->
                      gaps.add(
                          Gap.wholeFile(
                              jar.place(entry.getName()),
                              "it is for Java "
                                  + release
                                  + "; run tempaudit on that Java to read it")));
        } else if (!reader.getClassName().equals(Jar.className(entry))) {
          if (mentions) {
            gaps.add(
                Gap.wholeFile(
                    jar.place(entry.getName()),
                    "it does not lie where its name says, so only a special class loader finds it"));
          }
        } else if (mentions) {
          candidates.put(reader.getClassName(), ClassFile.of(bytes, true));
        } else if (fileApi.occurIn(bytes, 0, reader.header)) {
          withFiles.add(entry);
        }
      } catch (IOException | RuntimeException | StackOverflowError e) {
        gaps.add(jar.unreadable(entry.getName(), e));
      }
    }
    List<Ref> seeds =
        candidates.values().stream()
            .flatMap(type -> type.methods().values().stream())
            .filter(this::mentionsTempApi)
            .map(ClassFile.Method::ref)
            .toList();
    if (seeds.isEmpty()) {
      return new Result(classes, Map.of(), seeds, gaps);
    }
    for (ZipEntry entry : withFiles) {
      jar.parse(entry, gaps).ifPresent(type -> candidates.put(Jar.className(entry), type));
    }
    return new Result(classes, candidates, seeds, gaps);
  }

  private boolean mentionsTempApi(ClassFile.Method method) {
    StringBuilder code = new StringBuilder();
    String own = ClassFile.outermost(method.ref().owner());
    for (ClassFile.Use use : method.uses()) {
      // What a class does with its own members starts no path that another method does not start.
      if (!ClassFile.outermost(use.member().owner()).equals(own)) {
        String owner = use.member().owner();
        code.append(owner.substring(owner.lastIndexOf('/') + 1))
            .append(' ')
            .append(use.member().name())
            .append(' ');
      }
    }
    method
        .strings()
        .forEach(text -> code.append('"').append(text.replace("\\", "\\\\")).append("\" "));
    byte[] bytes = code.toString().getBytes(UTF_8);
    return inCode.occurIn(bytes, 0, bytes.length);
  }
}
