package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What rows say of calls that delete, list or walk, and of the links that those follow. */
record DeletionClaims(RealCall call) {
  List<Claim> all() {
    List<Claim> claims = new ArrayList<>();
    boolean onlyLooks = !call.kinds().contains(EffectKind.DELETE);
    for (Effect effect : call.effects()) {
      if (!call.takesPath(effect.operand(0))) {
        continue;
      }
      if (effect.kind() == EffectKind.DELETE && !call.kinds().contains(EffectKind.WRITE)) {
        claims.add(new Claim("deletes", sandbox -> deletes(effect, sandbox)));
        claims.add(new Claim("follows these links", sandbox -> followsLinks(effect, sandbox)));
      } else if (effect.kind() == EffectKind.LIST && onlyLooks) {
        claims.add(new Claim("lists", sandbox -> lists(effect, sandbox)));
      } else if (effect.kind() == EffectKind.WALK) {
        claims.add(new Claim("walks", sandbox -> walks(effect, sandbox)));
      }
    }
    return claims;
  }

  private void deletes(Effect effect, Sandbox sandbox) throws Exception {
    boolean contents = Flags.has(effect, "contents");
    boolean tree = Flags.has(effect, "tree");
    Path entry = contents || tree ? sandbox.tree() : sandbox.file(Sandbox.TARGET_MODE);
    assertThat(on(effect, entry).thrown()).isNull();
    if (Flags.has(effect, "at-exit")) {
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
    } else if (Flags.has(effect, "at-exit")) {
      Path growing = sandbox.tree();
      on(effect, growing);
      Path later = Files.createFile(growing.resolve("later"));
      Sandbox.exit(sandbox.root());
      assertThat(Sandbox.exists(later)).as("made later").isEqualTo(Flags.has(effect, "existing"));
    }
  }

  /** A row lists once for the argument alone, and twice for every level. */
  private void followsLinks(Effect effect, Sandbox sandbox) throws Exception {
    int listings = Collections.frequency(call.kinds(), EffectKind.LIST);
    Path behindTheArgument = sandbox.tree();
    Path behindALinkInside = sandbox.tree();
    on(effect, sandbox.linkTo(behindTheArgument));
    on(effect, sandbox.treeWithLinkTo(behindALinkInside));
    Sandbox.exit(sandbox.root());
    assertThat(!Sandbox.exists(behindTheArgument.resolve("top.txt")))
        .as("follows its argument")
        .isEqualTo(listings > 0);
    assertThat(!Sandbox.exists(behindALinkInside.resolve("top.txt")))
        .as("follows a link inside")
        .isEqualTo(listings > 1);
  }

  private void lists(Effect effect, Sandbox sandbox) throws Exception {
    assertThat(namesFrom(effect, sandbox.linkTo(sandbox.tree())))
        .contains("top.txt")
        .doesNotContain("deep.txt");
  }

  private void walks(Effect effect, Sandbox sandbox) throws Exception {
    Path elsewhere = sandbox.directory();
    Files.createFile(elsewhere.resolve("foreign.txt"));
    List<String> names = namesFrom(effect, sandbox.treeWithLinkTo(elsewhere));
    assertThat(names).contains("top.txt", "deep.txt");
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
