package io.github.tempaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The process's surroundings. Both streams carry UTF-8, whatever the locale. */
final class Terminal {
  private final Path directory;
  private final Map<String, String> environment;
  private final Sink out;
  private final Sink err;
  private ColorChoice color = ColorChoice.AUTO;

  /** An output stream, and whether a person is watching it. */
  record Sink(OutputStream stream, boolean interactive) {}

  Terminal(Path directory, Map<String, String> environment, Sink out, Sink err) {
    this.directory = directory;
    this.environment = environment;
    this.out = out;
    this.err = err;
  }

  /** System.out would swallow the error of a closed pipe or a full disk. */
  static Terminal ofProcess() {
    return new Terminal(
        Path.of("").toAbsolutePath(),
        System.getenv(),
        new Sink(new FileOutputStream(FileDescriptor.out), isTerminal(1)),
        new Sink(new FileOutputStream(FileDescriptor.err), isTerminal(2)));
  }

  Path directory() {
    return directory;
  }

  OutputStream standardOutput() {
    return out.stream();
  }

  void useColor(ColorChoice choice) {
    color = choice;
  }

  Palette outPalette() {
    return palette(out.interactive());
  }

  Palette errPalette() {
    return palette(err.interactive());
  }

  Palette filePalette() {
    return palette(false);
  }

  boolean canRedraw() {
    return err.interactive() && !isDumb();
  }

  /** Writes to standard output, which carries the report and nothing else. */
  void print(String text) {
    write(text.getBytes(UTF_8));
  }

  /** A program gets a patch byte for byte; a person gets it as harmless text. */
  void printPatch(byte[] patch) {
    if (out.interactive()) {
      print(Inert.lines(new String(patch, UTF_8).replace("\r\n", "\n").replace("\t", "    ")));
    } else {
      write(patch);
    }
  }

  private void write(byte[] bytes) {
    try {
      out.stream().write(bytes);
      out.stream().flush();
    } catch (IOException e) {
      throw new UsageException("cannot write to standard output: " + Wording.cause(e), e);
    }
  }

  void tell(String line) {
    draw(line + "\n");
  }

  void warn(String message) {
    tell(errPalette().level(Level.WARNING, "warning") + ": " + Inert.text(message));
  }

  void error(String message) {
    tell(errPalette().level(Level.ERROR, "error") + ": " + Inert.text(message));
  }

  /** Writes to standard error as it is. */
  void draw(String text) {
    try {
      err.stream().write(text.getBytes(UTF_8));
      err.stream().flush();
    } catch (IOException ignored) {
      // There is nowhere left to say so; the exit code still tells the result.
    }
  }

  private Palette palette(boolean interactive) {
    boolean wanted =
        switch (color) {
          case ALWAYS -> true;
          case NEVER -> false;
          case AUTO ->
              interactive && !isDumb() && environment.getOrDefault("NO_COLOR", "").isEmpty();
        };
    return wanted ? Palette.ANSI : Palette.PLAIN;
  }

  private boolean isDumb() {
    return "dumb".equals(environment.get("TERM"));
  }

  /** Only Linux tells the streams apart; Java's console speaks for input and output together. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException | UnsupportedOperationException e) {
      return descriptor == 1 ? hasConsole() : Boolean.getBoolean("tempaudit.stderr.terminal");
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It can be null on Java 17 to 21, and again from 25.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true; // Before Java 22 there is a console only on a terminal.
    }
  }
}
