package io.github.tempaudit.core.check;

import java.util.List;

/** The rules of a scan, from the most specific to the most general. */
public record Rulebook(List<Rule> rules) {}
