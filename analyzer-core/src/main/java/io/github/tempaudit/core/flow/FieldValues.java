package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sums up what a field can hold, from the code in its own class that writes it. */
record FieldValues(Run run) {
  List<Outcome> of(ProjectField field) {
    List<Outcome> values = new ArrayList<>();
    if (field.code() != null) {
      addStored(field, field, values);
      if (field.isFinal()) {
        return values;
      }
    }
    boolean staysNull =
        field.code() == null && !field.isFinal() && field.modifiers().annotations().isEmpty();
    boolean constructed = false;
    for (Member member : field.owner().outermost().allMembers().toList()) {
      boolean constructor =
          member instanceof ProjectMethod method
              && method.isConstructor()
              && method.owner() == field.owner()
              && !field.isStatic();
      if (constructor) {
        constructed |= addStored(member, field, values);
      } else if (member != field && member.identifiers().contains(field.name())) {
        List<Op.Store> stores = stores(member, field);
        if (!stores.isEmpty()) {
          addStored(member, field, values);
          staysNull &= isSetter(member, stores);
        }
      }
    }
    if (staysNull && !constructed && field.owner().modifiers().annotations().isEmpty()) {
      values.add(new Outcome(Value.Constant.NULL, World.EMPTY, null, field.span()));
    }
    if (values.isEmpty() || (!field.isFinal() && !field.isPrivate())) {
      values.add(new Outcome(Text.UNKNOWN, World.EMPTY, null, field.span()));
    }
    return values;
  }

  private boolean addStored(Member writer, ProjectField field, List<Outcome> values) {
    int before = values.size();
    for (Outcome outcome : run.pendings.runAside(writer, List.of())) {
      Value value = outcome.world().heap().get(new World.Cell(null, field));
      // A method that resets the field says nothing of its value while it is in use.
      boolean reset =
          value == Value.Constant.NULL && writer instanceof ProjectMethod m && !m.isConstructor();
      if (value != null && !reset) {
        values.add(new Outcome(value, outcome.world(), null, outcome.exit()));
      }
    }
    return values.size() > before;
  }

  private List<Op.Store> stores(Member member, ProjectField field) {
    Body body = run.program.bodies().of(member);
    return body == null
        ? List.of()
        : body.allOps()
            .flatMap(op -> op instanceof Op.Store store ? Stream.of(store) : Stream.empty())
            .filter(
                store ->
                    store.field().name().equals(field.name())
                        && store.field().target().get().field() == field)
            .toList();
  }

  /** An optional setter leaves the default in force; an injected one, or other code, does not. */
  private static boolean isSetter(Member member, List<Op.Store> stores) {
    return member instanceof ProjectMethod method
        && method.parameters().size() == 1
        && method.modifiers().annotations().isEmpty()
        && stores.stream().allMatch(store -> store.source() == Body.FIRST_PARAMETER);
  }
}
