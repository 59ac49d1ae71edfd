package io.github.tempaudit.core.suppress;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import io.github.tempaudit.core.support.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code // tempaudit:ignore RULE[,RULE] reason}. */
final class IgnoreComments {
  /** It must open the comment or a part of it, so that prose may mention it. */
  private static final Pattern MARKER =
      Pattern.compile("(?m)(?:^|//|/\\*)[ \\t*]{0,200}+tempaudit: ?ignore(?![\\w-])[ \\t:\\[(]*+");

  private static final Pattern RULE = Pattern.compile("([\\w-]++)([ \\t]*+,[ \\t]*+)?");

  private IgnoreComments() {}

  static List<Directive> in(Lexemes lexemes, Set<String> knownRules) {
    List<Directive> directives = new ArrayList<>();
    for (Span comment : lexemes.comments()) {
      String text = comment.text();
      Matcher marker = MARKER.matcher(text);
      while (marker.find()) {
        Span scope = scope(lexemes, comment);
        List<String> rules = new ArrayList<>();
        String reason = reason(text.substring(readRules(text, marker.end(), knownRules, rules)));
        for (String rule : rules.isEmpty() ? List.of("") : rules) {
          directives.add(new Directive(comment, rule, scope, reason));
        }
      }
    }
    return directives;
  }

  /** What follows the rules up to the next marker, if it has a letter or a digit. */
  private static String reason(String rest) {
    Matcher next = MARKER.matcher(rest);
    String words =
        (next.find() ? rest.substring(0, next.start()) : rest)
            .replaceFirst("\\*/\\z", "")
            .replaceAll("\\R[ \\t]*+\\**+", " ")
            .replaceAll("\\s+", " ")
            .replaceFirst("^[-\\u2013\\u2014 :;,.)\\]]+", "")
            .strip();
    return words.codePoints().anyMatch(Character::isLetterOrDigit) ? words : "";
  }

  /** Adds the rules that are named from {@code start} on, and returns where they end. */
  private static int readRules(String text, int start, Set<String> knownRules, List<String> rules) {
    int end = start;
    Matcher rule = RULE.matcher(text).region(start, text.length());
    while (rule.lookingAt()) {
      // After a comma, a word that is nothing like a rule starts the reason.
      if (!rules.isEmpty()
          && !rule.group(1).equals(Suppressions.UNDECIDED)
          && Wording.nearest(rule.group(1), knownRules).isEmpty()) {
        break;
      }
      rules.add(rule.group(1));
      end = rule.end();
      if (rule.group(2) == null) {
        break;
      }
      rule.region(rule.end(), text.length());
    }
    return end;
  }

  /**
   * The comment's own line if that has code, and otherwise the next line that has. It widens to the
   * whole of a wrapped statement, so that a formatter cannot part a finding from its comment.
   */
  private static Span scope(Lexemes lexemes, Span comment) {
    List<Span> code = lexemes.code();
    int next = lexemes.indexFrom(comment.end());
    boolean trailing = next > 0 && code.get(next - 1).endLine() == comment.line();
    if (!trailing && next == code.size()) {
      return comment;
    }
    SourceFile file = comment.file();
    int line = trailing ? comment.line() : code.get(next).line();
    int first = Math.min(lexemes.indexFrom(file.lineStart(line)), trailing ? next - 1 : next);
    int last =
        (line < file.lineCount() ? lexemes.indexFrom(file.lineStart(line + 1)) : code.size()) - 1;
    int end = Math.min(lexemes.statementEnd(last), code.size() - 1);
    return new Span(file, code.get(lexemes.statementStart(first)).start(), code.get(end).end());
  }
}
