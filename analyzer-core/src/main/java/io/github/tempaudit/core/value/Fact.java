package io.github.tempaudit.core.value;

import io.github.tempaudit.core.source.Span;
import java.util.List;

/** Something that the code has established about a path, or about a value from outside. */
public record Fact(Kind kind, List<Part> subject, Trace check) {
  public Fact(Kind kind, List<Part> subject) {
    this(kind, subject, Trace.EMPTY);
  }

  /** The same fact, with the place of the check. The place does not count for equality. */
  public Fact at(Span span) {
    return new Fact(kind, subject, Trace.of(span, "checked here, which is not enough"));
  }

  /** What was established. */
  public enum Kind {
    /** Its real path lies inside a directory, or it is on an allow-list. */
    CONTAINED,
    /** Its normalized path lies inside a directory; a link can still lead out. */
    LEXICALLY_CONTAINED,
    /** It passed a test of its prefix that does not prove containment. */
    PREFIXED,
    NO_DOTS,
    NOT_ABSOLUTE,
    NO_SEPARATOR,
    /** It was tested for being a link, or a plain delete was tried on it. */
    NOT_FOLLOWED,
    OWNER_CHECKED,
    /** A file that is no temp entry is a copy of an owner-only one. */
    OWNER_ONLY,
    /** Its characters were looked at one by one, which may have been a check. */
    INSPECTED
  }

  /** A fact about a value from outside, whether or not that is later joined as an absolute path. */
  public static Fact about(Kind kind, Part.Outside value) {
    return new Fact(kind, List.of(value.withAbsolute(false)));
  }
}
