package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;

/** A call of an API that makes an entry under a name of its own choosing. */
record TempEffect(Run run, Call call, Effect effect) {
  List<Call> apply() {
    Span span = call.span();
    Text root =
        effect.has("enclosed")
            ? Text.of(new Part.Root(false, "", null))
            : Text.of(new Part.Root(true, "", null));
    List<Value> given = call.values(effect.operand(0));
    if (given.isEmpty()) {
      return List.of(create(root));
    }
    Value parent = given.get(0);
    List<Call> routes = new ArrayList<>();
    if (effect.has("null-is-shared") && run.pendings.mayBeNull(parent, call.world())) {
      routes.add(create(root.then(span, "the directory can be null, which means the shared one")));
    }
    if (parent != Value.Constant.NULL) {
      Text directory = Text.from(parent).withMayBeNull(false);
      run.disk.use(directory, true, "used as the parent of a temp entry", span, call.world());
      routes.add(create(directory.parts().isEmpty() ? Text.UNKNOWN : directory));
    }
    return routes;
  }

  private Call create(Text parent) {
    Span span = call.span();
    boolean directory = effect.has("directory");
    Action.Mode usual = effect.has("owner-only") ? Action.Mode.OWNER_ONLY : Action.Mode.DEFAULT;
    Disk.Creation how =
        new Disk.Creation(
            directory, Options.of(run, call.values(effect.operand(1))).mode(usual), true, false);

    // Two generations are enough to tell a loop that drops an entry from one that hands it along.
    World world = call.world();
    Text path = name(parent, 0, how);
    if (isOwed(path, world)) {
      Text second = name(parent, 1, how);
      world = isOwed(second, world) ? world.update(path.path(), TempEffect::pilingUp) : world;
      path = second;
    }

    PathFacts.Place place = Location.of(path, world).facts().place();
    String where =
        switch (place) {
          case SHARED -> " in the shared temp directory";
          case PRIVATE -> " in a private directory";
          default -> "";
        };
    String label = "created " + how.describe() + where;
    path = path.then(span, label);
    run.observer.emit(path, new Action.Created(directory, how.mode(), true), span, label, world);
    boolean inTempDirectory =
        parent.has(Part.Fresh.class)
            || parent.has(Part.Random.class)
            || place == PathFacts.Place.PRIVATE;
    boolean owed = !effect.has("managed") && (effect.has("enclosed") || !inTempDirectory);
    Entry entry =
        run.disk
            .born(call.frame(), span, owed, path.trace())
            .with(Entry.Mark.EXISTS)
            .with(Entry.Mark.CLAIMED)
            .with(Entry.Mark.DIRECTORY, directory)
            .with(Entry.Mark.OWNER_ONLY, how.mode() == Action.Mode.OWNER_ONLY);
    // What a library removes by itself does not keep its directory from being deleted.
    return call.in(
            effect.has("managed")
                ? world.with(path.path(), entry.with(Entry.Mark.AT_EXIT))
                : run.disk.filling(path.path(), world).with(path.path(), entry))
        .giving(path);
  }

  private static Entry pilingUp(Entry entry) {
    return entry.with(
        Entry.Mark.PILES_UP,
        !entry.is(Entry.Mark.INTERRUPTED)
            && !entry.is(Entry.Mark.IN_COLLECTION)
            && entry.holder() == null);
  }

  private static boolean isOwed(Text path, World world) {
    Entry entry = world.entry(path.path());
    return entry != null && entry.isOwed();
  }

  private Text name(Text parent, int generation, Disk.Creation how) {
    Site site = call.frame().site(call.span());
    Part fresh =
        new Part.Fresh(site, generation, how.directory(), how.mode() == Action.Mode.OWNER_ONLY);
    return parent
        .withParts(Parts.concat(parent.path(), List.of(Part.Slash.FORWARD, fresh)))
        .joinedAt(parent.namedAt(), null)
        .withForm(Text.Form.PLAIN)
        .asLocal();
  }
}
