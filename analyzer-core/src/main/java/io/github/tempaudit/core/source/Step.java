package io.github.tempaudit.core.source;

/** A place in the code and what happens to the path there, such as "created 0600". */
public record Step(Span span, String label) {}
