package io.github.tempaudit.core.value;

import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A path or other text, whatever its Java type; also any value that nothing better is known of.
 *
 * @param local whether it has been a {@code File} or a {@code Path}
 * @param namedAt where a name was first joined to the temp root
 * @param taintedAt where a value from outside was joined to a temp directory
 */
public record Text(
    List<Part> parts,
    Form form,
    boolean local,
    boolean mayBeNull,
    @Nullable Span namedAt,
    @Nullable Span taintedAt,
    Trace trace)
    implements Value {
  public static final Text UNKNOWN = of(Part.Unknown.TEXT);
  public static final Text THIS = of(Part.Receiver.THIS);
  public static final Text EMPTY = of(List.of());
  public static final Text SLASH = of(Part.Slash.FORWARD);

  /** How far a path has been resolved. */
  public enum Form {
    PLAIN,
    NORMALIZED,
    REAL
  }

  public Text {
    parts = PartList.of(parts);
  }

  public static Text of(Part part) {
    return of(new PartList(part));
  }

  public static Text of(List<Part> parts) {
    return new Text(parts, Form.PLAIN, false, false, null, null, Trace.EMPTY);
  }

  /** Any value as the text it would turn into. */
  public static Text from(Value value) {
    return value instanceof Text text ? text : UNKNOWN;
  }

  PartList partList() {
    return (PartList) parts;
  }

  /** Whether it is a temp directory, a path below one, or a name that a temp API chose. */
  public boolean isTemp() {
    return isTracked() && (root() != null || has(Part.Fresh.class));
  }

  /** Whether the analysis keeps it apart from other values and follows it into calls. */
  public boolean isTracked() {
    return partList().isTracked();
  }

  /** Whether it is a temp path, as opposed to a message or a command that quotes one. */
  public boolean isTempPath() {
    if (root() != null) {
      return true;
    }
    return isTracked()
        && has(Part.Fresh.class)
        && !has(Part.Root.class)
        && !(parts.get(0) instanceof Part.Literal start && start.text().contains(" "));
  }

  /** Whether it is a message or a command, with a tracked part somewhere after other words. */
  boolean isQuotation() {
    return partList().hasSpace() && !isTempPath();
  }

  public Part.@Nullable Root root() {
    return isTracked() && partList().get(0) instanceof Part.Root root ? root : null;
  }

  public boolean has(Class<? extends Part> kind) {
    return first(kind) != null;
  }

  public <P extends Part> @Nullable P first(Class<P> kind) {
    return partList().first(kind);
  }

  /** The only part, if there is just one and it is of that kind. */
  public <P extends Part> @Nullable P only(Class<P> kind) {
    return partList().size() == 1 ? first(kind) : null;
  }

  /** The entry it names: its parts without a trailing separator. */
  public List<Part> path() {
    return partList().path();
  }

  public Text withParts(List<Part> newParts) {
    return new Text(newParts, form, local, mayBeNull, namedAt, taintedAt, trace);
  }

  public Text withForm(Form newForm) {
    return new Text(parts, newForm, local, mayBeNull, namedAt, taintedAt, trace);
  }

  public Text asLocal() {
    return new Text(parts, form, true, false, namedAt, taintedAt, trace);
  }

  public Text withMayBeNull(boolean value) {
    return new Text(parts, form, local, value, namedAt, taintedAt, trace);
  }

  public Text joinedAt(@Nullable Span named, @Nullable Span tainted) {
    return new Text(parts, form, local, mayBeNull, named, tainted, trace);
  }

  public Text withTrace(Trace newTrace) {
    return new Text(parts, form, local, mayBeNull, namedAt, taintedAt, newTrace);
  }

  public Text then(Span span, String label) {
    return withTrace(trace.then(span, label));
  }

  /** Ignores the trace. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Text text
            && form == text.form
            && local == text.local
            && mayBeNull == text.mayBeNull
            && partList().equals(text.parts)
            && Objects.equals(namedAt, text.namedAt)
            && Objects.equals(taintedAt, text.taintedAt));
  }

  @Override
  public int hashCode() {
    return partList().hashCode();
  }
}
