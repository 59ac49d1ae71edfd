package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Set;

/** The effects that create, open, move or load an entry, or change its permissions. */
record WriteEffects(Run run, Call call, Effect effect) {

  List<Call> apply() {
    return switch (effect.kind()) {
      case TEMP -> new TempEffect(run, call, effect).apply();
      case CREATE -> create();
      case WRITE, OPEN, READ -> List.of(open());
      case REPLACE -> List.of(call.in(replace(path(0), Disk.Creation.BY_WRITING, call.world())));
      case COPY -> List.of(copy());
      case MOVE -> move();
      case CHMOD -> List.of(changeMode(options(1).mode(Action.Mode.OWNER_ONLY)));
      case SET_ACCESS -> List.of(setAccess());
      case LOAD -> List.of(load());
      default -> List.of(execute());
    };
  }

  private Text path(int operand) {
    return Text.from(call.value(effect.operand(operand)));
  }

  private Options options(int operand) {
    return Options.of(run, call.values(effect.operand(operand)));
  }

  private World create(Text path, Disk.Creation how, World world) {
    return run.disk.create(call.frame(), path, how, call.span(), world);
  }

  private World replace(Text path, Disk.Creation how, World world) {
    return run.disk.replace(call.frame(), path, how, call.span(), world);
  }

  private List<Call> create() {
    Text path = path(0);
    if (!path.isTempPath()) {
      return List.of(effect.has("boolean") ? call : call.giving(path));
    }

    boolean exclusive = effect.has("boolean") ? call.isResultUsed() : !effect.has("adopts");
    Disk.Creation how =
        new Disk.Creation(
            effect.has("directory"),
            options(1).mode(Action.Mode.DEFAULT),
            exclusive,
            effect.has("parents"));
    Call made = call.in(create(path, how, call.world()));
    if (!effect.has("boolean")) {
      return List.of(made.giving(path));
    }
    return exclusive
        ? List.of(made.giving(Value.Constant.TRUE), call.giving(Value.Constant.FALSE))
        : List.of(made);
  }

  private Call open() {
    if (call.value(effect.operand(0)) instanceof Value.Handle wrapped) {
      return call.giving(wrapped);
    }
    Text path = path(0);
    boolean stream = effect.has("stream") || effect.kind() == EffectKind.OPEN;
    if (!path.isTempPath()) {
      return call;
    }
    Options options = options(1);
    boolean writes =
        effect.kind() == EffectKind.WRITE
            || (effect.kind() == EffectKind.OPEN
                && (!options.complete()
                    || options.names().stream()
                        .anyMatch(name -> name.startsWith("CREATE") || name.startsWith("rw"))));
    World world = call.world();
    if (writes) {
      // Options that cannot be read say nothing about the mode: they are seldom attributes.
      Action.Mode mode = new Options(options.names(), true).mode(Action.Mode.DEFAULT);
      mode =
          effect.kind() == EffectKind.OPEN
                  && call.arguments().size() > 2
                  && call.arguments().get(1) instanceof Value.Bag
              ? options.mode(mode)
              : mode;
      world =
          create(
              path,
              new Disk.Creation(false, mode, options.has("CREATE_NEW"), effect.has("parents")),
              world);
    } else {
      run.disk.use(path, false, "read here", call.span(), world);
    }
    if (options.has("DELETE_ON_CLOSE") || options.has("OPEN_DELETE")) {
      world = run.disk.release(path.path(), world);
    }
    return call.in(world).giving(stream ? new Value.Handle(path) : writes ? path : Text.UNKNOWN);
  }

  private Call copy() {
    run.disk.use(path(0), false, "read here", call.span(), call.world());
    return call.in(arrive(call.world())).giving(path(1));
  }

  /** The target takes the source's permissions, which only a known temp file has to its owner. */
  private World arrive(World world) {
    Entry source = world.entry(path(0).path());
    boolean ownerOnly = source != null && source.is(Entry.Mark.OWNER_ONLY);
    boolean directory = source != null && source.is(Entry.Mark.DIRECTORY);
    Options options = path(1).isTempPath() ? options(2) : new Options(Set.of(), true);
    boolean overwrites =
        options.has("REPLACE_EXISTING") || options.has("ATOMIC_MOVE") || effect.has("boolean");
    Disk.Creation how =
        new Disk.Creation(
            directory,
            ownerOnly ? Action.Mode.OWNER_ONLY : Action.Mode.DEFAULT,
            !overwrites && options.complete(),
            false);
    return overwrites ? replace(path(1), how, world) : create(path(1), how, world);
  }

  private List<Call> move() {
    Text source = path(0);
    World moved = run.disk.remove(source.path(), "moved away", call.span(), arrive(call.world()));
    if (!effect.has("boolean")) {
      return List.of(call.in(moved).giving(path(1)));
    }
    if (call.site().use() != CallSite.Use.KEPT || !source.isTempPath()) {
      return List.of(call.in(moved));
    }
    World failed = call.world().interrupted(call.span(), "may fail before the cleanup");
    return List.of(
        call.in(moved).giving(Value.Constant.TRUE), call.in(failed).giving(Value.Constant.FALSE));
  }

  /** {@code setReadable(true, true)} takes nothing away; only {@code (false, false)} does. */
  private Call setAccess() {
    if (call.value(effect.operand(2)) != Value.Constant.FALSE
        || !(call.value(effect.operand(1)) instanceof Value.Constant granted)) {
      return call;
    }
    return changeMode(granted == Value.Constant.TRUE ? Action.Mode.WIDE : Action.Mode.OWNER_ONLY);
  }

  private Call changeMode(Action.Mode mode) {
    Text path = path(0);
    Entry entry = call.world().entry(path.path());
    if (!path.isTempPath() || entry == null || mode == Action.Mode.DEFAULT) {
      return call;
    }
    if (mode == Action.Mode.OWNER_ONLY) {
      run.observer.emit(
          path, new Action.Narrowed(), call.span(), "narrowed only here", call.world());
      return call;
    }
    if (entry.is(Entry.Mark.OWNER_ONLY)) {
      run.observer.emit(
          path, new Action.Widened(), call.span(), "opened to other users", call.world());
    }
    return call;
  }

  private Call load() {
    for (Value value : call.values(effect.operands())) {
      List<Text> paths =
          value instanceof Value.Handle stream ? List.of(stream.source()) : Bags.texts(value);
      paths.forEach(path -> loaded(path, "loaded here"));
    }
    Value first = call.value(effect.operand(0));
    return first instanceof Value.Handle ? call.giving(first) : call;
  }

  private void loaded(Text path, String label) {
    if (path.isTempPath()) {
      run.observer.spelled(path, call.span(), call.world());
      // Whoever owns the first directory below the root can swap all that is in it.
      List<List<Part>> prefixes = Parts.prefixes(path.path());
      boolean below =
          path.root() != null
              && prefixes.size() > 2
              && Location.of(path, call.world()).facts().isShared();
      run.observer.emit(
          below ? Texts.at(path, prefixes.get(1)) : path,
          new Action.Loaded(),
          call.span(),
          label,
          call.world());
    }
  }

  private Call execute() {
    List<Text> words =
        call.values(effect.operands()).stream()
            .flatMap(value -> Bags.texts(value).stream())
            .flatMap(text -> CommandLines.words(run, text, call.span()).stream())
            .toList();
    World world = call.world();
    for (int i = 0; i < words.size(); i++) {
      Text word = words.get(i);
      if (CommandLines.runs(words, i)) {
        loaded(word, "run here");
      } else if (CommandLines.removes(words)) {
        world = run.disk.release(word.path(), world);
      } else {
        run.disk.leavesSight(word, call.span(), world);
      }

      for (List<Part> path : world.entriesIn(word)) {
        world =
            world.update(
                path,
                entry ->
                    entry.with(
                        Entry.Mark.MAY_BE_FILLED,
                        entry.isOwed() && entry.is(Entry.Mark.DIRECTORY)));
      }
    }
    return call.in(world);
  }
}
