package io.github.tempaudit.rules.models;

import static io.github.tempaudit.rules.models.RealCall.position;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What rows say of calls that create, write, replace, copy or move onto a path. */
record WriteClaims(RealCall call) {
  List<Claim> all() {
    List<Claim> claims = new ArrayList<>();
    Effect before = null;
    for (Effect effect : call.effects()) {
      Ref first = effect.operand(0);
      switch (effect.kind()) {
        case CREATE -> {
          if (call.takesPath(first)) {
            claims.add(new Claim("creates", sandbox -> creates(effect, first, "", sandbox)));
          } else if (before != null && before.kind() == EffectKind.PARENT) {
            Ref child = before.operand(0);
            claims.add(new Claim("creates above", box -> creates(effect, child, "child", box)));
          }
        }
        case WRITE -> {
          if (call.takesPath(first)) {
            claims.add(new Claim("writes in place", sandbox -> writes(effect, sandbox)));
          }
        }
        case REPLACE -> {
          if (call.takesPath(first)) {
            claims.add(new Claim("replaces", box -> replaces(first, box.defaultMode(false), box)));
          }
        }
        case COPY, MOVE -> {
          if (call.takesPath(effect.operand(1))) {
            claims.add(new Claim("transfers", sandbox -> transfers(effect, sandbox)));
          }
        }
        default -> {}
      }
      before = effect;
    }
    return claims;
  }

  /** The call is given {@code child} of the entry that it is to make. */
  private void creates(Effect effect, Ref operand, String child, Sandbox sandbox) throws Exception {
    boolean directory = effect.has(Flag.DIRECTORY);
    Path made = sandbox.vacant();
    assertThat(onto(operand, made.resolve(child), sandbox).thrown()).isNull();
    assertThat(Files.isDirectory(made)).as("a directory").isEqualTo(directory);
    if (!call.kinds().contains(EffectKind.COPY)) {
      assertThat(Sandbox.mode(made)).isEqualTo(sandbox.defaultMode(directory));
    }

    Path deep = sandbox.withoutParent();
    onto(operand, deep.resolve(child), sandbox);
    assertThat(Sandbox.exists(deep)).as("parents").isEqualTo(effect.has(Flag.PARENTS));

    Path taken = directory ? sandbox.directory() : sandbox.file(Sandbox.TARGET_MODE);
    String mode = Sandbox.mode(taken);
    assertThat(onto(operand, taken.resolve(child), sandbox).succeeded())
        .as("adopts")
        .isEqualTo(effect.has(Flag.ADOPTS));
    assertThat(Sandbox.mode(taken)).as("the mode of what was there").isEqualTo(mode);
  }

  private void writes(Effect effect, Sandbox sandbox) throws Exception {
    Ref operand = effect.operand(0);
    Path made = sandbox.vacant();
    assertThat(onto(operand, made, sandbox).thrown()).isNull();
    assertThat(Sandbox.mode(made)).as("a new file's mode").isEqualTo(sandbox.defaultMode(false));

    Path taken = sandbox.file(Sandbox.TARGET_MODE);
    assertThat(onto(operand, taken, sandbox).thrown()).isNull();
    assertThat(Sandbox.mode(taken)).as("an old file's mode").isEqualTo(Sandbox.TARGET_MODE);

    Path elsewhere = sandbox.vacant();
    onto(operand, sandbox.linkTo(elsewhere), sandbox);
    assertThat(elsewhere).as("the target of a link").exists();

    Path deep = sandbox.withoutParent();
    onto(operand, deep, sandbox);
    assertThat(Sandbox.exists(deep)).as("parents").isEqualTo(effect.has(Flag.PARENTS));
  }

  private void replaces(Ref operand, String mode, Sandbox sandbox) throws Exception {
    Path taken = sandbox.file(Sandbox.TARGET_MODE);
    assertThat(onto(operand, taken, sandbox).thrown()).isNull();
    assertThat(Sandbox.mode(taken)).as("the mode after replacing").isEqualTo(mode);
  }

  private void transfers(Effect effect, Sandbox sandbox) throws Exception {
    Ref target = effect.operand(1);
    boolean fromPath = call.takesPath(effect.operand(0));
    String mode =
        fromPath && !effect.has(Flag.DEFAULT_MODE)
            ? Sandbox.SOURCE_MODE
            : sandbox.defaultMode(false);
    Path made = sandbox.vacant();
    Attempt first = attempt(target, made, sandbox);
    assertThat(first.outcome().thrown()).isNull();
    if (Files.isRegularFile(made)) {
      assertThat(Sandbox.mode(made)).as("a new file's mode").isEqualTo(mode);
    }
    if (fromPath) {
      assertThat(Sandbox.exists(first.source()))
          .as("the source stays")
          .isEqualTo(effect.kind() == EffectKind.COPY);
    }

    Ref options = effect.operand(2);
    if (call.hasOption(options, "REPLACE_EXISTING")
        || call.hasOption(options, "ATOMIC_MOVE")
        || effect.has(Flag.BOOLEAN)) {
      replaces(target, mode, sandbox);
    } else {
      Path taken = sandbox.file(Sandbox.TARGET_MODE);
      onto(target, taken, sandbox);
      assertThat(taken).as("what was there").hasContent(Sandbox.CONTENT);
      assertThat(Sandbox.mode(taken)).as("what was there").isEqualTo(Sandbox.TARGET_MODE);
    }
  }

  private record Attempt(Path source, RealCall.Outcome outcome) {}

  private RealCall.Outcome onto(Ref operand, Path target, Sandbox sandbox) throws Exception {
    return attempt(operand, target, sandbox).outcome();
  }

  /** Rows do not say whether a source must be a file or a directory, so both are tried. */
  private Attempt attempt(Ref operand, Path target, Sandbox sandbox) throws Exception {
    Path file = Files.write(sandbox.file(Sandbox.SOURCE_MODE), Samples.archive());
    boolean fillsADirectory =
        call.effects().stream().anyMatch(effect -> effect.has(Flag.DIRECTORY));
    Attempt first = attempt(operand, target, fillsADirectory ? sandbox.tree() : file);
    if (first.outcome().thrown() == null || sources(operand).isEmpty()) {
      return first;
    }
    Attempt second = attempt(operand, target, fillsADirectory ? file : sandbox.tree());
    return second.outcome().thrown() == null ? second : first;
  }

  private Attempt attempt(Ref operand, Path target, Path source) throws Exception {
    Map<Integer, Object> given = new HashMap<>();
    sources(operand).forEach(other -> given.put(position(other), source));
    given.put(position(operand), target);
    return new Attempt(source, call.with(given));
  }

  private List<Ref> sources(Ref target) {
    return call.effects().stream()
        .filter(
            effect ->
                List.of(EffectKind.READ, EffectKind.COPY, EffectKind.MOVE, EffectKind.DELETE)
                    .contains(effect.kind()))
        .map(effect -> effect.operand(0))
        .filter(operand -> call.takesPath(operand) && !operand.equals(target))
        .toList();
  }
}
