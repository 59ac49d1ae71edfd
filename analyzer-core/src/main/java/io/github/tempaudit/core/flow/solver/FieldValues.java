package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Sums up what a field can hold, from the code in its own class that writes it. */
record FieldValues(Program program, Evaluation evaluation) {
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
      if (member instanceof ProjectMethod method
          && method.isConstructor()
          && method.owner() == field.owner()
          && !field.isStatic()) {
        constructed |= !isOnlyChained(method) && addStored(member, field, values);
      } else {
        List<Op.Store> stores = stores(program, member, field);
        if (!stores.isEmpty()) {
          boolean onlyResets = !addStored(member, field, values);
          staysNull &=
              onlyResets
                  ? stores.stream().allMatch(store -> store.object() == Body.THIS)
                  : isSetter(member, stores) && !isCalled(member);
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

  /** Whether it is a final field whose values all come from calls in its own file. */
  static boolean isSetOnlyByOwnClass(Member member) {
    return member instanceof ProjectField field
        && field.isFinal()
        && !field.isStatic()
        && field.code() == null
        && field.owner().methods().stream()
            .anyMatch(method -> method.isConstructor() && isOnlyChained(method));
  }

  /**
   * Whether only the class's other constructors call this one. Its stores are then seen through
   * them, with their arguments.
   */
  private static boolean isOnlyChained(ProjectMethod constructor) {
    ProjectType owner = constructor.owner();
    return constructor.isPrivate()
        && !owner.isEnum()
        && constructor.modifiers().annotations().isEmpty()
        && owner.methods().stream().anyMatch(other -> other.isConstructor() && !other.isPrivate())
        && owner
            .outermost()
            .allMembers()
            .noneMatch(
                member ->
                    member.identifiers().contains(owner.simpleName())
                        && member.identifiers().contains("new"));
  }

  /** The private booleans that start false and are written only where this field is too. */
  static List<ProjectField> setTogetherWith(ProjectField field, Program program) {
    List<Member> members = field.owner().outermost().allMembers().toList();
    List<ProjectField> flags = new ArrayList<>();
    for (ProjectField flag : field.owner().fields()) {
      if (flag.isPrivate()
          && flag.isStatic() == field.isStatic()
          && flag.type().name().equals("boolean")
          && flag.modifiers().annotations().isEmpty()
          && (flag.code() == null || flag.identifiers().equals(Set.of("false")))
          && members.stream()
              .anyMatch(
                  member -> member.identifiers().containsAll(List.of(flag.name(), field.name())))) {
        List<Member> writers =
            members.stream().filter(member -> !stores(program, member, flag).isEmpty()).toList();
        if (!writers.isEmpty()
            && writers.stream().noneMatch(writer -> stores(program, writer, field).isEmpty())) {
          flags.add(flag);
        }
      }
    }
    return flags;
  }

  private boolean addStored(Member writer, ProjectField field, List<Outcome> values) {
    int before = values.size();
    Address object = field.isStatic() ? Address.Global.STATICS : Address.of(Text.THIS);
    for (Outcome outcome : evaluation.run(writer, List.of())) {
      Value value = outcome.world().objects().at(object).get(new Slot.Field(field));
      // A method that resets the field says nothing of its value while it is in use.
      boolean reset =
          value == Value.Constant.NULL
              && writer instanceof ProjectMethod method
              && !method.isConstructor();
      if (Text.from(outcome.value()).has(Part.Lost.class) && value == null) {
        values.add(outcome);
      } else if (value != null && !reset) {
        values.add(new Outcome(value, outcome.world(), null, outcome.exit()));
      }
    }
    return values.size() > before;
  }

  private static List<Op.Store> stores(Program program, Member member, ProjectField field) {
    Body body =
        member != field && member.identifiers().contains(field.name())
            ? program.bodies().of(member)
            : null;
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

  /**
   * Whether other code in the tree may call a setter, so that the default is not known to be in
   * force.
   */
  private boolean isCalled(Member setter) {
    return program.project().index().mentioning(setter.name(), setter.owner().spelling()).stream()
        .flatMap(file -> program.project().membersIn(file))
        .anyMatch(member -> member != setter && member.identifiers().contains(setter.name()));
  }

  /**
   * Whether the member only stores its one parameter, and has no annotation that a framework may
   * call it for.
   */
  private static boolean isSetter(Member member, List<Op.Store> stores) {
    return member instanceof ProjectMethod method
        && method.parameters().size() == 1
        && method.modifiers().annotations().isEmpty()
        && stores.stream().allMatch(store -> store.source() == Body.FIRST_PARAMETER);
  }
}
