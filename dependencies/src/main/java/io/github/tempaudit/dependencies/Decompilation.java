package io.github.tempaudit.dependencies;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jetbrains.java.decompiler.api.Decompiler;
import org.jetbrains.java.decompiler.main.decompiler.ConsoleFileSaver;
import org.jetbrains.java.decompiler.main.extern.IContextSource;
import org.jetbrains.java.decompiler.main.extern.IFernflowerLogger;
import org.jetbrains.java.decompiler.main.extern.IFernflowerPreferences;
import org.jetbrains.java.decompiler.main.extern.IResultSaver;
import org.jspecify.annotations.Nullable;

/** Has Vineflower turn classes into Java text, all in memory. */
final class Decompilation implements IContextSource {
  private static final int SECONDS_PER_METHOD = 20;

  private final Map<String, byte[]> classes;
  private final Map<String, String> texts = new ConcurrentSkipListMap<>();
  private final Set<String> failed = ConcurrentHashMap.newKeySet();

  /**
   * The outcome.
   *
   * @param texts by the name of each top-level class
   * @param failed the classes in which something could not be decompiled
   */
  record Result(Map<String, String> texts, Set<String> failed) {}

  private Decompilation(Map<String, byte[]> classes) {
    this.classes = classes;
  }

  static Result of(Map<String, byte[]> classes) {
    Decompilation run = new Decompilation(classes);
    try {
      Decompiler.builder()
          .inputs(run)
          .output(new ConsoleFileSaver(null))
          .logger(run.new Failures())
          .option(IFernflowerPreferences.THREADS, "1")
          .option(
              IFernflowerPreferences.MAX_PROCESSING_METHOD, Integer.toString(SECONDS_PER_METHOD))
          .option(IFernflowerPreferences.INCLUDE_JAVA_RUNTIME, "0")
          .option(IFernflowerPreferences.DUMP_BYTECODE_ON_ERROR, "0")
          .option(IFernflowerPreferences.DUMP_EXCEPTION_ON_ERROR, "0")
          .option(IFernflowerPreferences.DECOMPILER_COMMENTS, "0")
          .option(IFernflowerPreferences.OVERRIDE_ANNOTATION, "0")
          .option(IFernflowerPreferences.NEW_LINE_SEPARATOR, "1")
          .option(IFernflowerPreferences.INDENT_STRING, "  ")
          .build()
          .decompile();
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      run.failed.addAll(classes.keySet());
    }
    return new Result(run.texts, run.failed);
  }

  @Override
  public String getName() {
    return "classes";
  }

  @Override
  public Entries getEntries() {
    return new Entries(classes.keySet().stream().map(Entry::atBase).toList(), List.of(), List.of());
  }

  @Override
  public @Nullable InputStream getInputStream(String resource) {
    byte[] bytes =
        resource.endsWith(CLASS_SUFFIX)
            ? classes.get(resource.substring(0, resource.length() - CLASS_SUFFIX.length()))
            : null;
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }

  /** The saver, which would write files, is never used. */
  @Override
  public IOutputSink createOutputSink(IResultSaver saver) {
    return new IOutputSink() {
      @Override
      public void acceptClass(
          String name, String file, @Nullable String text, int @Nullable [] lines) {
        if (text == null) {
          failed.add(name);
        } else {
          texts.put(name, text);
        }
      }

      @Override
      public void begin() {}

      @Override
      public void acceptDirectory(String directory) {}

      @Override
      public void acceptOther(String path) {}

      @Override
      public void close() {}
    };
  }

  /** Vineflower goes on after a failure, and tells only its logger. */
  private final class Failures extends IFernflowerLogger {
    private volatile @Nullable String current;

    @Override
    public void startProcessingClass(String name) {
      current = name;
    }

    @Override
    public void startReadingClass(String name) {
      current = name;
    }

    @Override
    public void startWriteClass(String name) {
      current = name;
    }

    @Override
    public void writeMessage(String message, Severity severity) {
      if (severity == Severity.ERROR) {
        fail();
      }
    }

    @Override
    public void writeMessage(String message, Severity severity, Throwable failure) {
      fail();
    }

    private void fail() {
      String name = current;
      // It names a lambda as a class, with a suffix to the name of the one that holds it.
      failed.addAll(name == null ? classes.keySet() : Set.of(name.split("##", 2)[0]));
    }
  }
}
