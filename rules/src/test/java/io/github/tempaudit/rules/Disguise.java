package io.github.tempaudit.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A way to carry a {@code File} from where it is made to where it is used, which changes nothing.
 * In the templates, {@code IN} is the file so far, {@code BODY} the statements that led to it, and
 * {@code #} a number that keeps names apart.
 */
enum Disguise {
  ALIAS("File alias# = IN;", "alias#"),
  LATE_ALIAS("File alias# = null; alias# = IN;", "alias#"),
  INFERRED_ALIAS("var alias# = IN;", "alias#"),
  CAST("Object any# = IN;", "((File) any#)"),
  PATH("Path path# = IN.toPath();", "path#.toFile()"),
  ABSOLUTE_PATH("", "IN.toPath().toAbsolutePath().normalize().toFile()"),
  STRING("String text# = IN.getPath();", "new File(text#)"),
  CONCATENATION("String text# = \"\" + IN;", "Paths.get(text#).toFile()"),
  BUILDER("StringBuilder text# = new StringBuilder().append(IN);", "new File(text#.toString())"),
  URI("", "new File(IN.toURI())"),
  LIST("List<File> files# = List.of(IN);", "files#.get(0)"),
  OPTIONAL("", "Optional.of(IN).orElseThrow()"),
  LAMBDA("File in# = IN; java.util.function.Supplier<File> get# = () -> in#;", "get#.get()"),
  IDENTITY("", "Main.same#(IN)", "static <T> T same#(T value) { return value; }", ""),
  RECORD("", "new Other#(IN).file()", "", "record Other#(File file) {}"),
  GETTER(
      "Other# other# = new Other#(IN);",
      "other#.get()",
      "",
      "class Other# { private final File f; Other#(File f) { this.f = f; } File get() { return f; } }"),
  HELPER("", "Main.make#(ARGUMENTS)", "static File make#(PARAMETERS) { BODY return IN; }", ""),
  OTHER_CLASS(
      "",
      "new Other#().make(ARGUMENTS)",
      "",
      "class Other# { File make(PARAMETERS) { BODY return IN; } }");

  /** Where the statements that use the file stand. */
  enum Use {
    IN_PLACE,
    IN_HELPER,
    IN_OTHER_CLASS
  }

  private static final String PARAMETERS = "byte[] data, InputStream in, ZipEntry entry";
  private static final String ARGUMENTS = "data, in, entry";

  private final String statements;
  private final String result;
  private final String member;
  private final String otherClass;

  Disguise(String statements, String result) {
    this(statements, result, "", "");
  }

  Disguise(String statements, String result, String member, String otherClass) {
    this.statements = statements;
    this.result = result;
    this.member = member;
    this.otherClass = otherClass;
  }

  /**
   * A program that takes a file through the disguises.
   *
   * @param use statements about a variable called {@code file}
   */
  static Map<String, String> program(
      String origin, List<Disguise> disguises, String use, Use where) {
    Map<String, String> classes = new TreeMap<>();
    List<String> members = new ArrayList<>();
    String body = "";
    String file = origin;
    for (int i = 0; i < disguises.size(); i++) {
      Disguise disguise = disguises.get(i);
      members.add(fill(disguise.member, i, file, body));
      if (!disguise.otherClass.isEmpty()) {
        classes.put("Other" + i + ".java", fill(disguise.otherClass, i, file, body));
      }
      boolean movesBody = (disguise.member + disguise.otherClass).contains("BODY");
      body = movesBody ? "" : body + fill(disguise.statements, i, file, "") + "\n";
      file = fill(disguise.result, i, file, "");
    }
    String user = "static void use(File file, PARAMETERS) { " + use + " }";
    String ending =
        switch (where) {
          case IN_PLACE -> use;
          case IN_HELPER -> {
            members.add(user);
            yield "use(file, ARGUMENTS);";
          }
          case IN_OTHER_CLASS -> {
            classes.put("User.java", "class User { " + user + " }");
            yield "User.use(file, ARGUMENTS);";
          }
        };
    members.add(
        "public void run(PARAMETERS) {\n" + body + "File file = " + file + ";\n" + ending + "}");
    classes.put("Main.java", "public class Main {\n" + String.join("\n", members) + "\n}");
    classes.replaceAll(
        (name, code) ->
            Scratch.IMPORTS
                + code.replace("PARAMETERS)", PARAMETERS + ") throws IOException")
                    .replace("ARGUMENTS", ARGUMENTS));
    return classes;
  }

  private static String fill(String template, int number, String file, String body) {
    return template
        .replace("#", Integer.toString(number))
        .replaceAll("\\bIN\\b", file)
        .replace("BODY", body);
  }
}
