package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.verdict.RootReport;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds each call that makes a temp entry, so that one which no route reaches is still accounted
 * for.
 */
record CreationSites(Program program) {
  /**
   * For each such call, an event that makes its verdicts undecided. One that says "not reached" is
   * used only if the call has no other event.
   */
  List<Event> in(Member member, RootReport report) {
    if (Collections.disjoint(member.identifiers(), program.vocabulary().creating())) {
      return List.of();
    }
    Body body = program.bodies().of(member);
    List<Event> events = new ArrayList<>();
    for (Op op : body == null ? List.<Op>of() : body.allOps().toList()) {
      if (op instanceof Op.Call call && creates(call.site())) {
        events.add(
            report.isFailure()
                ? lost(
                    call.site().span(),
                    Action.Lost.Cause.NOT_ANALYSED,
                    report.gaps().get(0).reason())
                : lost(
                    call.site().span(),
                    Action.Lost.Cause.NOT_REACHED,
                    "nothing in " + member + " leads here"));
      }
    }
    if (events.isEmpty() && member.code() != null && (body == null || !body.isComplete())) {
      events.add(
          lost(
              member.span(),
              Action.Lost.Cause.NOT_ANALYSED,
              "part of " + member + " does not parse"));
    }
    return events;
  }

  private boolean creates(CallSite site) {
    Row row =
        site.kind() == CallSite.Kind.NEW || program.vocabulary().creating().contains(site.name())
            ? program.row(site, site.target().get())
            : null;
    return row != null
        && row.effects().stream()
            .anyMatch(effect -> effect.kind() == EffectKind.TEMP && effect.condition() == null);
  }

  private static Event lost(Span span, Action.Lost.Cause cause, String detail) {
    PathFacts unknown =
        new PathFacts(
            PathFacts.Place.UNKNOWN, PathFacts.Naming.FRESH, "", true, false, false, null);
    Step step = new Step(span, "not analysed");
    return new Event(new Action.Lost(cause, detail), unknown, step, List.of(step), true, span);
  }
}
