package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A recursive deletion that follows links out of a temp tree. */
final class UnsafeDelete extends PagedRule {
  UnsafeDelete() {
    super("unsafe-delete", Level.WARNING, List.of(59), 6.1, "high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("hardcoded-tmp");
  }

  @Override
  public Concern concern() {
    return Concern.CONTAINMENT;
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    return history.where(Action.DeletedThroughLinks.class).map(this::finding);
  }

  private Finding finding(Event event) {
    boolean shared = event.path().isShared();
    Finding finding =
        finding(
            event,
            false,
            "this deletion of a temp tree follows symbolic links, so a link "
                + (shared ? "that another local user plants in it" : "that ends up in it")
                + " makes it delete files elsewhere",
            "delete with Files.walkFileTree or Files.walk without FOLLOW_LINKS, or use safe-temp's Temp.deleteTree");
    return shared ? finding : asNote(finding);
  }
}
