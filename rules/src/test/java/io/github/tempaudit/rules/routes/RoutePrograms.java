package io.github.tempaudit.rules.routes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The routes that carry a value, as programs of one file each that Java 17 can run. */
public final class RoutePrograms {
  private static final Pattern NEEDS_MORE =
      Pattern.compile("(lombok|reactor)\\..*|records\\..*(pattern|guard).*");

  /** A class whose static {@code run()} makes a path, carries it along a route and uses it. */
  public record Program(String className, String route, String source) {}

  private final List<Route> routes;
  private int made;

  public RoutePrograms() throws IOException {
    routes =
        Route.readAll(Path.of("src/test/routes")).stream()
            .filter(route -> route.kind() == Route.Kind.VALUE)
            .filter(route -> !NEEDS_MORE.matcher(route.family() + "." + route.name()).matches())
            .toList();
  }

  /**
   * One program for each route.
   *
   * @param start declares the path {@code source}
   * @param use has the path as {@code value}, and may throw IOException
   * @param end follows the route
   */
  public List<Program> with(String start, String use, String end) {
    Map<String, String> words =
        Map.of(
            "METHOD",
            """
            public static Object run() throws Exception {
              carry(Probe.DATA, 1);
              return "";
            }

            public static void carry(byte[] data, int mode) throws Exception {
              $START
              $BODY
              $END
            }""",
            "START",
            start,
            "USE",
            Flaw.unchecked(use),
            "END",
            end,
            "T",
            "Path",
            "PARAMS",
            "byte[] data",
            "ARGS",
            "data",
            "PLAIN",
            "Path.of(\"plain\")",
            "DECOY",
            "$PLAIN");
    Flaw filling = new Flaw("", "", Set.of(), words, words);
    List<Program> programs = new ArrayList<>();
    for (Route route : routes) {
      Case one = new Case(route, filling, true, made++);
      programs.add(
          new Program(
              "Start_" + one.number(),
              route.family() + "." + route.name(),
              one.asOneFile("cases")));
    }
    return programs;
  }
}
