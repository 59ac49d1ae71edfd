package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.source.SourceFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The code that never runs, because it is there for a runtime that lacks a class which every
 * runtime has. Thread-safe.
 */
public final class Fallbacks {
  private final Project project;
  private final Probes probes;

  /** With their fallbacks still in them. */
  private final Bodies bodies = new Bodies();

  private final Map<SourceFile, Set<Member>> unused = new ConcurrentHashMap<>();

  Fallbacks(Project project, Models models) {
    this.project = project;
    this.probes = new Probes(project, models);
  }

  /** The blocks that never run, in a member's body and in its closures. */
  Set<Block> in(Body body) {
    return isUnused(body.member()) ? Set.copyOf(body.allBlocks()) : deadBlocksIn(body);
  }

  /** Whether only a fallback uses it. */
  boolean isUnused(Member member) {
    if (!member.isPrivate() && member.owner().enclosing() == null) {
      return false;
    }
    SourceFile file = member.owner().file();
    Set<Member> known = unused.get(file);
    if (known == null) {
      known = unusedIn(file);
      unused.put(file, known);
    }
    return known.contains(member);
  }

  private Set<Block> deadBlocksIn(Body body) {
    return probes.mayDependOnProbe(body.member())
        ? new ProbeEvaluation(probes, bodies, project.hierarchy()).deadBlocks(body)
        : Set.of();
  }

  private Set<Member> unusedIn(SourceFile file) {
    Map<Member, Set<String>> dropped = new HashMap<>();
    for (Member member : probes.dependentsIn(file)) {
      Body body = bodies.peek(member);
      Set<Block> dead = body == null ? Set.of() : deadBlocksIn(body);
      if (body != null && !dead.isEmpty()) {
        Map<Boolean, List<Block>> byIsDead =
            body.allBlocks().stream().collect(Collectors.partitioningBy(dead::contains));
        Set<String> names = namesIn(byIsDead.getOrDefault(true, List.of()));
        names.removeAll(namesIn(byIsDead.getOrDefault(false, List.of())));
        dropped.put(member, names);
      }
    }
    return dropped.isEmpty() ? Set.of() : new UnusedMembers(project, file, dropped).find();
  }

  /** The simple names of the methods that these blocks call, and of the types that they use. */
  private static Set<String> namesIn(List<Block> blocks) {
    Set<String> names = new HashSet<>();
    for (Block block : blocks) {
      for (Op op : block.ops()) {
        if (op instanceof Op.Call call) {
          Target target = call.site().target().get();
          names.add(call.site().name());
          addWithEnclosing(target.owner().declared(), names);
        } else if (op instanceof Op.Load load) {
          addWithEnclosing(load.field().target().get().owner().declared(), names);
        } else if (op instanceof Op.Store store) {
          addWithEnclosing(store.field().target().get().owner().declared(), names);
        } else if (op instanceof Op.Text text) {
          // A class literal is a text too.
          names.addAll(List.of(text.text().split("[.$]", -1)));
        }
      }
    }
    return names;
  }

  private static void addWithEnclosing(@Nullable ProjectType type, Set<String> names) {
    for (ProjectType each = type; each != null; each = each.enclosing()) {
      names.add(each.simpleName());
    }
  }
}
