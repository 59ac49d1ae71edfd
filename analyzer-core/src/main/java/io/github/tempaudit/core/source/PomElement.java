package io.github.tempaudit.core.source;

import java.util.ArrayList;
import java.util.List;

/**
 * An element of a pom.
 *
 * @param outer the names of the elements around it, outermost first
 * @param text what stands right before its end tag
 */
public record PomElement(List<String> outer, String name, String text) {
  private static final int MAX_DEPTH = 16;

  /**
   * The elements in the order in which they end. It follows the tags alone: starting an XML parser
   * takes longer than walking most trees.
   */
  public static List<PomElement> allOf(String pom) {
    List<PomElement> elements = new ArrayList<>();
    List<String> open = new ArrayList<>();
    int textStart = 0;
    for (int at = pom.indexOf('<'); at >= 0; at = pom.indexOf('<', textStart)) {
      int end = tagEnd(pom, at);
      if (end < 0) {
        break;
      }
      char first = pom.charAt(at + 1);
      if (first == '/' && !open.isEmpty()) {
        String name = open.remove(open.size() - 1);
        List<String> outer = List.copyOf(open.subList(0, Math.min(open.size(), MAX_DEPTH)));
        elements.add(new PomElement(outer, name, pom.substring(textStart, at).strip()));
      } else if (first != '!' && first != '?' && pom.charAt(end - 1) != '/') {
        open.add(pom.substring(at + 1, end).strip().split(" ", 2)[0]);
      }
      textStart = end + 1;
    }
    return elements;
  }

  private static int tagEnd(String pom, int start) {
    String closer =
        pom.startsWith("<!--", start) ? "-->" : pom.startsWith("<![CDATA[", start) ? "]]>" : ">";
    int found = pom.indexOf(closer, start);
    return found < 0 ? found : found + closer.length() - 1;
  }

  boolean is(String parent, String wanted) {
    return name.equals(wanted) && isIn(parent);
  }

  boolean isIn(String parent) {
    return !outer.isEmpty() && outer.get(outer.size() - 1).equals(parent);
  }

  /** Whether it is a child of the project's own element. */
  boolean isTop(String wanted) {
    return outer.size() == 1 && name.equals(wanted);
  }
}
