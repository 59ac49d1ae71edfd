package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the options, attributes or permissions given to a call say.
 *
 * @param lost set if some come from code that was not followed
 */
record Options(Set<String> names, boolean complete, Part.@Nullable Lost lost) {
  private static final Pattern PERMISSIONS = Pattern.compile("[-rwx]{9}");

  static Options of(Evaluator evaluator, List<Value> values, World world) {
    Set<String> names = new HashSet<>();
    boolean complete = true;
    Part.Lost lost = null;
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(values);
    while (!pending.isEmpty()) {
      Value given = pending.poll();
      Value value = Elements.isContainer(given, world) ? given : evaluator.force(given);
      Part.Symbol symbol = Text.from(value).only(Part.Symbol.class);
      String constant = Parts.constant(Text.from(value).parts());
      if (Elements.isContainer(value, world)) {
        List<Value> known = Elements.known(value, world);
        pending.addAll(seen.add(value) ? known : List.of());
        complete &= !known.isEmpty() || !Elements.isOpen(value, world);
      } else if (symbol != null) {
        names.add(symbol.name());
      } else if (constant != null) {
        names.add(constant);
      } else {
        complete &= value instanceof Value.Constant;
        lost = lost != null ? lost : Text.from(value).first(Part.Lost.class);
      }
    }
    return new Options(names, complete, lost);
  }

  boolean has(String name) {
    return names.contains(name);
  }

  boolean has(Term kind, Models models) {
    return names.stream().anyMatch(name -> models.lists(kind, name));
  }

  /** The permissions they give. What cannot be read is taken to be owner-only. */
  Action.Mode mode(Action.Mode otherwise) {
    boolean stated = !complete;
    for (String name : names) {
      boolean spelled = PERMISSIONS.matcher(name).matches();
      if (spelled ? opensUp(name) : name.matches("OTHERS_(READ|WRITE)|GROUP_(READ|WRITE)")) {
        return Action.Mode.WIDE;
      }
      stated |= spelled || name.startsWith("OWNER_");
    }
    return has(Ref.Quoted.CURRENT_MODE.text())
        ? Action.Mode.DEFAULT
        : stated ? Action.Mode.OWNER_ONLY : otherwise;
  }

  private static boolean opensUp(String permissions) {
    String others = permissions.substring(3);
    return others.contains("r") || others.contains("w");
  }
}
