package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.usage.Use;
import java.util.stream.Stream;

/**
 * Decides whether a fix may make an entry owner-only. An assumption that the user can check is
 * added to the draft as a risk.
 */
final class OwnerOnlyCheck {
  private OwnerOnlyCheck() {}

  static boolean allows(Draft draft, PathUses uses) {
    return EditKind.OWNER_ONLY.allows(draft, uses)
        && !uses.isMoved()
        && uses.stream()
            .noneMatch(one -> mayCopyItsMode(uses, one) || mayBeLinked(uses.code(), one));
  }

  /**
   * Whether the use reads the entry's permissions in code that also sets another file's, and so may
   * copy them.
   */
  private static boolean mayCopyItsMode(PathUses uses, ObservedUse seen) {
    Code viewer = uses.code();
    return seen.is(Use.PASSES)
        && Stream.of(viewer.member(), seen.user())
            .filter(member -> mayCall(viewer, member, EffectKind.CHMOD))
            .flatMap(member -> viewer.codebase().of(member).stream())
            .anyMatch(code -> setsAnotherMode(uses, code))
        && LocatedExpression.of(viewer, seen).stream()
            .flatMap(call -> CallModels.effects(call.code(), call.expression()).stream())
            .anyMatch(
                effect ->
                    effect.operands().contains(Ref.Quoted.CURRENT_MODE)
                        || effect.kind() == EffectKind.OWNER_TEST);
  }

  private static boolean setsAnotherMode(PathUses uses, Code code) {
    return CallModels.in(code).stream()
        .flatMap(
            call ->
                CallModels.effects(code, call).stream()
                    .filter(effect -> effect.kind() == EffectKind.CHMOD)
                    .flatMap(effect -> CallModels.operand(call, effect.operand(0)).stream()))
        .anyMatch(path -> !uses.mayBeOperand(code, path));
  }

  /**
   * Whether the path is lent in a member that may create a link to it. The engine misses such a
   * link if its target is computed, as a relative path is.
   */
  private static boolean mayBeLinked(Code viewer, ObservedUse seen) {
    return seen.is(Use.LENDS)
        && mayCall(viewer, seen.user(), EffectKind.PUBLISH)
        && mayCall(viewer, seen.user(), EffectKind.LEND);
  }

  private static boolean mayCall(Code viewer, Member member, EffectKind kind) {
    return member.identifiers().stream().anyMatch(word -> viewer.codebase().mayHave(word, kind));
  }
}
