package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of a member that the compiler or Lombok writes.
 *
 * @param initializer a field's initializer that has moved into this body
 */
public record GeneratedCode(List<Term> statements, @Nullable Span initializer) {
  public static final Term THIS = new This();

  /** A statement or an expression. */
  public sealed interface Term {
    default List<Term> operands() {
      return List.of();
    }
  }

  /** The receiver; in a static method, the class. */
  public record This() implements Term {}

  /** The parameter at a position. */
  public record Parameter(int index) implements Term {}

  /** True or false. */
  public record Truth(boolean value) implements Term {}

  /** The value of {@link GeneratedCode#initializer}. */
  public record Initializer() implements Term {}

  /** A type, as the receiver of a static call. */
  public record Static(TypeName type) implements Term {}

  /** A read of a field. */
  public record Read(Term object, String field, Span span) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(object);
    }
  }

  /** A write of one of the receiver's fields. */
  public record Write(String field, Term value, Span span) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  /** A call of a method. */
  public record Call(Term receiver, String name, List<Term> arguments, Span span) implements Term {
    @Override
    public List<Term> operands() {
      return Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    }
  }

  /** A call of the superclass's method or constructor. */
  public record SuperCall(String name, List<Term> operands, Span span) implements Term {}

  /** A new object. */
  public record New(TypeName type, List<Term> operands, Span span) implements Term {}

  /** A new array. */
  public record Array(List<Term> operands) implements Term {}

  /** Some element of an array. */
  public record Element(Term array) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(array);
    }
  }

  /** The conditional operator. */
  public record Choice(Term condition, Term ifTrue, Term ifFalse) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(condition, ifTrue, ifFalse);
    }
  }

  /** Runs a statement if a value is null. */
  public record IfNull(Term value, Term then) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(value, then);
    }
  }

  /** Returns a value. It is the last statement. */
  public record Return(Term value) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(value);
    }
  }

  static GeneratedCode of(Term... statements) {
    return of(List.of(statements));
  }

  static GeneratedCode of(List<Term> statements) {
    return new GeneratedCode(List.copyOf(statements), null);
  }

  /** Whether it ends with {@code return this}. */
  public boolean returnsThis() {
    return !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Return last
        && last.value() instanceof This;
  }

  /** The identifiers that it would hold if it were written out. */
  public Set<String> identifiers() {
    Set<String> names = new LinkedHashSet<>();
    statements.forEach(statement -> addIdentifiers(statement, names));
    if (initializer != null) {
      names.addAll(Words.identifiers(initializer));
    }
    return Collections.unmodifiableSet(names);
  }

  private static void addIdentifiers(Term term, Set<String> names) {
    if (term instanceof This) {
      names.add("this");
    } else if (term instanceof Read read) {
      names.add(read.field());
    } else if (term instanceof Write write) {
      names.add(write.field());
    } else if (term instanceof Call call) {
      names.add(call.name());
    } else if (term instanceof SuperCall call) {
      names.addAll(List.of("super", call.name()));
    } else if (term instanceof New creation) {
      names.addAll(List.of(creation.type().name().split("\\.", -1)));
    }
    term.operands().forEach(operand -> addIdentifiers(operand, names));
  }
}
