package io.github.tempaudit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the check fails when it should, on a type that is compiled twice. */
class BreaksTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {}                        | class A {}                                  | is gone
          public class A {}                        | public final class A {}                     | lost: extensible
          public class A {}                        | public abstract class A {}                  | lost: new()
          public class A {}                        | public interface A {}                       | lost: class
          public class A implements Cloneable {}   | public class A {}                           | lost: extends Cloneable
          public class A { public int x; }         | public class A { public final int x = 0; }  | lost: assignable x
          public class A { public int x; }         | public class A { public long x; }           | lost: int x
          public class A { public void f() {} }    | public class A { protected void f() {} }    | lost: void f()
          public class A { protected void f() {} } | public class A {}                           | lost: inherits void f()
          public class A { public void f() {} }    | public class A { public final void f() {} } | lost: overridable f()
          public interface A { static void f() {} }| public interface A { default void f() {} }  | lost: static void f()
          public interface A { void f(); }         | public interface A { int f(); }             | lost: void f()
          public interface A { void f(); }         | public interface A { void f() throws Exception; } | lost: void f()
          public interface A { void f(int... x); } | public interface A { void f(int[] x); }     | lost: void f(int...)
          public interface A { Iterable<A> f(); }  | public interface A { Iterable<Long> f(); }  | lost: Iterable<A> f()
          public interface A {}                    | public interface A { void f(); }            | now requires f()
          public interface A {}                    | public interface A extends Runnable {}      | now requires run()
          public interface A {}                    | public sealed interface A { record B() implements A {} } | lost: extensible
          public record A(int x) {}                | public record A(int x, int y) {}            | lost: new(int)
          public enum A { X, Y }                   | public enum A { X }                         | lost: static A Y
          """)
  void isReported(String before, String after, String expected) throws Exception {
    assertThat(breaks(before, after)).contains("A " + expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public record A(int x) {}                | public record A(int x, int y) { public A(int x) { this(x, 0); } }
          public enum A { X }                      | public enum A { W, X }
          public interface A { void f(); }         | public interface A { default void f() {} default void g() {} }
          public final class A { void f() {} }     | public class A {}
          public class A { protected void f() {} } | public class A { public void f() {} }
          public class A { public void f() {} }    | public class A extends B {} class B { public void f() {} }
          public class A { public int hashCode() { return 1; } } | public class A {}
          """)
  void isAllowed(String before, String after) throws Exception {
    assertThat(breaks(before, after)).isEmpty();
  }

  private List<String> breaks(String before, String after) throws Exception {
    return Surface.parse(surface("before", before).text()).breaksIn(surface("after", after));
  }

  private Surface surface(String version, String source) throws Exception {
    try (URLClassLoader loader = Compiled.load(directory.resolve(version), "A", source)) {
      return Signatures.of(Stream.of(loader.loadClass("A")));
    }
  }
}
