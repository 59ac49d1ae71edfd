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
 * @param complete whether all of them are known
 * @param lost set if some come from code that was not followed
 */
record Options(Set<String> names, boolean complete, Part.@Nullable Lost lost) {
  private static final Pattern PERMISSIONS = Pattern.compile("[-rwx]{9}");

  private static final Pattern OCTAL = Pattern.compile("0[0-7]{3,4}");
  private static final int READ_OR_WRITE_BY_OTHERS = 0b000_110_110;

  static Options of(Evaluator evaluator, List<Value> values, World world) {
    Set<String> names = new HashSet<>();
    boolean complete = true;
    Part.Lost lost = null;
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(values);
    while (!pending.isEmpty()) {
      Value given = pending.poll();
      Value value = Elements.isContainer(given, world) ? given : evaluator.force(given);
      List<Part> parts = Text.from(value).parts();
      String constant = Parts.constant(Text.from(value).parts());
      if (Elements.isContainer(value, world)) {
        List<Value> known = Elements.known(value, world);
        pending.addAll(seen.add(value) ? known : List.of());
        complete &= !known.isEmpty() || !Elements.isOpen(value, world);
      } else if (!parts.isEmpty() && parts.stream().allMatch(Part.Symbol.class::isInstance)) {
        parts.forEach(symbol -> names.add(((Part.Symbol) symbol).name()));
      } else if (constant != null) {
        names.add(constant);
      } else {
        complete &= value instanceof Value.Constant;
        lost = lost != null ? lost : Text.from(value).first(Part.Lost.class);
      }
    }
    return new Options(names, complete, lost);
  }

  /**
   * A library's constants that are combined as bits stay known by name; null for other operands.
   */
  static @Nullable Text combined(List<Value> operands) {
    List<Part> parts =
        operands.stream().flatMap(value -> Text.from(value).parts().stream()).distinct().toList();
    boolean areNamed =
        parts.size() > 1
            && parts.stream()
                .allMatch(
                    part ->
                        part instanceof Part.Symbol symbol
                            && Character.isUpperCase(symbol.name().charAt(0)));
    return areNamed ? Text.of(parts) : null;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  boolean has(Term kind, Models models) {
    return names.stream().anyMatch(name -> models.lists(kind, name));
  }

  /**
   * The permissions that the options give. Unknown options are assumed to be owner-only, to avoid a
   * false alarm.
   *
   * @param otherwise the result if all are known and none is about permissions
   */
  Action.Mode mode(Action.Mode otherwise) {
    boolean stated = !complete;
    for (String name : names) {
      if (OCTAL.matcher(name).matches()) {
        return (Integer.parseInt(name, 8) & READ_OR_WRITE_BY_OTHERS) != 0
            ? Action.Mode.WIDE
            : Action.Mode.OWNER_ONLY;
      }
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
