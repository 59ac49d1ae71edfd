package io.github.tempaudit.maven;

import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.rules.BuiltIn;
import io.github.tempaudit.tasks.Parameters;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints a rule's page, with the danger and the remedy, or lists the rules. */
@Mojo(name = "explain", requiresProject = false, aggregator = true, threadSafe = true)
public final class ExplainMojo extends AbstractMojo {
  /** A rule's id. Without one, the rules are listed. */
  @Parameter(property = "tempaudit.rule")
  private @Nullable String rule;

  @Override
  public void execute() throws MojoFailureException {
    Map<String, RuleInfo> rules = new TreeMap<>();
    BuiltIn.rulebook().rules().forEach(one -> rules.put(one.info().id(), one.info()));
    RuleInfo chosen;
    try {
      chosen =
          Parameters.of("rule", rule)
              .read("rule", id -> rules.get(Values.rule(id, rules.keySet())));
    } catch (UsageException e) {
      throw new MojoFailureException(Inert.text(String.valueOf(e.getMessage())));
    }
    if (chosen != null) {
      chosen.page().lines().forEach(getLog()::info);
      return;
    }
    for (RuleInfo one : rules.values()) {
      getLog().info(one.id() + " (" + one.level().id() + "): " + one.title());
    }
    getLog().info("Add -Dtempaudit.rule=ID for a rule's page.");
  }
}
