package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What rows say of calls that give the shared directory, or a new name or entry in some place. */
record TempClaims(RealCall call) {
  private static final Path SHARED = Path.of(System.getProperty("java.io.tmpdir"));

  List<Claim> all() {
    if (call.kinds().equals(List.of(EffectKind.SHARED_ROOT)) && !isBuilt()) {
      return List.of(new Claim("gives the shared directory", sandbox -> givesTheRoot()));
    }
    boolean invents =
        call.kinds().contains(EffectKind.SHARED_ROOT) || call.kinds().contains(EffectKind.SAME);
    return find(EffectKind.TEMP).isPresent()
            || (invents && call.kinds().containsAll(List.of(EffectKind.JOIN, EffectKind.EDIT)))
        ? List.of(new Claim("has this place, kind, mode and lifetime", this::makesAnEntry))
        : List.of();
  }

  /** An object that only stands for the directory shows nothing by itself. */
  private boolean isBuilt() {
    return call.member() instanceof Constructor<?>;
  }

  private void givesTheRoot() throws Exception {
    assertThat(Results.paths(call.with(Map.of()).result())).containsExactly(SHARED);
  }

  private void makesAnEntry(Sandbox sandbox) throws Exception {
    Optional<Ref> parent = parent();
    Path directory = parent.isPresent() ? sandbox.directory() : SHARED;
    RealCall.Outcome outcome =
        call.with(parent.map(at -> Map.of(RealCall.position(at), directory)).orElse(Map.of()));
    assertThat(outcome.thrown()).isNull();
    Path made = Results.paths(outcome.result()).get(0);
    boolean hidden = parent.isEmpty() && rootIsPrivate();
    try {
      if (hidden) {
        assertThat(Sandbox.mode(made.getParent())).isEqualTo("rwx------");
      } else {
        assertThat(made).hasParentRaw(directory);
      }
      Optional<Effect> temp = find(EffectKind.TEMP);
      assertThat(Sandbox.exists(made)).as("created").isEqualTo(temp.isPresent());
      if (temp.isPresent()) {
        hasKindAndMode(made, temp.get(), sandbox);
      } else {
        Files.createFile(made);
      }
      Sandbox.exit(made);
      boolean atExit = call.effects().stream().anyMatch(effect -> effect.has(Flag.AT_EXIT));
      assertThat(Sandbox.exists(made)).as("there after exit").isEqualTo(!atExit);
    } finally {
      Files.deleteIfExists(made);
    }
  }

  private void hasKindAndMode(Path made, Effect temp, Sandbox sandbox) throws Exception {
    boolean directory = temp.has(Flag.DIRECTORY);
    boolean ownerOnly = temp.has(Flag.OWNER_ONLY) && find(EffectKind.CREATE).isEmpty();
    assertThat(Files.isDirectory(made)).as("a directory").isEqualTo(directory);
    assertThat(Sandbox.mode(made))
        .isEqualTo(
            ownerOnly ? (directory ? "rwx------" : "rw-------") : sandbox.defaultMode(directory));
  }

  private Optional<Ref> parent() {
    return call.effects().stream()
        .filter(effect -> effect.kind() == EffectKind.TEMP || effect.kind() == EffectKind.SAME)
        .map(effect -> effect.operand(0))
        .filter(call::takesPath)
        .findFirst();
  }

  private boolean rootIsPrivate() {
    List<EffectKind> kinds = call.kinds();
    return kinds.lastIndexOf(EffectKind.PRIVATE_ROOT) > kinds.lastIndexOf(EffectKind.SHARED_ROOT);
  }

  private Optional<Effect> find(EffectKind kind) {
    return call.effects().stream().filter(effect -> effect.kind() == kind).findFirst();
  }
}
