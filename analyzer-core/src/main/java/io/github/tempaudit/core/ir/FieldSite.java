package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.source.Span;
import java.util.function.Supplier;

/** A field access in the source. Its target is resolved only if the analysis asks. */
public record FieldSite(String name, Supplier<FieldTarget> target, Span span) {}
