package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;

/**
 * Where a value is. Each place is one variable of the equations, whose value is a {@link Summary}.
 */
sealed interface Place {
  /**
   * The kinds of question. One depends only on its own kind and later ones, so each is solved
   * apart.
   */
  enum Kind {
    /** What happens to a path. */
    PATH,
    /** What happens to the paths in it. */
    BELOW,
    /** What happens to its parent, its bare name, or a text that is built from it. */
    PIECE,
    /** Whether a name that is joined to it is untrusted. */
    NAME;

    static Kind of(Carrier.Relation relation) {
      return switch (relation) {
        case SAME, OTHER, ACCESS_ONLY -> PATH;
        case BELOW -> BELOW;
        case ABOVE, PIECE, QUOTED -> PIECE;
      };
    }

    /** The answer that is assumed when a value reaches too much code to follow. */
    Summary pastLimit() {
      return switch (this) {
        case PATH -> Summary.ANYTHING;
        case BELOW -> Summary.ANYTHING_BELOW;
        // Such a text is assumed to be only shown, and never turned into a path again.
        case PIECE -> Summary.NOTHING;
        case NAME -> UntrustedNames.POSSIBLE;
      };
    }
  }

  default Kind kind() {

    return Kind.of(carrier().relation());
  }

  Carrier carrier();

  /** An input of a body. Only this and {@link Parameter} have outputs in their summaries. */
  record Input(Body body, int slot, Carrier carrier) implements Place {}

  /** An input of a member, whose body is parsed only when the equation is evaluated. */
  record Parameter(Member member, int slot, Carrier carrier) implements Place {}

  /** A field, at each of its reads. */
  record Field(ProjectField field, Carrier carrier) implements Place {}

  /** A captured variable, in each of the closure's bodies. */
  record Captured(Carrier.InClosure variable, Carrier carrier) implements Place {}

  /** Any argument of a closure. */
  record Argument(Code closure, Carrier carrier) implements Place {}

  /** An output of a method, at each of its calls. */
  record Callers(ProjectMethod method, Summary.Output output) implements OfOutput {}

  /** An output of a method, or the value of a field, in one of the members that use it. */
  record OneUser(Member user, Member used, Summary.Output output) implements OfOutput {}

  /** An output of a callee, at one call in that member. */
  record OneCall(Member caller, CallSite site, Summary.Output output) implements OfOutput {}

  /** What a method returns or a field holds, as a name that is joined to a path. */
  record Name(Member member) implements Place {
    @Override
    public Carrier carrier() {
      return Carrier.OTHER;
    }

    @Override
    public Kind kind() {
      return Kind.NAME;
    }
  }

  /** A place that follows a callee's output into its callers. */
  sealed interface OfOutput extends Place {
    Summary.Output output();

    @Override
    default Carrier carrier() {
      return output().carrier();
    }

    @Override
    default Kind kind() {
      return output().kind() == Summary.Output.Kind.JOINED_TO ? Kind.NAME : Place.super.kind();
    }
  }
}
