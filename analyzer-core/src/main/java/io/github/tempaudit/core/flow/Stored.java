package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A value that a field may hold, with what was known of the entries along its path. */
record Stored(Value value, Map<List<Part>, Set<Entry.Mark>> entries) {}
