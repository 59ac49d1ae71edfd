package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;

/**
 * Where a value is. Each place is one unknown of the analysis, whose value is a {@link Summary}.
 */
sealed interface Place {
  /** The kinds of question. The answer to one never depends on that to an earlier kind. */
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
        case SAME, OTHER, UNREAD -> PATH;
        case BELOW -> BELOW;
        case ABOVE, PIECE, QUOTED -> PIECE;
      };
    }

    /** The answer for a value that goes too far to tell. */
    Summary unknown() {
      return switch (this) {
        case PATH -> Summary.ANYTHING;
        case BELOW -> Summary.ANYTHING_BELOW;
        // A text that spreads so far is taken for a label, which nothing turns into the path again.
        case PIECE -> Summary.NOTHING;
        case NAME -> UntrustedNames.POSSIBLE;
      };
    }
  }

  default Kind kind() {

    return Kind.of(carrier().relation());
  }

  Carrier carrier();

  /** An input of a body. Only this and the next kind of place leave outputs to a caller. */
  record Input(Body body, int slot, Carrier carrier) implements Place {}

  /** The same for a method, which is parsed only when its turn comes. */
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

  /** A place where a callee's output meets its callers. */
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
