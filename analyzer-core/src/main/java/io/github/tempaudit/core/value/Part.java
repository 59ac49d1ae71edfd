package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import java.util.List;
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

  /** Text that an attacker chooses. */
  record Untrusted(String source, boolean absolute) implements Outside {
    @Override
    public Outside withAbsolute(boolean value) {
      return new Untrusted(source, value);
    }
  }

  /** A parameter of the member being analysed; {@code direct} if it is itself text or a path. */
  record Parameter(Member member, String source, boolean direct, boolean absolute)
      implements Outside {
    @Override
    public Outside withAbsolute(boolean value) {
      return new Parameter(member, source, direct, value);
    }

    public Parameter indirect() {
      return new Parameter(member, source, false, false);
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
