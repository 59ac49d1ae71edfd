package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SimpleName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The identifiers in a member's closures, which tell what they capture. Each node is read once,
 * however deeply the closures nest.
 */
final class ClosureNames {
  private record Extent(int start, int end) {}

  private final List<String> names = new ArrayList<>();
  private final Map<String, List<Integer>> positions = new HashMap<>();
  private final IdentityHashMap<Node, Extent> extents = new IdentityHashMap<>();

  /** Those of the wanted names that a lambda or a class's member holds, first mentioned first. */
  List<String> in(Node code, Set<String> wanted) {
    if (!extents.containsKey(code)) {
      read(code);
    }
    Extent extent = Objects.requireNonNull(extents.get(code));
    List<String> held = names.subList(extent.start(), extent.end());
    Map<Integer, String> found = new TreeMap<>();
    // Either may be long, so the shorter one is searched for in the other.
    for (String name : held.size() < wanted.size() ? held : wanted) {
      List<Integer> all = wanted.contains(name) ? positions.get(name) : null;
      if (all != null) {
        int index = Collections.binarySearch(all, extent.start());
        int first = index < 0 ? -index - 1 : index;
        if (first < all.size() && all.get(first) < extent.end()) {
          found.put(all.get(first), name);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private void read(Node node) {
    int start = names.size();
    if (node instanceof SimpleName name) {
      add(name.asString());
      add(Closures.localClassVariable(name.asString()));
    }
    for (Node child : node.getChildNodes()) {
      read(child);
    }
    if (node instanceof LambdaExpr || node instanceof BodyDeclaration) {
      extents.put(node, new Extent(start, names.size()));
    }
  }

  private void add(String name) {
    positions.computeIfAbsent(name, key -> new ArrayList<>()).add(names.size());
    names.add(name);
  }
}
