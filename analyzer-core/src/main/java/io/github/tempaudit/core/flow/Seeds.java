package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Places;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Member;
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
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where values start: literals, parameters and annotated declarations. */
final class Seeds {
  private static final Set<String> PATH_TYPES =
      Set.of("java.lang.String", "java.lang.CharSequence", "java.io.File", "java.nio.file.Path");

  private final Run run;

  Seeds(Run run) {
    this.run = run;
  }

  Text literal(String text, Span span) {
    Places places = run.program.models().places();
    String path = text.replace('\\', '/');
    for (boolean shared : new boolean[] {false, true}) {
      for (String root : shared ? places.sharedDirectories() : places.privateDirectories()) {
        // Windows paths ignore case.
        if (path.regionMatches(!root.startsWith("/"), 0, root, 0, root.length())
            && (path.length() == root.length() || path.charAt(root.length()) == '/')) {
          Text rooted =
              Text.of(new Part.Root(shared, root, span))
                  .then(
                      span,
                      shared ? "a directory that all local users share" : "a private directory");
          return run.texts.concat(rooted, Text.of(Parts.of(path.substring(root.length()))), span);
        }
      }
    }
    return Text.of(Parts.of(text));
  }

  static Text sharedRoot(Span span) {
    return Text.of(new Part.Root(true, "", null)).then(span, "the shared temp directory");
  }

  static Text privateRoot(Span span) {
    return Text.of(new Part.Root(false, "", null)).asLocal().then(span, "a private temp directory");
  }

  static Text untrusted(String source, String key, Span span) {
    return Text.of(new Part.Untrusted(source, key, false)).then(span, source);
  }

  /** Whether a value is the name of a property or variable that holds the temp directory. */
  boolean isKey(Value value) {
    String key = Parts.constant(Text.from(value).parts());
    Places places = run.program.models().places();
    return key != null && (places.properties().contains(key) || places.variables().contains(key));
  }

  /** The parameters of a member that no caller is known for. */
  List<Value> parameters(Member member) {
    List<Value> values = new ArrayList<>();
    if (member instanceof ProjectMethod method) {
      for (int i = 0; i < method.parameters().size(); i++) {
        MethodOutline.Formal formal = method.parameters().get(i);
        Type type = method.signature().parameters().get(i);
        Value value = declared(method.scope(), formal.modifiers(), type, formal.span());
        String source = "the parameter `" + formal.name() + "`";

        values.add(
            value != null
                ? value
                : Text.of(new Part.Parameter(member, source, shape(type), false)));
      }
    }
    return values;
  }

  private Part.Parameter.Shape shape(Type type) {
    if (PATH_TYPES.contains(type.name())) {
      return Part.Parameter.Shape.PATH;
    }
    ProjectType declared = type.declared();
    return type.isPrimitive()
            || (declared != null && declared.isEnum())
            || run.program.hierarchy().isSubtype(type, "java.lang.Number")
        ? Part.Parameter.Shape.WORD
        : Part.Parameter.Shape.DERIVED;
  }

  /** What a declaration's annotations or type say of its value, if anything. */
  @Nullable Text declared(Scope scope, Modifiers modifiers, Type type, Span span) {
    Models models = run.program.models();
    for (Modifiers.Annotation annotation : modifiers.annotations()) {
      Row row = models.field(scope.type(TypeName.of(annotation.name())), Row.ANNOTATION);
      Text value = row == null ? null : modelled(row, annotation.strings(), annotation.span());
      boolean absentBean =
          row != null
              && row.effects().get(0).has("bean")
              && !type.isPrimitive()
              && !run.program.hierarchy().isKnown(type);
      if (value != null && (!value.has(Part.Untrusted.class) || canHoldText(type) || absentBean)) {
        return value;
      }
    }
    Row row = models.field(type, Row.INSTANCE);
    return row == null ? null : modelled(row, List.of(), span);
  }

  /** Numbers, dates and uploaded content cannot spell a path; text and the project's beans can. */
  boolean canHoldText(Type type) {
    return type.isUnknown()
        || type.declared() != null
        || PATH_TYPES.contains(type.name())
        || type.arguments().stream().anyMatch(this::canHoldText);
  }

  /** The value that a row gives a field, a type or an annotation. */
  @Nullable Text modelled(Row row, List<String> strings, Span span) {
    Effect effect = row.effects().get(0);
    String quoted = effect.operand(0) instanceof Ref.Quoted text ? text.text() : "";
    return switch (effect.kind()) {
      case SHARED_ROOT -> sharedRoot(span);
      case PRIVATE_ROOT -> privateRoot(span);
      case UNTRUSTED ->
          untrusted(quoted, strings.isEmpty() ? span.toString() : strings.get(0), span);
      case RANDOM -> Text.of(new Part.Random(span));
      case GUESSABLE -> Text.of(new Part.Guessable(quoted));
      case SYMBOL -> Text.of(new Part.Symbol(quoted));
      case SAME -> Text.of(Parts.of(quoted));
      case PLACEHOLDER -> strings.isEmpty() ? null : placeholder(strings.get(0), span);
      default -> null;
    };
  }

  /** Reads {@code ${java.io.tmpdir}/name}, also where it is the default after a colon. */
  private @Nullable Text placeholder(String template, Span span) {
    Matcher lookUp = Pattern.compile("^[$#]\\{([^:}]*)(?::(.*))?}(.*)$").matcher(template);
    Matcher plain = Pattern.compile("^[$#]\\{([^:{}]*)}(.*)$").matcher(template);
    Text root = null;
    String rest = "";
    if (plain.matches()) {
      String key = plain.group(1).replaceAll("^system\\w+\\['(.*)']$", "$1");
      root = isKey(Text.of(Parts.of(key))) ? sharedRoot(span) : null;
      rest = plain.group(2);
    } else if (lookUp.matches() && lookUp.group(2) != null) {
      root =
          isKey(Text.of(Parts.of(lookUp.group(1))))
              ? sharedRoot(span)
              : placeholder(lookUp.group(2), span);
      rest = lookUp.group(3);
    } else if (literal(template, span).root() != null) {
      return Texts.asDefault(literal(template, span));
    }
    if (root == null) {
      return null;
    }
    Text name =
        rest.contains("${random.") ? Text.of(new Part.Random(span)) : Text.of(Parts.of(rest));
    return run.texts.concat(root, name, span);
  }
}
