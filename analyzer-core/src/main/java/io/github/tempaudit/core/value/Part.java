package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of a text. A path is a list of parts, and equal lists name the same entry. */
public sealed interface Part {
  /** Whether the analysis follows a text with this part, and keeps it apart from others. */
  default boolean isTracked() {
    return Parts.isTracked(this);
  }

  /** The name of a property or variable that holds a temp directory. */
  record Key(String name) implements Part {}

  /** The object on which the analysed member was called. */
  enum Receiver implements Part {
    THIS
  }

  /**
   * An unknown boolean, named so that two tests of it agree.
   *
   * @param index tells apart the values that are named at one site
   * @param option whether it comes from something that a user may have chosen
   */
  record Opaque(Site site, int index, boolean option) implements Part {
    /** A parameter of the member being analysed. */
    public static Opaque parameter(Span declaration) {
      return new Opaque(new Site(declaration, null), -1, true);
    }

    public boolean isParameter() {
      return index < 0;
    }
  }

  /** Text that a limit has made unknown; {@code place} is null if a join did. */
  record Lost(Limit limit, @Nullable Span place) implements Part {}

  /** Data that is known to be secret, or known not to be. */
  record Data(boolean secret, Span source) implements Part {}

  /** Constant text with no separator in it. */
  record Literal(String text) implements Part {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other || (other instanceof Literal literal && text.equals(literal.text));
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** A separator. */
  enum Slash implements Part {
    FORWARD,
    BACK
  }

  /** A number, or a constant known only by its name. */
  record Symbol(String name) implements Part {}

  /**
   * A temp directory.
   *
   * @param literal where it is spelled out, if it is
   * @param defaultAt where it is the default for a missing setting, if it is; not part of equality
   */
  record Root(boolean shared, String spelling, @Nullable Span literal, @Nullable Span defaultAt)
      implements Part {
    public Root(boolean shared, String spelling, @Nullable Span literal) {
      this(shared, spelling, literal, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Root root
              && shared == root.shared
              && spelling.equals(root.spelling)
              && Objects.equals(literal, root.literal));
    }

    @Override
    public int hashCode() {
      return spelling.hashCode();
    }
  }

  /**
   * A name that a temp API chose.
   *
   * @param generation tells apart the entries that a loop makes at one site
   */
  record Fresh(Site site, int generation, boolean directory, boolean ownerOnly) implements Part {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Fresh fresh
              && generation == fresh.generation
              && directory == fresh.directory
              && ownerOnly == fresh.ownerOnly
              && site.equals(fresh.site));
    }

    @Override
    public int hashCode() {
      return site.hashCode() + generation;
    }
  }

  /** Text that nobody can guess. */
  record Random(Span source) implements Part {}

  /** Text that varies and can be guessed. */
  record Guessable(String ingredient) implements Part {}

  /** Text that nothing is known about. */
  enum Unknown implements Part {
    TEXT
  }

  /**
   * An untrusted text or a parameter. It is {@code absolute} once it is joined by a call such as
   * {@code Path.resolve}, where an absolute value replaces the directory.
   */
  sealed interface Outside extends Part {
    String source();

    boolean absolute();

    Outside withAbsolute(boolean absolute);
  }

  /** Text that an attacker chooses; {@code key} tells apart the parameters of one request. */
  record Untrusted(String source, String key, boolean absolute) implements Outside {
    @Override
    public Outside withAbsolute(boolean value) {
      return new Untrusted(source, key, value);
    }

    /**
     * One property of a request's body, by its field or its getter. A check of it clears no other.
     */
    public Untrusted property(String name) {
      return new Untrusted(
          source, name.replaceFirst("^get", "").toLowerCase(Locale.ROOT), absolute);
    }
  }

  /** A parameter of the member being analysed, or something made from it. */
  record Parameter(Member member, String source, Shape shape, boolean absolute) implements Outside {
    /** What kind of text it can be. */
    public enum Shape {
      /** It is itself text or a path. */
      PATH,
      /** Some text that was taken from it. */
      DERIVED,
      /** A number or a constant of an enum, which holds no separator. */
      WORD
    }

    @Override
    public Outside withAbsolute(boolean value) {
      return new Parameter(member, source, shape, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Parameter that
              && member == that.member
              && shape == that.shape
              && absolute == that.absolute
              && source.equals(that.source));
    }

    @Override
    public int hashCode() {
      return source.hashCode();
    }

    public Parameter indirect() {
      return new Parameter(member, source, shape == Shape.WORD ? shape : Shape.DERIVED, false);
    }
  }

  /** Each name in a directory; {@code throughLink} is the listing that may have followed a link. */
  record Listed(@Nullable Span throughLink) implements Part {}

  /**
   * A project field's value or a project method's result, worked out only if it comes to matter.
   *
   * @param site the call, where each one may give an object of its own
   */
  record Pending(Member member, List<Value> arguments, Value receiver, @Nullable Site site)
      implements Part {
    public Pending(Member member, List<Value> arguments) {
      this(member, arguments, Text.UNKNOWN, null);
    }

    /** Without the call site, so that equal calls at different places are equal. */
    public Pending anywhere() {
      return site == null ? this : new Pending(member, arguments, receiver, null);
    }

    /** How many pending values its receiver is made of, itself included. */
    public int depth() {
      Pending inner = Text.from(receiver).only(Pending.class);
      return inner == null ? 1 : 1 + inner.depth();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Pending pending
              && member == pending.member
              && arguments.equals(pending.arguments)
              && receiver.equals(pending.receiver)
              && Objects.equals(site, pending.site));
    }

    @Override
    public int hashCode() {
      return member.hashCode();
    }
  }
}
