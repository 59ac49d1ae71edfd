package io.github.tempaudit.core.ir;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a closure can run. Compared by identity. */
public abstract class Code {
  private final List<String> captures;

  Code(List<String> captures) {
    this.captures = captures;
  }

  /** The names of the captured values, in the order of their slots. */
  public List<String> captures() {
    return captures;
  }

  /** Whether a call of any name runs it, as for a lambda or a method reference. */
  public boolean isFunction() {
    return true;
  }

  /** Whether it uses the {@code this} of the code around it. */
  public boolean usesThis() {
    return bodies().stream().anyMatch(Body::usesThis);
  }

  /** The body that a call of this name and arity runs, if any. An empty name matches any. */
  public abstract @Nullable Body body(String name, int arity);

  /** The bodies that unseen code may run. */
  public abstract List<Body> bodies();

  /** A lambda, which a call of any name runs. */
  static Code lambda(Body body, List<String> captures) {
    return new Code(captures) {
      @Override
      public @Nullable Body body(String name, int arity) {
        return arity == body.parameters() ? body : null;
      }

      @Override
      public List<Body> bodies() {
        return List.of(body);
      }
    };
  }

  /** An anonymous or local class. */
  static Code methods(List<Map.Entry<String, Body>> methods, List<String> captures) {
    return new Code(captures) {
      @Override
      public boolean isFunction() {
        return false;
      }

      @Override
      public @Nullable Body body(String name, int arity) {
        for (Map.Entry<String, Body> method : methods) {
          if ((name.isEmpty() || method.getKey().equals(name))
              && method.getValue().parameters() == arity) {
            return method.getValue();
          }
        }
        return null;
      }

      @Override
      public List<Body> bodies() {
        return methods.stream().map(Map.Entry::getValue).toList();
      }
    };
  }

  /** A method reference, whose arity only a call reveals. */
  static Code reference(Function<Integer, Body> forArity, boolean bound) {
    Map<Integer, Body> built = new ConcurrentHashMap<>();
    return new Code(bound ? List.of("this") : List.of()) {
      @Override
      public boolean usesThis() {
        return false;
      }

      @Override
      public Body body(String name, int arity) {
        return built.computeIfAbsent(arity, forArity);
      }

      @Override
      public List<Body> bodies() {
        return List.of(body("", 0));
      }
    };
  }
}
