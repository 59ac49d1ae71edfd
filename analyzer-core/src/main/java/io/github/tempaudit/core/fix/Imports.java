package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The import declarations of a file, and the changes to them that edits call for. */
final class Imports {
  private record Import(String name, boolean isStatic, int start, int end) {
    String simpleName() {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }

  private final SourceFile file;
  private final FileStyle style;
  private final Lexemes lexemes;
  private final List<Import> imports = new ArrayList<>();
  private int packageEnd = -1;

  /** How often the code uses each name with no qualifier. */
  private final Map<String, Integer> uses = new HashMap<>();

  Imports(SourceFile file) {
    this.file = file;
    this.style = new FileStyle(file);
    this.lexemes = Lexemes.of(file);
    int at = 0;
    while (Set.of("package", "import", ";").contains(lexemes.text(at))) {
      int end = lexemes.statementEnd(at);
      if (end >= lexemes.code().size()) {
        break;
      } else if (lexemes.text(at).equals("package")) {
        packageEnd = lexemes.code().get(end).end();
      } else if (end > at) {
        imports.add(read(at, end));
      }
      at = end + 1;
    }
    count(lexemes, at, 1, uses);
  }

  private static void count(Lexemes code, int from, int step, Map<String, Integer> counts) {
    for (int i = from; i < code.code().size(); i++) {
      if (!code.text(i - 1).equals(".")) {
        counts.merge(code.text(i), step, Integer::sum);
      }
    }
  }

  SourceFile file() {
    return file;
  }

  FileStyle style() {
    return style;
  }

  /** Whether a type or a member of that package, or of one below it, is imported. */
  boolean usesPackage(String name) {
    return imports.stream().anyMatch(known -> known.name.startsWith(name + "."));
  }

  private Import read(int keyword, int semicolon) {
    boolean isStatic = lexemes.text(keyword + 1).equals("static");
    StringBuilder name = new StringBuilder();
    for (int i = keyword + (isStatic ? 2 : 1); i < semicolon; i++) {
      name.append(lexemes.text(i));
    }
    return new Import(
        name.toString(),
        isStatic,
        lexemes.code().get(keyword).start(),
        lexemes.code().get(semicolon).end());
  }

  boolean has(String name) {
    return imports.stream().anyMatch(known -> !known.isStatic && known.name.equals(name));
  }

  /**
   * Whether there is a wildcard import from outside {@code java.*}, which may bring in any name.
   */
  boolean hasForeignWildcard() {
    return imports.stream().anyMatch(i -> i.name.endsWith("*") && !i.name.startsWith("java."));
  }

  /** Whether the file imports that simple name, or uses it with no qualifier. */
  boolean mentions(String simpleName) {
    return imports.stream().anyMatch(known -> known.simpleName().equals(simpleName))
        || uses.containsKey(simpleName);
  }

  /** Whether a name has a single import, occurs once in the code, and occurs in no Javadoc. */
  boolean isUsedOnce(String simpleName) {
    return uses.getOrDefault(simpleName, 0) == 1
        && !isInJavadoc(simpleName)
        && imports.stream().anyMatch(known -> known.simpleName().equals(simpleName));
  }

  private boolean isInJavadoc(String simpleName) {
    Pattern word = Pattern.compile("\\b" + Pattern.quote(simpleName) + "\\b");
    return lexemes.comments().stream()
        .map(Span::text)
        .anyMatch(text -> text.startsWith("/**") && word.matcher(text).find());
  }

  /** Adds the wanted imports, and drops those whose last use the edits take away. */
  List<Edit> update(Set<String> wanted, List<Edit> made) {
    Map<String, Integer> change = new HashMap<>();
    for (Edit edit : made) {
      String old = file.text().substring(edit.start(), edit.end());
      count(Lexemes.of(SourceFile.of("Old.java", old)), 0, -1, change);
      count(Lexemes.of(SourceFile.of("New.java", edit.text())), 0, 1, change);
    }
    List<Edit> edits = new ArrayList<>();
    List<String> added = wanted.stream().sorted().toList();
    if (imports.isEmpty() && !added.isEmpty()) {
      edits.add(firstImports(added));
    } else {
      added.forEach(name -> edits.add(insertion(name)));
    }
    for (Import known : imports) {
      String name = known.simpleName();
      int before = uses.getOrDefault(name, 0);
      boolean lost = before > 0 && before + change.getOrDefault(name, 0) == 0;
      boolean replaced = added.stream().anyMatch(type -> type.endsWith("." + name));
      if ((lost || replaced) && !name.equals("*") && !isInJavadoc(name)) {
        edits.add(style.removal(known.start, known.end));
      }
    }
    return edits;
  }

  private Edit firstImports(List<String> names) {
    String newline = style.newline(Math.max(packageEnd, 0));
    String block =
        names.stream().map(name -> "import " + name + ";").collect(Collectors.joining(newline));
    if (packageEnd >= 0) {
      return Edit.insert(style.afterTrailingComment(packageEnd), newline + newline + block);
    }
    // Below a licence, but above the comment that documents the first type.
    int code = lexemes.code().get(0).start();
    int at = code;
    for (int i = lexemes.comments().size() - 1; i >= 0; i--) {
      Span comment = lexemes.comments().get(i);
      if (comment.end() <= code
          && (file.line(at) - comment.endLine() <= 1 || comment.text().startsWith("/**"))) {
        at = comment.start();
      }
    }
    return Edit.insert(at, block + newline + newline);
  }

  /** In alphabetical order, among the imports of the same top-level package if there are any. */
  private Edit insertion(String name) {
    String top = name.substring(0, name.indexOf('.') + 1);
    List<Import> plain = imports.stream().filter(known -> !known.isStatic).toList();
    List<Import> sameTopPackage =
        plain.stream().filter(known -> known.name.startsWith(top)).toList();
    List<Import> group =
        !sameTopPackage.isEmpty() ? sameTopPackage : !plain.isEmpty() ? plain : imports;
    String declaration = "import " + name + ";";
    Optional<Import> next =
        group.stream().filter(i -> !i.isStatic && i.name.compareTo(name) > 0).findFirst();
    Import beside = next.orElse(group.get(group.size() - 1));
    String newline = style.newline(beside.start);
    String line = style.indentation(beside.start) + declaration + newline;
    if (!style.standsAlone(beside.start, beside.end)) {
      return Edit.insert(beside.end, " " + declaration);
    }
    int number = next.isPresent() ? file.line(beside.start) : file.line(beside.end) + 1;
    return Edit.insert(file.lineStart(number), line);
  }
}
