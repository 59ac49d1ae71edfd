package io.github.tempaudit.rules.models;

import com.google.common.io.ByteSink;
import com.google.common.io.CharSink;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.io.output.DeferredFileOutputStream;
import reactor.core.publisher.Mono;

/** Makes what a call returns comparable. */
final class Results {
  private Results() {}

  /** Does the least that a caller would do with a result, since some APIs are lazy. */
  static Object finish(Object result) throws Exception {
    if (result instanceof ByteSink sink) {
      sink.write(new byte[1]);
    } else if (result instanceof CharSink sink) {
      sink.write("x");
    } else if (result instanceof ProcessBuilder.Redirect redirect) {
      return finish(new ProcessBuilder("true").redirectOutput(redirect));
    } else if (result instanceof ProcessBuilder process) {
      process.start().waitFor();
    } else if (result instanceof StreamResult xml) {
      TransformerFactory.newDefaultInstance().newTransformer().transform(new DOMSource(), xml);
    } else if (result instanceof Mono<?> work) {
      work.toFuture().join();
    } else if (result instanceof DeferredFileOutputStream spill) {
      try (spill) {
        spill.write(new byte[spill.getThreshold() + 1]);
      }
      return spill.getPath();
    } else if (result instanceof AutoCloseable open) {
      try (open) {
        return paths(result);
      }
    }
    return result;
  }

  /** The paths in a value, which is one or holds some. */
  static List<Path> paths(Object value) {
    if (value instanceof Path || value instanceof File || value instanceof String) {
      return List.of(Path.of(value.toString()));
    }
    List<Path> paths = new ArrayList<>();
    elements(value).forEachRemaining(element -> paths.addAll(paths(element)));
    return paths;
  }

  private static Iterator<?> elements(Object value) {
    if (value instanceof Object[] array) {
      return List.of(array).iterator();
    }
    if (value instanceof Stream<?> stream) {
      return stream.iterator();
    }
    if (value instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    return value instanceof Iterator<?> iterator ? iterator : List.of().iterator();
  }
}
