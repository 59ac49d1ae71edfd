package io.github.tempaudit.rules.pages;

import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.rules.BuiltIn;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The methods under one heading of a rule's page, as a class that can be compiled. */
record Example(RuleInfo rule, Kind kind) {
  enum Kind {
    BAD("Bad"),
    GOOD("Good"),
    SAFE_TEMP("With safe-temp");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  static final String MARK = "// reported";

  private static final List<RuleInfo> RULES =
      BuiltIn.rulebook().rules().stream().map(rule -> rule.info()).toList();
  private static final String IMPORTS =
      """
      import io.github.tempaudit.safetemp.*;
      import java.io.*;
      import java.nio.file.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.jar.*;
      import java.util.stream.*;
      import java.util.zip.*;
      """;

  static List<Example> all() {
    return RULES.stream()
        .flatMap(rule -> Stream.of(Kind.values()).map(kind -> new Example(rule, kind)))
        .toList();
  }

  String className() {
    return rule.id().replace('-', '_') + "_" + kind;
  }

  String source() {
    String methods = code(rule, kind.heading);
    boolean borrows = methods.contains("deleteTree(") && !methods.contains("void deleteTree(");
    return IMPORTS
        + "public class %s {\n%s%s}\n".formatted(className(), methods, borrows ? deleteTree() : "");
  }

  /** The source, with the page's suppression above each line that is marked as reported. */
  String suppressedSource() {
    return source().replaceAll("(?m)^(?=.*" + MARK + ")", code(rule, "Suppressing"));
  }

  List<Integer> markedLines() {
    List<String> lines = source().lines().toList();
    return IntStream.rangeClosed(1, lines.size())
        .filter(line -> lines.get(line - 1).endsWith(MARK))
        .boxed()
        .toList();
  }

  /** Other pages refer to this helper rather than repeat it. */
  private static String deleteTree() {
    RuleInfo owner =
        RULES.stream().filter(rule -> rule.id().equals("unsafe-delete")).findAny().orElseThrow();
    String methods = code(owner, Kind.GOOD.heading);
    return methods.substring(methods.indexOf("static void deleteTree("));
  }

  private static String code(RuleInfo rule, String heading) {
    String[] pieces = rule.page().split("\n## " + heading + "\n", -1);
    String section = pieces.length == 2 ? pieces[1].split("\n## ", 2)[0] : "";
    String[] fenced = section.split("```(java\n)?", -1);
    if (fenced.length != 3) {
      throw new AssertionError(rule.id() + " needs one block of code under '" + heading + "'");
    }
    return fenced[1];
  }

  @Override
  public String toString() {
    return rule.id() + ", " + kind.heading;
  }
}
