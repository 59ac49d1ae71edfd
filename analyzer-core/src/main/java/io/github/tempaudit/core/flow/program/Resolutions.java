package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What each call site means on a receiver of some type, worked out once in a scan. Thread-safe. */
public final class Resolutions {
  private record OnReceiver(CallSite site, Type receiver) {}

  private record OfMember(CallSite site, Type owner, String name) {}

  private final Hierarchy hierarchy;
  private final Models models;
  private final Models added;
  private final Map<OnReceiver, Target> targets = new ConcurrentHashMap<>();
  private final Map<OfMember, Optional<Row>> rows = new ConcurrentHashMap<>();

  private final Map<ProjectMethod, Boolean> leaves = new ConcurrentHashMap<>();

  Resolutions(Hierarchy hierarchy, Models models) {
    this.hierarchy = hierarchy;
    this.models = models;
    this.added = models.added();
  }

  public Target target(CallSite site, Type receiver) {
    OnReceiver key = new OnReceiver(site, receiver);
    Target known = targets.get(key);
    if (known == null) {
      known = hierarchy.method(receiver, site.name(), site.argumentTypes());
      targets.put(key, known);
    }
    return known;
  }

  boolean isLeaf(ProjectMethod method, Bodies bodies) {
    Boolean known = leaves.get(method);
    if (known == null) {
      Body body = bodies.peek(method);
      known =
          body != null
              && body.allOps()
                  .noneMatch(
                      op ->
                          op instanceof Op.Call call
                              && !call.site().name().equals(Target.CONSTRUCTOR)
                              && isInScan(call.site().target().get().method()));
      leaves.put(method, known);
    }
    return known;
  }

  private static boolean isInScan(@Nullable ProjectMethod method) {
    return method != null && !Program.isJdk(method.owner());
  }

  public @Nullable Row row(CallSite site, Type owner, String name) {
    OfMember key = new OfMember(site, owner, name);
    Optional<Row> known = rows.get(key);
    if (known == null) {
      known = Optional.ofNullable(models.method(hierarchy, owner, name, site.argumentTypes()));
      rows.put(key, known);
    }
    return known.orElse(null);
  }

  @Nullable Row addedRow(CallSite site, Target target) {
    return added.rows().isEmpty()
        ? null
        : added.method(hierarchy, target.owner(), target.name(), site.argumentTypes());
  }
}
