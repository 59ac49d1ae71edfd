package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.program.Android;
import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;

/** A call of an API that makes an entry under a name of its own choosing. */
record TempEffect(
    Disk disk, Recorder recorder, Contents contents, Evaluator evaluator, Models models) {
  List<Call> apply(Call call, Effect effect) {
    Span span = call.span();
    boolean isShared =
        !effect.has(Flag.ENCLOSED) && !Android.isAndroidCode(call.frame().body().member(), models);
    Text root = Text.of(new Part.Root(isShared, "", null));
    List<Value> given = call.values(effect.operand(0));
    if (given.isEmpty()) {
      return List.of(create(call, effect, root));
    }
    Value parent = given.get(0);
    List<Call> routes = new ArrayList<>();
    if (effect.has(Flag.NULL_IS_SHARED) && mayBeNull(parent, call.world())) {
      routes.add(create(call, effect, whyNull(root, parent)));
    }
    if (parent != Value.Constant.NULL) {
      Text directory = Text.from(parent).withMayBeNull(false);
      disk.use(
          directory, true, "used as the parent of a temp file or directory", span, call.world());
      routes.add(create(call, effect, directory.parts().isEmpty() ? Text.UNKNOWN : directory));
    }
    return routes;
  }

  /** Whether a value can be null on this route, by a test, a default or an assignment. */
  private boolean mayBeNull(Value value, World world) {
    Text text = Text.from(value);
    Part name = Branches.nameOf(value, true);
    Boolean truthy = name == null ? null : world.conditions().get(name);
    if (text.local() || truthy != null) {
      return truthy != null ? !truthy : text.mayBeNull();
    }
    Value forced = recorder.hasSkipped() ? value : evaluator.force(value);
    return forced == Value.Constant.NULL || Text.from(forced).mayBeNull() || text.mayBeNull();
  }

  private static Text whyNull(Text root, Value parent) {
    Part.Pending source = Text.from(parent).first(Part.Pending.class);
    return source == null
        ? root
        : root.then(source.member().span(), source.member() + " can be null");
  }

  private Call create(Call call, Effect effect, Text parent) {
    Span span = call.span();
    boolean directory = effect.has(Flag.DIRECTORY);
    Action.Mode usual = effect.has(Flag.OWNER_ONLY) ? Action.Mode.OWNER_ONLY : Action.Mode.DEFAULT;
    Creation how =
        new Creation(
            directory,
            Options.of(evaluator, call.values(effect.operand(1)), call.world()).mode(usual),
            true,
            false);
    // One call site has at most two entries. That is enough to tell a loop that leaks an entry in
    // each turn from one that deletes the previous turn's.
    World world = call.world();
    Text path = name(call, parent, 0, how);
    if (isOwed(path, world)) {
      Text second = name(call, parent, 1, how);
      world = isOwed(second, world) ? world.update(path.path(), TempEffect::pilingUp) : world;
      path = second;
    }
    Location location = Location.of(path, world);
    boolean byNull =
        !call.values(effect.operand(0)).isEmpty()
            && parent.equals(Text.of(new Part.Root(true, "", null)));
    String label =
        "created "
            + how.describe()
            + switch (location.facts().place()) {
              case SHARED ->
                  " in the shared temp directory"
                      + (byNull && effect.has(Flag.NULL_IS_SHARED)
                          ? ", which a null parent stands for"
                          : "");
              case PRIVATE -> " in a private directory";
              default -> "";
            };
    path = path.then(span, label);
    recorder.emit(path, new Action.Created(directory, how.mode(), true), span, label, world);
    if (!directory) {
      contents.named(path, call.arguments(), span, world);
    }
    if (call.site().use() == CallSite.Use.DISCARDED) {
      recorder.role(call.frame().site(span), Action.Leaked.Role.PATH_DISCARDED);
    }
    boolean inTempDirectory =
        parent.has(Part.Fresh.class)
            || parent.has(Part.Random.class)
            || location.facts().place() == PathFacts.Place.PRIVATE;
    boolean owed =
        !effect.has(Flag.MANAGED)
            && !effect.has(Flag.REUSED)
            && (effect.has(Flag.ENCLOSED) || !inTempDirectory);
    Entry entry =
        Disk.newEntry(call.frame(), span, location, owed, path.trace())
            .with(DiskState.EXISTS)
            .with(DiskState.CLAIMED)
            .with(DiskState.DIRECTORY, directory)
            .with(DiskState.OWNER_ONLY, how.mode() == Action.Mode.OWNER_ONLY)
            .with(DiskState.CLOSEABLE, effect.has(Flag.CLOSEABLE))
            .with(Circumstance.LASTING, effect.has(Flag.LASTING));
    if (!owed) {
      boolean managed = effect.has(Flag.MANAGED);
      recorder.emit(
          path,
          managed
              ? new Action.Removed(Action.Removed.Way.BY_OWNER)
              : effect.has(Flag.REUSED) ? new Action.Reused() : new Action.Enclosed(),
          span,
          managed ? "the library that makes it deletes it" : label,
          world);
    }
    // What a library removes by itself does not keep its directory from being deleted.
    return call.in(
            effect.has(Flag.MANAGED)
                ? world.with(path.path(), entry.with(DiskState.AT_EXIT))
                : disk.adding(path.path(), entry, world))
        .giving(path);
  }

  private static Entry pilingUp(Entry entry) {
    return entry.with(
        Circumstance.PILES_UP,
        !entry.is(Circumstance.INTERRUPTED)
            && !entry.is(Uncertainty.IN_COLLECTION)
            && entry.holder() == null);
  }

  private static boolean isOwed(Text path, World world) {
    Entry entry = world.entry(path.path());
    return entry != null && entry.isOwed();
  }

  private static Text name(Call call, Text parent, int generation, Creation how) {
    Part fresh =
        new Part.Fresh(
            call.frame().site(call.span()),
            generation,
            how.directory(),
            how.mode() == Action.Mode.OWNER_ONLY);
    return parent
        .withParts(Parts.concat(parent.path(), List.of(Part.Slash.FORWARD, fresh)))
        .joinedAt(parent.namedAt(), null)
        .withForm(Text.Form.PLAIN)
        .asLocal();
  }
}
