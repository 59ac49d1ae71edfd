package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads templates such as {@code ${app.dir:/tmp}/name}, which a framework fills in. */
record Placeholders(Models models, Texts texts) {
  /** The temp path that a template may stand for; null if it stands for none. */
  @Nullable Text expand(String template, Span span) {
    String opening = opening(template);
    int end = opening == null ? -1 : closingBrace(template, opening.length());
    if (opening == null || end < 0) {
      Text literal = texts.literal(template, span);
      return literal.has(Part.Key.class)
          ? TempRoots.sharedRoot(span)
          : literal.root() != null ? Text.from(Texts.asDefault(literal, span)) : null;
    }
    String inside = template.substring(opening.length(), end);
    Text root = TempRoots.isRootKey(key(inside), models) ? TempRoots.sharedRoot(span) : null;
    int colon = inside.indexOf(':');
    if (root == null && colon >= 0) {
      Text fallback =
          TempRoots.isRootKey(key(inside.substring(0, colon)), models)
              ? TempRoots.sharedRoot(span)
              : expand(inside.substring(colon + 1), span);
      root = fallback == null ? null : Text.from(Texts.asDefault(fallback, span));
    }
    return root == null ? null : texts.concat(root, name(template.substring(end + 1), span), span);
  }

  private @Nullable String opening(String template) {
    return models.terms(Term.PLACEHOLDER_START).stream()
        .filter(template::startsWith)
        .findFirst()
        .orElse(null);
  }

  private static int closingBrace(String template, int from) {
    int depth = 1;
    for (int i = from; i < template.length(); i++) {
      depth += template.charAt(i) == '{' ? 1 : template.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private String key(String written) {
    for (String pattern : models.terms(Term.PLACEHOLDER_KEY)) {
      Matcher wrapped = Pattern.compile(pattern).matcher(written.strip());
      if (wrapped.matches() && wrapped.groupCount() > 0) {
        return Objects.requireNonNullElse(wrapped.group(1), "");
      }
    }
    return written;
  }

  private Text name(String rest, Span span) {
    return models.terms(Term.PLACEHOLDER_RANDOM).stream()
            .anyMatch(random -> rest.contains("{" + random))
        ? Text.of(new Part.Random(span))
        : Text.of(Parts.of(rest));
  }
}
