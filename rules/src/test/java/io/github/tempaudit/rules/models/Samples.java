package io.github.tempaudit.rules.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import cn.hutool.core.io.resource.BytesResource;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.commons.io.filefilter.TrueFileFilter;
import org.apache.commons.io.function.IOSupplier;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.util.FileUtils;
import org.codehaus.plexus.util.io.InputStreamFacade;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import reactor.core.publisher.Mono;

/** Ordinary arguments for one call, by their type. */
final class Samples {
  /** It serves as an encoding, as content, and as a prefix or suffix. */
  private static final String TEXT = "UTF-8";

  private final List<Path> visited = new ArrayList<>();

  List<Path> visited() {
    return visited;
  }

  static boolean spellsPath(Class<?> type) {
    return List.of(
            File.class,
            Path.class,
            String.class,
            CharSequence.class,
            Object.class,
            Iterable.class,
            ZipFile.class)
        .contains(type);
  }

  static boolean isSwitch(Class<?> type) {
    return type == boolean.class || option(type) != null;
  }

  static boolean isAtHand(Class<?> receiver) {
    return receiver == FileUtils.class || receiver == ProcessBuilder.class;
  }

  /** The one option that changes what a row claims, for a parameter that takes options. */
  static String option(Class<?> type) {
    if (type == CopyOption[].class || type == StandardCopyOption[].class) {
      return "REPLACE_EXISTING";
    }
    return type == FileVisitOption[].class ? "FOLLOW_LINKS" : null;
  }

  static Object off(Class<?> type) {
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    }
    return type == boolean.class ? Boolean.FALSE : null;
  }

  static Object as(Class<?> type, Object value) throws IOException {
    if (type.isArray() && !type.isInstance(value)) {
      Object array = Array.newInstance(type.getComponentType(), 1);
      Array.set(array, 0, as(type.getComponentType(), value));
      return array;
    }
    if (value instanceof String text && (type == File.class || type == Path.class)) {
      return as(type, Path.of(text));
    }
    if (!(value instanceof Path path) || type == Path.class) {
      return value;
    }
    if (type == Iterable.class) {
      return List.of(path.toFile());
    }
    if (type == ZipFile.class) {
      return Files.isRegularFile(path) ? new ZipFile(path.toFile()) : null;
    }
    return CharSequence.class.isAssignableFrom(type) ? path.toString() : path.toFile();
  }

  /** Most methods take any value of a parameter's type. These need more. */
  Object argument(Executable member, int index) throws IOException {
    Class<?> type = member.getParameterTypes()[index];
    String name = member.getName().replaceAll(".*\\.", "");
    if (type == String.class || type == CharSequence.class) {
      boolean last = index == member.getParameterCount() - 1;
      return switch (name) {
        case "getFiles" -> index == 1 ? "**" : TEXT;
        case "copyDirectory" -> last ? TEXT : "**";
        case "newDirectoryStream" -> "*";
        case "substringAfterLast", "subAfter" -> "/";
        case "basename" -> ".txt";
        case "LockableFileWriter" -> last && index > 1 ? null : TEXT;
        default -> member.getDeclaringClass() == ImageIO.class ? "png" : TEXT;
      };
    }
    return type == int.class && name.equals("substringAfterLast") ? (int) '/' : of(type);
  }

  /** A value of the type, or null where none is needed. */
  Object of(Class<?> type) throws IOException {
    if (type.isInstance(TrueFileFilter.INSTANCE) && type.getSimpleName().endsWith("Filter")) {
      return TrueFileFilter.INSTANCE;
    }
    return switch (type.getSimpleName()) {
      case "boolean" -> true;
      case "int" -> 64;
      case "long" -> 65_536L;
      case "double" -> 1.0;
      case "char" -> '/';
      case "byte[]" -> archive();
      case "String[]" -> null;
      case "Charset" -> UTF_8;
      case "Locale" -> Locale.ROOT;
      case "Collection", "Iterable" -> List.of(TEXT);
      case "Set" -> Set.of();
      case "Map" -> Map.of(TEXT, TEXT);
      case "InputStream" -> content();
      case "ZipInputStream" -> new ZipInputStream(content());
      case "InputStreamFacade" -> (InputStreamFacade) Samples::content;
      case "IOSupplier" -> (IOSupplier<InputStream>) Samples::content;
      case "Resource" -> new BytesResource(archive());
      case "Publisher" -> Mono.just(DefaultDataBufferFactory.sharedInstance.wrap(archive()));
      case "URL" -> Samples.class.getResource("Samples.class");
      case "RenderedImage" -> new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
      case "CopyOption[]", "StandardCopyOption[]" -> as(type, StandardCopyOption.REPLACE_EXISTING);
      case "FileVisitOption[]" -> as(type, FileVisitOption.FOLLOW_LINKS);
      case "FileUtils" -> FileUtils.getFileUtils();
      case "Project" -> new Project();
      case "ProcessBuilder" -> new ProcessBuilder("true");
      case "Filter" -> (DirectoryStream.Filter<Path>) entry -> true;
      case "BiPredicate" -> (BiPredicate<?, ?>) (entry, attributes) -> true;
      case "Consumer" -> (Consumer<?>) entry -> visited.addAll(Results.paths(entry));
      case "FileVisitor" -> visitor();
      default -> type.isEnum() ? type.getEnumConstants()[0] : off(type);
    };
  }

  /** Content that suits every API, those that unpack it included. */
  static byte[] archive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("packed.txt"));
    }
    return bytes.toByteArray();
  }

  private static InputStream content() throws IOException {
    return new ByteArrayInputStream(archive());
  }

  private FileVisitor<Path> visitor() {
    return new SimpleFileVisitor<>() {
      @Override
      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        visited.add(file);
        return FileVisitResult.CONTINUE;
      }
    };
  }
}
