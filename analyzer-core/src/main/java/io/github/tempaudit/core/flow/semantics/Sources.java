package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.program.EntryPoints;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The initial values of parameters and fields, from their types and annotations, and of the
 * properties of objects that come from outside.
 */
public record Sources(Models models, Hierarchy hierarchy, Texts texts) {
  static Text untrusted(String source, String key, Span span) {
    return Text.of(new Part.Untrusted(source, key, false)).then(span, source);
  }

  /** The parameters of a member that no caller is known for. */
  public List<Value> parameters(Member member) {
    List<Value> values = new ArrayList<>();
    if (member instanceof ProjectMethod method) {
      for (int i = 0; i < method.parameters().size(); i++) {
        MethodOutline.Formal formal = method.parameters().get(i);
        Type type = method.signature().parameters().get(i);
        Value value = declared(method.scope(), formal.modifiers(), type, formal.span());
        if (value == null && new EntryPoints(models, hierarchy).isFilledFromRequest(method, i)) {
          value = untrusted("a request parameter", formal.name(), formal.span());
        }
        String source = describe(formal);
        if (type.name().equals("boolean") && type.isPrimitive()) {
          value = Text.of(Part.Opaque.parameter(formal.span()));
        }
        values.add(
            value != null
                ? value
                : Text.of(new Part.Parameter(member, source, shape(type), false)));
      }
    }
    return values;
  }

  private static String describe(MethodOutline.Formal formal) {
    return "the parameter `" + formal.name() + "`";
  }

  /** The position of a parameter among those of its method. */
  public static int positionOf(Part.Parameter parameter) {
    return ((ProjectMethod) parameter.member())
        .parameters().stream().map(Sources::describe).toList().indexOf(parameter.source());
  }

  public boolean isPathType(Type type) {
    return type.dimensions() == 0 && models.terms(Term.PATH_TYPE).contains(type.name());
  }

  private Part.Parameter.Shape shape(Type type) {
    if (models.terms(Term.PATH_TYPE).contains(type.name())) {
      return Part.Parameter.Shape.PATH;
    }
    ProjectType declared = type.declared();
    return type.isPrimitive()
            || (declared != null && declared.isEnum())
            || hierarchy.isSubtype(type, "java.lang.Number")
        ? Part.Parameter.Shape.WORD
        : Part.Parameter.Shape.DERIVED;
  }

  /** What a field's annotations or type say of its value, if anything. */
  public @Nullable Text declared(ProjectField field) {
    return declared(field.owner().scope(), field.modifiers(), field.type(), field.span());
  }

  @Nullable Text declared(Scope scope, Modifiers modifiers, Type type, Span span) {
    for (Modifiers.Annotation annotation : modifiers.annotations()) {
      Row row = models.field(scope.type(TypeName.of(annotation.name())), Row.ANNOTATION);
      Text value = row == null ? null : modelled(row, annotation.strings(), annotation.span());
      boolean absentBean =
          row != null
              && row.effects().get(0).has(Flag.BEAN)
              && !type.isPrimitive()
              && !hierarchy.isKnown(type);
      if (value != null && (!value.has(Part.Untrusted.class) || canHoldText(type) || absentBean)) {
        return value;
      }
    }
    return modelledInstance(type, span);
  }

  /** The value that a model gives every instance of a type; null if there is none. */
  @Nullable Text modelledInstance(Type type, Span span) {
    Row row = models.field(type, Row.INSTANCE);
    return row == null ? null : modelled(row, List.of(), span);
  }

  /** Numbers, dates and uploaded content cannot spell a path; text and the project's beans can. */
  private boolean canHoldText(Type type) {
    return type.isUnknown()
        || type.declared() != null
        || models.terms(Term.PATH_TYPE).contains(type.name())
        || type.arguments().stream().anyMatch(this::canHoldText);
  }

  /** A field or property of an object that came from outside is from outside too. */
  Text partOf(Value object, String name, Type type) {
    Text whole = Text.from(object);
    Part.Untrusted untrusted = whole.only(Part.Untrusted.class);
    if (untrusted != null) {
      return canHoldText(type) ? whole.withParts(List.of(untrusted.property(name))) : Text.UNKNOWN;
    }
    Part.Parameter parameter = whole.first(Part.Parameter.class);
    return parameter == null || whole.isTemp() ? Text.UNKNOWN : Text.of(parameter.indirect());
  }

  /** The value of an object's field or getter, marked if that object came from outside. */
  public Text property(Value object, Type type, Part.Pending pending) {
    Text outside = partOf(object, pending.member().name(), type);
    if (outside.has(Part.Untrusted.class)) {
      return outside;
    }
    return outside.has(Part.Parameter.class) && type.equals(Type.STRING)
        ? Text.of(Parts.concat(outside.parts(), List.of(pending)))
        : Text.of(pending);
  }

  /** The value that a row gives a field, a type or an annotation. */
  @Nullable Text modelled(Row row, List<String> strings, Span span) {
    Effect effect = row.effects().get(0);
    String quoted = effect.operand(0) instanceof Ref.Quoted text ? text.text() : "";
    return switch (effect.kind()) {
      case SHARED_ROOT -> TempRoots.sharedRoot(span);
      case PRIVATE_ROOT -> TempRoots.privateRoot(span);
      case UNTRUSTED ->
          untrusted(quoted, strings.isEmpty() ? span.toString() : strings.get(0), span);
      case RANDOM -> Text.of(new Part.Random(span));
      case GUESSABLE -> Text.of(new Part.Guessable(quoted));
      case SYMBOL -> Text.of(new Part.Symbol(quoted));
      case SECRET, PUBLIC -> Text.of(new Part.Data(effect.kind() == EffectKind.SECRET, span));
      case SAME -> texts.literal(quoted, span);
      case PLACEHOLDER ->
          strings.stream()
              .flatMap(
                  template ->
                      Stream.ofNullable(new Placeholders(models, texts).expand(template, span)))
              .findFirst()
              .orElse(null);
      default -> null;
    };
  }
}
