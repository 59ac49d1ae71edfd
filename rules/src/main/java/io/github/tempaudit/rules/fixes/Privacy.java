package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.usage.Use;
import java.util.stream.Stream;

/** Decides whether an entry may become owner-only. A doubt that the user can settle adds a risk. */
final class Privacy {
  private Privacy() {}

  static boolean allows(Draft draft, PathUses uses) {
    return Proof.OWNER_ONLY.holds(draft, uses)
        && !uses.isMoved()
        && uses.stream().noneMatch(one -> lendsItsMode(uses, one) || mayBeLinked(uses.code(), one));
  }

  /** Whether it reads the entry's permissions, in or for code that sets another file's. */
  private static boolean lendsItsMode(PathUses uses, Seen seen) {
    Code viewer = uses.code();
    return seen.is(Use.PASSES)
        && Stream.of(viewer.member(), seen.user())
            .filter(member -> mayCall(viewer, member, EffectKind.CHMOD))
            .flatMap(member -> viewer.codebase().of(member).stream())
            .anyMatch(code -> setsAnotherMode(uses, code))
        && Source.of(viewer, seen).stream()
            .flatMap(call -> Calls.effects(call.code(), call.expression()).stream())
            .anyMatch(
                effect ->
                    effect.operands().contains(Ref.Quoted.CURRENT_MODE)
                        || effect.kind() == EffectKind.OWNER_TEST);
  }

  private static boolean setsAnotherMode(PathUses uses, Code code) {
    return Calls.in(code).stream()
        .flatMap(
            call ->
                Calls.effects(code, call).stream()
                    .filter(effect -> effect.kind() == EffectKind.CHMOD)
                    .flatMap(effect -> Calls.operand(call, effect.operand(0)).stream()))
        .anyMatch(path -> !uses.mayStandAt(code, path));
  }

  /** Whether the analysis loses its text, as in a relative path, where a link is made. */
  private static boolean mayBeLinked(Code viewer, Seen seen) {
    return seen.is(Use.LENDS)
        && mayCall(viewer, seen.user(), EffectKind.PUBLISH)
        && mayCall(viewer, seen.user(), EffectKind.LEND);
  }

  private static boolean mayCall(Code viewer, Member member, EffectKind kind) {
    return member.identifiers().stream().anyMatch(word -> viewer.codebase().mayHave(word, kind));
  }
}
