package io.github.tempaudit.rules.routes;

import io.github.tempaudit.rules.routes.Route.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A flaw and its safe twin, as two fillings of a route's placeholders.
 *
 * @param kinds the routes that can carry it
 */
record Flaw(
    String name,
    String rule,
    Set<Kind> kinds,
    Map<String, String> flawed,
    Map<String, String> safe) {

  /** A helper for {@code $PRIVATE}, which must stand where no checked exception may be thrown. */
  static final String WORKSPACE =
      "class Workspace {\n  static Path create() {\n"
          + unchecked("return Files.createTempDirectory(\"work\");").indent(4)
          + "  }\n}";

  private static final String RUN =
      """
      public static void run(byte[] data, int mode) throws Exception {
        $START
        $BODY
      }""";

  private static final String UNPACK =
      """
      public static void run(ZipInputStream zip, int mode) throws Exception {
        Path dir = Files.createTempDirectory("unpack");
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          byte[] data = zip.readAllBytes();
          $START
          $BODY
        }
      }""";

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "METHOD", RUN,
          "START", "$T source = $MAKE;",
          "PARAMS", "byte[] data",
          "ARGS", "data",
          "DECOY", "$PLAIN",
          "ROOT", "System.getProperty(\"java.io.tmpdir\")",
          "PRIVATE", "Workspace.create()",
          "OWNER_ONLY", "Files.createTempFile(\"ledger\", \".csv\")",
          "READABLE", "File.createTempFile(\"ledger\", \".csv\")",
          "DELETE", "value.toFile().delete();");

  private static final String CREATE_IN_VALUE =
      unchecked("Files.write(File.createTempFile(\"ledger\", \".csv\", value).toPath(), data);");

  static final List<Flaw> ALL =
      List.of(
          named("fixed-name", "predictable-name", Kind.VALUE, Kind.ORIGIN)
              .with("T", "String")
              .with("PLAIN", "\"/srv/shop\"")
              .with("MAKE", "$ROOT", "$PRIVATE.toString()")
              .with("DECOY", "$PRIVATE.toString()", "$ROOT")
              .with("USE", unchecked("Files.write(Path.of(value, \"ledger.csv\"), data);")),
          named("shared-parent", "shared-permissions", Kind.VALUE, Kind.ORIGIN)
              .with("T", "File")
              .with("PLAIN", "new File(\"/srv/shop\")")
              .with("MAKE", "new File($ROOT)", "$PRIVATE.toFile()")
              .with("DECOY", "$PRIVATE.toFile()", "new File($ROOT)")
              .with("USE", CREATE_IN_VALUE),
          named("readable", "shared-permissions", Kind.VALUE)
              .with("T", "File")
              .with("PLAIN", "new File(\"/srv/shop/ledger.csv\")")
              .with("MAKE", "$READABLE", "$OWNER_ONLY.toFile()")
              .with("USE", unchecked("Files.write(value.toPath(), data);")),
          named("replaced", "permission-reset", Kind.VALUE)
              .with("T", "Path")
              .with("PLAIN", "Path.of(\"/srv/shop/ledger.csv\")")
              .with("MAKE", "$OWNER_ONLY", "Files.createTempFile($PRIVATE, \"ledger\", \".csv\")")
              .with(
                  "USE",
                  unchecked(
                      "Files.copy(new ByteArrayInputStream(data), value,"
                          + " StandardCopyOption.REPLACE_EXISTING);")),
          named("leak", "missing-cleanup", Kind.VALUE)
              .with("T", "Path")
              .with("PLAIN", "Path.of(\"/srv/shop/ledger.csv\")")
              .with("MAKE", "$OWNER_ONLY")
              .with("WRITE", unchecked("Files.write(value, data);"))
              .with("USE", "$WRITE", "$WRITE finally {\n  $DELETE\n}"),
          named("zip-slip", "dir-escape", Kind.VALUE)
              .with("METHOD", UNPACK)
              .with("T", "String")
              .with("PLAIN", "\"notes.txt\"")
              .with("MAKE", "entry.getName()")
              .with("PARAMS", "byte[] data, Path dir")
              .with("ARGS", "data, dir")
              .with("CHECK", "", "if (!target.startsWith(dir)) {\n  throw new IOException();\n}")
              .with(
                  "USE",
                  unchecked(
                      """
                      Path target = dir.resolve(value).normalize();
                      $CHECK
                      Files.write(target, data);""")),
          named("fixed-name", "predictable-name", Kind.SPELLING)
              .with("START", "String source = $ROOT;", "String source = $PRIVATE.toString();")
              .with("USE", "Files.write(value, data);"),
          named("leak", "missing-cleanup", Kind.CLEANUP)
              .with("START", "Path source = $OWNER_ONLY;")
              .with("WRITE", unchecked("Files.write(source, data);"))
              .with("DROP", "System.out.println(value.toFile().exists());", "$DELETE"),
          named("zip-slip", "dir-escape", Kind.GUARD)
              .with("METHOD", UNPACK)
              .with("START", "Path target = dir.resolve(entry.getName());")
              .with("INSIDE", "target.isAbsolute()", "target.normalize().startsWith(dir)")
              .with("WRITE", unchecked("Files.write(target, data);")),
          named("readable", "shared-permissions", Kind.PLATFORM)
              .with("START", "")
              .with("NOT", "!", "")
              .with("LEGACY", "Files.write($READABLE.toPath(), data);")
              .with("MODERN", "Files.write($OWNER_ONLY, data);"),
          named("readable", "shared-permissions", Kind.FLAG)
              .with("START", "boolean source = true;", "boolean source = false;")
              .with("USE", "Files.write(value ? $READABLE.toPath() : $OWNER_ONLY, data);"),
          named("leak", "missing-cleanup", Kind.FLAG)
              .with("START", "boolean source = true;", "boolean source = false;")
              .with(
                  "USE",
                  """
                  Path file = $OWNER_ONLY;
                  try {
                    Files.write(file, data);
                  } finally {
                    if (!value) {
                      Files.delete(file);
                    }
                  }"""),
          named("null-parent", "shared-permissions", Kind.NULL)
              .with("START", "")
              .with("PLAIN", "new File(\"/srv/shop\")")
              .with("FALLBACK", "null", "$PRIVATE.toFile()")
              .with("USE", CREATE_IN_VALUE));

  private static Flaw named(String name, String rule, Kind... kinds) {
    return new Flaw(name, rule, Set.of(kinds), DEFAULTS, DEFAULTS);
  }

  private Flaw with(String placeholder, String inBoth) {
    return with(placeholder, inBoth, inBoth);
  }

  private Flaw with(String placeholder, String inFlawed, String inSafe) {
    return new Flaw(
        name, rule, kinds, plus(flawed, placeholder, inFlawed), plus(safe, placeholder, inSafe));
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> more = new HashMap<>(map);
    more.put(key, value);
    return Map.copyOf(more);
  }

  /** The statements in a form that may stand in any lambda. */
  static String unchecked(String statements) {
    return "try {\n"
        + statements.indent(2)
        + "} catch (IOException e) {\n  throw new UncheckedIOException(e);\n}";
  }
}
