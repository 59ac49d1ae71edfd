package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The effects that create, open or move an entry, or change its permissions. */
record WriteEffects(
    Disk disk,
    Recorder recorder,
    Contents contents,
    TempEffect temps,
    LoadEffects loads,
    Evaluator evaluator,
    Hierarchy hierarchy,
    Models models) {
  List<Call> apply(Call call, Effect effect) {
    Text path = call.text(effect.operand(0));
    return switch (effect.kind()) {
      case TEMP -> temps.apply(call, effect);
      case CREATE -> create(call, effect, path);
      case WRITE, OPEN, READ -> List.of(open(call, effect, path));
      case REPLACE -> {
        written(call, effect, path);
        yield List.of(
            call.in(
                disk.replace(call.frame(), path, Creation.BY_WRITING, call.span(), call.world())));
      }
      case COPY -> List.of(copy(call, effect, path));
      case MOVE -> move(call, effect, path);
      case CHMOD ->
          List.of(
              path.isTempPath()
                  ? changeMode(call, path, options(call, effect, 1).mode(Action.Mode.OWNER_ONLY))
                  : call);
      case SET_ACCESS -> List.of(setAccess(call, effect, path));
      case LOAD -> List.of(loads.load(call, effect));
      default -> List.of(loads.run(call, effect));
    };
  }

  private Options options(Call call, Effect effect, int operand) {
    Options options = Options.of(evaluator, call.values(effect.operand(operand)), call.world());
    Text path = call.text(effect.operand(0));
    Part.Lost lost = options.lost();
    if (lost != null && path.isTempPath() && effect.kind() != EffectKind.READ) {
      Span place = Objects.requireNonNullElse(lost.place(), call.span());
      recorder.doubt(path, Action.Lost.Cause.EXPOSURE, lost.limit(), place, call.world());
    }
    return options;
  }

  /** The arguments that are neither the path nor options are the data. */
  private void written(Call call, Effect effect, Text path) {
    List<Value> data =
        new ArrayList<>(call.op().receiver() == Op.NONE ? call.arguments() : call.inputs());
    data.removeAll(call.values(effect, 0));
    contents.written(
        path, data.isEmpty() ? List.of(Text.UNKNOWN) : data, call.span(), call.world());
  }

  private List<Call> create(Call call, Effect effect, Text path) {
    boolean returnsBoolean = effect.has(Flag.BOOLEAN);
    if (!path.isTempPath()) {
      return List.of(returnsBoolean ? call : call.giving(path));
    }
    if (effect.has(Flag.MANAGED)) {
      World world =
          disk.addManaged(
              call.frame(), path, effect.has(Flag.DIRECTORY), call.span(), call.world());
      return List.of(call.in(world).giving(path));
    }
    boolean exclusive = returnsBoolean ? call.isResultUsed() : !effect.has(Flag.ADOPTS);
    Creation how =
        new Creation(
            effect.has(Flag.DIRECTORY),
            options(call, effect, 1).mode(Action.Mode.DEFAULT),
            exclusive,
            effect.has(Flag.PARENTS));
    Call made = call.in(disk.create(call.frame(), path, how, call.span(), call.world()));
    if (!returnsBoolean) {
      return List.of(made.giving(path));
    }
    return exclusive
        ? List.of(made.giving(Value.Constant.TRUE), call.giving(Value.Constant.FALSE))
        : List.of(made);
  }

  private Call open(Call call, Effect effect, Text path) {
    if (call.value(effect.operand(0)) instanceof Value.Handle wrapped) {
      return call.giving(effect.has(Flag.CONTENT) ? new Value.Content(wrapped.source()) : wrapped);
    }
    if (!path.isTempPath()) {
      return call;
    }
    boolean stream = effect.has(Flag.STREAM) || effect.kind() == EffectKind.OPEN;
    Options options = options(call, effect, 1);
    boolean writes =
        effect.kind() == EffectKind.WRITE
            || (effect.kind() == EffectKind.OPEN
                && (!options.complete() || options.has(Term.CREATE_OPTION, models)));
    World world = call.world();
    Entry entry = world.entry(path.path());
    if (options.lost() != null && writes && (entry == null || !entry.is(DiskState.EXISTS))) {
      // Whether the call makes the file, and how, is in the code that was not followed.
      disk.use(path, false, "opened here", call.span(), world);
      recorder.lose(
          path, Action.Lost.Cause.LIMIT, options.lost().limit().excess(), call.span(), world);
    } else if (writes) {
      // Unknown options are seldom permissions, so here they do not count as owner-only.
      Action.Mode mode = new Options(options.names(), true, null).mode(Action.Mode.DEFAULT);
      boolean hasAttributes =
          effect.kind() == EffectKind.OPEN
              && call.arguments().size() > 2
              && Elements.isContainer(call.arguments().get(1), world);
      Creation how =
          new Creation(
              false,
              hasAttributes ? options.mode(mode) : mode,
              options.has(Term.EXCLUSIVE_OPTION, models),
              effect.has(Flag.PARENTS));
      world = disk.create(call.frame(), path, how, call.span(), world);
      if (!stream) {
        written(call.in(world), effect, path);
      }
    } else {
      disk.use(path, false, "read here", call.span(), world);
    }
    if (options.has(Term.DELETE_OPTION, models)) {
      world = disk.release(path, Action.Removed.Way.DELETED, call.span(), world);
    }
    Value data =
        effect.has(Flag.CONTENT) && Location.of(path, world).facts().canBePlanted()
            ? new Value.Content(path)
            : Text.UNKNOWN;
    return call.in(world).giving(stream ? new Value.Handle(path) : writes ? path : data);
  }

  private Call copy(Call call, Effect effect, Text source) {
    disk.use(source, false, "read here", call.span(), call.world());
    // A copy from a stream gives the number of bytes.
    return call.in(createTarget(call, effect, source))
        .giving(isStream(call, effect.operand(0)) ? Text.UNKNOWN : call.text(effect.operand(1)));
  }

  /**
   * Creates the target of a copy or a move. It takes the source's permissions, which count as
   * owner-only only if the source is known to be.
   */
  private World createTarget(Call call, Effect effect, Text from) {
    Text target = call.text(effect.operand(1));
    Entry source = call.world().entry(from.path());
    boolean inherits = !effect.has(Flag.DEFAULT_MODE) && !isStream(call, effect.operand(0));
    boolean ownerOnly =
        inherits
            && (source != null
                ? source.is(DiskState.OWNER_ONLY)
                : call.world().facts().contains(new Fact(Fact.Kind.OWNER_ONLY, from.path())));
    if (!target.isTempPath()) {
      return ownerOnly && effect.kind() == EffectKind.COPY && Branches.nameOf(target, true) != null
          ? call.world().knowing(new Fact(Fact.Kind.OWNER_ONLY, target.path()))
          : call.world();
    }
    Options options = options(call, effect, 2);
    boolean overwrites = options.has(Term.REPLACE_OPTION, models) || effect.has(Flag.BOOLEAN);
    Creation how =
        new Creation(
            source != null && source.is(DiskState.DIRECTORY),
            ownerOnly ? Action.Mode.OWNER_ONLY : Action.Mode.DEFAULT,
            !overwrites && options.complete(),
            false,
            inherits && source == null && !ownerOnly);
    World world =
        overwrites
            ? disk.replace(call.frame(), target, how, call.span(), call.world())
            : disk.create(call.frame(), target, how, call.span(), call.world());
    contents.written(target, List.of(from), call.span(), world);
    return world;
  }

  private boolean isStream(Call call, Ref operand) {
    if (!(operand instanceof Ref.Argument argument)
        || argument.index() >= call.site().argumentTypes().size()) {
      return false;
    }
    Type type = call.site().argumentTypes().get(argument.index()).get();
    return !type.isUnknown()
        ? models.terms(Term.FILE_TYPE).stream().noneMatch(file -> hierarchy.isSubtype(type, file))
        : !call.text(operand).local();
  }

  private List<Call> move(Call call, Effect effect, Text source) {
    recorder.role(call.frame().site(call.span()), Action.Leaked.Role.RENAME_TARGET);
    World moved =
        disk.remove(
            source.path(),
            Action.Removed.Way.MOVED,
            call.span(),
            disk.beforeRemoval(source.path(), call.span(), createTarget(call, effect, source)));
    if (!effect.has(Flag.BOOLEAN)) {
      return List.of(call.in(moved).giving(call.text(effect.operand(1))));
    }
    if (call.site().use() != CallSite.Use.KEPT || !source.isTempPath()) {
      return List.of(call.in(moved));
    }
    World failed = call.world().interrupted(call.span(), "may fail");
    return List.of(
        call.in(moved).giving(Value.Constant.TRUE), call.in(failed).giving(Value.Constant.FALSE));
  }

  /** {@code setReadable(true, true)} takes nothing away; only {@code (false, false)} does. */
  private Call setAccess(Call call, Effect effect, Text path) {
    if (call.value(effect.operand(2)) != Value.Constant.FALSE
        || !(call.value(effect.operand(1)) instanceof Value.Constant granted)) {
      return call;
    }
    return changeMode(
        call, path, granted == Value.Constant.TRUE ? Action.Mode.WIDE : Action.Mode.OWNER_ONLY);
  }

  private Call changeMode(Call call, Text path, Action.Mode mode) {
    Entry entry = call.world().entry(path.path());
    if (path.isTempPath() && entry != null && mode == Action.Mode.OWNER_ONLY) {
      recorder.emit(path, new Action.Narrowed(), call.span(), "narrowed only here", call.world());
    } else if (entry != null && mode == Action.Mode.WIDE && entry.is(DiskState.OWNER_ONLY)) {
      recorder.emit(path, new Action.Widened(), call.span(), "opened to other users", call.world());
    }
    return call;
  }
}
