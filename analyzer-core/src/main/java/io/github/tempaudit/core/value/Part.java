package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of a text. A path is a list of parts, and equal lists name the same entry. */
public sealed interface Part {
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

  /** A temp directory; {@code literal} is where it is spelled out, if it is. */
  record Root(boolean shared, String spelling, @Nullable Span literal) implements Part {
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

  /** A value from outside; {@code absolute} once it is joined in a way that lets it restart. */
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
    /** What it can spell. */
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

    public Parameter indirect() {
      return new Parameter(member, source, shape == Shape.WORD ? shape : Shape.DERIVED, false);
    }
  }

  /** Each name in a directory; {@code throughLink} is the listing that may have followed a link. */
  record Listed(@Nullable Span throughLink) implements Part {}

  /**
   * A project field's value or a project method's result, worked out only if it comes to matter.
   */
  record Pending(Member member, List<Value> arguments) implements Part {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Pending pending
              && member == pending.member
              && arguments.equals(pending.arguments));
    }

    @Override
    public int hashCode() {
      return member.hashCode();
    }
  }
}
