package io.github.tempaudit.rules.models;

import static io.github.tempaudit.rules.models.RealCall.position;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import java.util.List;
import java.util.Map;

/** What rows say of calls that guard a name, or take a path apart or put one together. */
record TextClaims(RealCall call) {
  List<Claim> all() {
    if (call.effects().size() != 1) {
      return List.of();
    }
    Effect effect = call.effects().get(0);
    Ref first = effect.operand(0);
    boolean text = takesText(first);
    return switch (effect.kind()) {
      case NAME -> claimIf(text, "drops the directories", sandbox -> dropsDirectories(first));
      case PARENT -> claimIf(text, "gives the parent", sandbox -> givesTheParent(first));
      case JOIN -> claimIf(text && takesText(second(effect)), "joins", box -> joins(effect, box));
      case REQUIRE -> claimIf(true, "throws unless it holds", sandbox -> requires(first));
      default -> List.of();
    };
  }

  private static List<Claim> claimIf(boolean made, String name, Claim.Experiment experiment) {
    return made ? List.of(new Claim(name, experiment)) : List.of();
  }

  private boolean takesText(Ref operand) {
    if (operand instanceof Ref.Argument at && call.isOn(at)) {
      Class<?> type = call.member().getParameterTypes()[at.index()];
      return type == String[].class ? at.index() > 0 : Samples.spellsPath(type);
    }
    return call.takesPath(operand);
  }

  private static Ref second(Effect join) {
    return join.operand(0) instanceof Ref.Argument at && at.andRest()
        ? new Ref.Argument(at.index() + 1, false)
        : join.operand(1);
  }

  private void dropsDirectories(Ref path) throws Exception {
    assertThat(text(Map.of(position(path), "../above/report.txt")))
        .contains("report")
        .doesNotContain("/");
  }

  private void givesTheParent(Ref path) throws Exception {
    assertThat(text(Map.of(position(path), "/srv/above/report.txt"))).isEqualTo("/srv/above");
  }

  private void joins(Effect effect, Sandbox sandbox) throws Exception {
    String base = sandbox.directory().toRealPath().toString();
    int parent = position(effect.operand(0));
    int child = position(second(effect));
    assertThat(text(Map.of(parent, base, child, "name"))).isEqualTo(base + "/name");
    assertThat(call.with(Map.of(parent, base, child, "../name")).thrown() != null)
        .as("refuses to lead outside")
        .isEqualTo(effect.has(Flag.CONTAINED));
    assertThat(text(Map.of(parent, base, child, "/name")))
        .isEqualTo(effect.has(Flag.ABSOLUTE) ? "/name" : base + "/name");
  }

  private void requires(Ref condition) throws Exception {
    assertThat(call.with(Map.of()).thrown() == null).isEqualTo(call.isOn(condition));
  }

  private String text(Map<Integer, ?> given) throws Exception {
    RealCall.Outcome outcome = call.with(given);
    assertThat(outcome.thrown()).isNull();
    return String.valueOf(outcome.result());
  }
}
