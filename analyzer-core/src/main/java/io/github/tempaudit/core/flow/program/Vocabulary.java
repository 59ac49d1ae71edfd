package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import java.util.Set;

/**
 * The names of modelled members, by what they do. They tell which unparsed code is worth parsing.
 *
 * @param starting those that a temp path can start from
 * @param creating those that make a temp file or directory
 * @param platform those that tell the operating system, or whether it has POSIX permissions
 */
public record Vocabulary(
    Models models,
    Set<String> starting,
    Set<String> creating,
    Set<String> deleting,
    Set<String> platform) {
  public static Vocabulary of(Models models) {
    Set<String> platform = models.namesWith(effect -> effect.kind() == EffectKind.PLATFORM);
    platform.addAll(models.terms(Term.PLATFORM_WORD));
    Set<String> deleting = models.namesWith(effect -> effect.kind() == EffectKind.DELETE);
    // Names such as `close` and `remove` say nothing without their receiver's type.
    deleting.removeAll(models.terms(Term.COMMON_NAME));
    return new Vocabulary(
        models,
        models.namesWith(effect -> effect.kind().startsPath()),
        models.namesWith(effect -> effect.kind() == EffectKind.TEMP),
        deleting,
        platform);
  }

  public boolean isClosing(CallSite site) {
    return site.argumentTypes().isEmpty() && models.lists(Term.CLOSING_METHOD, site.name());
  }

  public boolean isGetter(CallSite site) {
    return site.argumentTypes().isEmpty()
        && models.terms(Term.GETTER_PREFIX).stream().anyMatch(site.name()::startsWith);
  }

  /** Whether a lambda may stand for the receiver of this call. */
  public boolean isFunction(Target target) {
    ProjectMethod method = target.method();
    return (method != null && method.owner().isInterface() && method.owner().methods().size() == 1)
        || models.lists(Term.FUNCTION_TYPE, target.owner().name());
  }

  public boolean mayDelete(Member member) {
    return member.mentionsAny(deleting);
  }
}
