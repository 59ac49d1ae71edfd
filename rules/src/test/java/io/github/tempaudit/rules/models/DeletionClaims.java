package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What rows say of calls that delete, list or walk, and of the links that those follow. */
record DeletionClaims(RealCall call) {
  List<Claim> all() {
    List<Claim> claims = new ArrayList<>();
    for (Effect effect : call.effects()) {
      if (!call.takesPath(effect.operand(0))) {
        continue;
      }
      if (effect.kind() == EffectKind.DELETE && !call.kinds().contains(EffectKind.WRITE)) {
        claims.add(new Claim("deletes", sandbox -> deletes(effect, sandbox)));
        claims.add(new Claim("follows these links", sandbox -> followsLinks(effect, sandbox)));
      } else if (effect.kind() == EffectKind.LIST) {
        claims.add(new Claim("lists", sandbox -> lists(effect, sandbox)));
      } else if (effect.kind() == EffectKind.WALK) {
        claims.add(new Claim("walks", sandbox -> walks(effect, sandbox)));
      }
    }
    return claims;
  }

  private void deletes(Effect effect, Sandbox sandbox) throws Exception {
    boolean contents = effect.has(Flag.CONTENTS);
    boolean tree = effect.has(Flag.TREE);
    Path entry = contents || tree ? sandbox.tree() : sandbox.file(Sandbox.TARGET_MODE);
    assertThat(on(effect, entry).thrown()).isNull();
    if (effect.has(Flag.AT_EXIT)) {
      assertThat(entry).as("before exit").exists();
      Sandbox.exit(sandbox.root());
    }
    if (contents) {
      assertThat(entry).isEmptyDirectory();
    } else {
      assertThat(entry).doesNotExist();
    }

    if (!contents && !tree) {
      Path filled = sandbox.tree();
      on(effect, filled);
      Sandbox.exit(sandbox.root());
      assertThat(filled.resolve("top.txt")).as("in a filled directory").exists();
    } else if (effect.has(Flag.AT_EXIT)) {
      Path growing = sandbox.tree();
      on(effect, growing);
      Path later = Files.createFile(growing.resolve("later"));
      Sandbox.exit(sandbox.root());
      assertThat(Sandbox.exists(later)).as("made later").isEqualTo(effect.has(Flag.EXISTING));
    }
  }

  private void followsLinks(Effect effect, Sandbox sandbox) throws Exception {
    Path behindTheArgument = sandbox.tree();
    Path behindALinkInside = sandbox.tree();
    on(effect, sandbox.linkTo(behindTheArgument));
    on(effect, sandbox.treeWithLinkTo(behindALinkInside));
    Sandbox.exit(sandbox.root());
    assertThat(!Sandbox.exists(behindTheArgument.resolve("top.txt")))
        .as("follows its argument")
        .isEqualTo(effect.has(Flag.FOLLOWS) || effect.has(Flag.FOLLOWS_TOP));
    assertThat(!Sandbox.exists(behindALinkInside.resolve("top.txt")))
        .as("follows a link inside")
        .isEqualTo(effect.has(Flag.FOLLOWS));
  }

  private void lists(Effect effect, Sandbox sandbox) throws Exception {
    assertThat(namesFrom(effect, sandbox.linkTo(sandbox.tree())))
        .contains("top.txt")
        .doesNotContain("deep.txt");
  }

  private void walks(Effect effect, Sandbox sandbox) throws Exception {
    Path elsewhere = sandbox.directory();
    Files.createFile(elsewhere.resolve("foreign.txt"));
    Path tree = sandbox.treeWithLinkTo(elsewhere);
    List<String> names = namesFrom(effect, tree);
    assertThat(names).contains("top.txt", "deep.txt");
    if (effect.has(Flag.BELOW)) {
      assertThat(names).doesNotContain(tree.getFileName().toString());
    }
    assertThat(names.contains("foreign.txt"))
        .as("follows links")
        .isEqualTo(call.hasOption(effect.operand(1), "FOLLOW_LINKS"));
  }

  private List<String> namesFrom(Effect effect, Path directory) throws Exception {
    RealCall.Outcome outcome = on(effect, directory);
    assertThat(outcome.thrown()).isNull();
    return Stream.concat(Results.paths(outcome.result()).stream(), outcome.visited().stream())
        .map(path -> path.getFileName().toString())
        .toList();
  }

  private RealCall.Outcome on(Effect effect, Path path) throws Exception {
    return call.with(Map.of(RealCall.position(effect.operand(0)), path));
  }
}
