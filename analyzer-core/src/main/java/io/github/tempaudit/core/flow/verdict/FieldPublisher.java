package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Trait;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Tells other members which temp paths a field leads to. Each path is published with its access
 * path, so a reader gets the object that holds it and no other of that class.
 */
public final class FieldPublisher {
  /** The generation of an entry that was made before the analysed member was called. */
  private static final int INHERITED = -1;

  /** One step from an object to what it holds. */
  private record Edge(Address owner, Stored.Link link) {}

  private final Recorder recorder;
  private final FieldFacts facts;
  private final EffectAnalysis effects;
  private final Set<Code> pathSuppliers = new HashSet<>();

  public FieldPublisher(Recorder recorder, FieldFacts facts, EffectAnalysis effects) {
    this.effects = effects;
    this.recorder = recorder;
    this.facts = facts;
  }

  /** Notes that calling a closure with this code gives a temp path. */
  public void addPathSupplier(Code code) {
    pathSuppliers.add(code);
  }

  public boolean isPathSupplier(Value value) {
    return value instanceof Value.Reference closure && pathSuppliers.contains(closure.code());
  }

  /** Publishes a value that a field has from its declaration. */
  public void declared(ProjectField field, Text value) {
    publish(field, List.of(), value, World.EMPTY);
  }

  /**
   * Publishes what the statics and the objects made elsewhere hold.
   *
   * @return for each entry, the fields under which it was published
   */
  Map<List<Part>, List<ProjectField>> publishHeap(World world) {
    Walk walk = new Walk(world, false);
    for (Address address : world.objects().objects().keySet()) {
      if (address instanceof Address.Global || address instanceof Address.Input) {
        walk.visit(new Value.Reference(address, Type.UNKNOWN, null));
      }
    }
    return walk.holders;
  }

  /** The same for an object that code outside the scan gets, and may hand to any other code. */
  public Map<List<Part>, List<ProjectField>> publishEscaped(Value object, World world) {
    Walk walk = new Walk(world, true);
    walk.visit(object);
    return walk.holders;
  }

  /** Whether a value leads to a temp path that its readers do not know from a field already. */
  boolean leadsToUnpublishedPath(Value value, World world) {
    if (value instanceof Text text && text.isTracked()) {
      return text.isTempPath() || text.has(Part.Key.class);
    }
    Walk walk = new Walk(world, false);
    walk.dryRun = true;
    walk.visit(value);
    return walk.foundUnpublished;
  }

  private final class Walk {
    private final World world;
    private final boolean escaped;
    private final Set<Address> seen = new HashSet<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<List<Part>, List<ProjectField>> holders = new HashMap<>();
    private boolean dryRun;
    private boolean foundUnpublished;

    Walk(World world, boolean escaped) {
      this.world = world;
      this.escaped = escaped;
    }

    void visit(Value held) {
      for (Value value : Lattice.alternatives(held)) {
        if (isPathSupplier(value)
            || (value instanceof Text text && (text.isTempPath() || text.has(Part.Key.class)))) {
          found(value);
        }
        Address address = Address.of(value);
        if (address != null && seen.add(address)) {
          Value.Reference object = value instanceof Value.Reference known ? known : null;
          Type type = object == null ? Type.UNKNOWN : object.type();
          Code code = object == null ? null : object.code();
          world
              .objects()
              .at(address)
              .slots()
              .forEach((slot, next) -> follow(address, new Stored.Link(type, code, slot), next));
        }
      }
    }

    private void follow(Address owner, Stored.Link link, Value next) {
      // The receiver is published on its own, not as what its closures capture.
      if (link.slot() != Slot.Role.OUTER || !next.equals(Text.THIS)) {
        edges.add(new Edge(owner, link));
        visit(next);
        edges.remove(edges.size() - 1);
      }
    }

    /**
     * Publishes a value under the innermost field on its access path that can stand for it. An owed
     * entry is published under every such field, since a deletion through any of them counts.
     */
    private void found(Value value) {
      Text text = Text.from(value);
      List<List<Part>> entries = world.entriesIn(text);
      boolean owed =
          entries.stream().anyMatch(path -> Objects.requireNonNull(world.entry(path)).isOwed());
      boolean published = false;
      for (int i = edges.size() - 1; i >= 0 && (owed || !published); i--) {
        if (edges.get(i).link().slot() instanceof Slot.Field slot) {
          ProjectField field = slot.field();
          List<Stored.Link> below =
              edges.subList(i + 1, edges.size()).stream().map(FieldPublisher::link).toList();
          Address owner = edges.get(i).owner();
          if ((isKnown(field, below, text) && !isOwn(owner, field))
              || (!dryRun
                  && standsFor(field, owner, text, owed)
                  && publish(field, below, value, world))) {
            published = true;
            entries.forEach(p -> holders.computeIfAbsent(p, key -> new ArrayList<>()).add(field));
          }
        }
      }
      foundUnpublished |= !published;
      if (!published && !dryRun && !escaped && !edges.isEmpty()) {
        inGeneralField(text, owed);
      }
    }

    private boolean standsFor(ProjectField field, Address owner, Text text, boolean owed) {
      if (text.has(Part.Key.class) && !(field.isFinal() && isOwn(owner, field))) {
        return false;
      }
      return isOwn(owner, field)
          || ((escaped || owed || !(owner instanceof Address.Allocated))
              && !facts.variesByObject(field));
    }

    private void inGeneralField(Text text, boolean owed) {
      if (edges.get(0).owner() instanceof Address.Input input
          && input.name() instanceof Part.Parameter) {
        recorder.needCallers();
      } else if (edges.get(0).link().slot() instanceof Slot.Field outermost) {
        List<Stored.Link> below = edges.stream().skip(1).map(Edge::link).toList();
        if (!owed && PathEffect.areKnown(effectsOf(outermost.field(), below, text))) {
          unpublished(outermost.field(), below, text, Limit.FIELD_WRITERS, world);
          return;
        }
        Step last = text.trace().last();
        Span place = last == null ? recorder.root().span() : last.span();
        String why = "it is kept in an object whose other users cannot be told apart";
        recorder.lose(text, Action.Lost.Cause.FIELD, why, place, world);
      }
    }
  }

  /** Gives all elements of a container the same position, so that what is published stays small. */
  private static Stored.Link link(Edge edge) {
    Stored.Link link = edge.link();
    return link.slot() instanceof Slot.Element
        ? new Stored.Link(link.type(), link.code(), new Slot.Element(0))
        : link;
  }

  private static boolean isOwn(Address owner, ProjectField field) {
    return field.isStatic()
        || (owner instanceof Address.Input input && input.name() == Part.Receiver.THIS);
  }

  private boolean isKnown(ProjectField field, List<Stored.Link> below, Text text) {
    List<Part> parts = inherited(text.parts());
    for (Stored stored : facts.storedIn(field, field.owner().file())) {
      if (stored.accessPath().size() == below.size()
          && stored.value() instanceof Text known
          && known.parts().equals(parts)) {
        return true;
      }
    }
    return false;
  }

  private boolean publish(ProjectField field, List<Stored.Link> below, Value value, World world) {
    Member root = recorder.root();
    Text text = Containment.withoutCheckedNames(Text.from(value), world);
    if (!field.owner().file().canUse(root.owner().file())) {
      return false;
    }
    boolean tooFar = text.trace().fields() >= Limit.FIELD_HOPS.count();
    if (tooFar || below.size() > Limit.ACCESS_PATH.count()) {
      if (!isKnown(field, below, text)) {
        unpublished(field, below, text, tooFar ? Limit.FIELD_HOPS : Limit.ACCESS_PATH, world);
      }
      return true;
    }
    Map<List<Part>, Entry> entries = new LinkedHashMap<>();
    for (List<Part> prefix : Parts.prefixes(text.path())) {
      Entry entry = world.entry(prefix);
      if (entry != null
          && (entry.is(DiskState.CLAIMED)
              || entry.isOwed()
              || Parts.freshName(prefix) != null
              || (entry.born() == null && entry.holder() != null))) {
        entries.put(inherited(prefix), forReaders(entry, field));
      }
    }
    boolean constant = field.isStatic() && field.isFinal();
    Value kept =
        value instanceof Value.Reference closure
            ? new Value.Reference(
                new Address.Held(Address.Global.STATICS, new Slot.Field(field)),
                closure.type(),
                closure.code())
            : text.withParts(inherited(text.parts()))
                .withTrace(constant ? text.trace().throughConstant() : text.trace().throughField());
    if (root == field || !isKnown(field, below, text) || isMadeHere(text, world)) {
      recorder
          .report()
          .stored
          .computeIfAbsent(field, key -> new LinkedHashSet<>())
          .add(new Stored(below, kept, entries, root == field));
    }
    return true;
  }

  /**
   * Records the doubts for a path that a limit keeps from being published. The field's readers are
   * not analysed with it, so they may do all that the effect analysis allows.
   */
  public void unpublished(
      ProjectField field, List<Stored.Link> below, Text text, Limit limit, World world) {
    new Doubts(text, effectsOf(field, below, text), world).record(recorder, limit, field.span());
  }

  private Set<PathEffect> effectsOf(ProjectField field, List<Stored.Link> below, Text text) {
    return effects.ofUnfollowed(HeldPath.of(text, below).in(field).carrier()).effects();
  }

  /**
   * Whether the member made the path. One that it only read from a field need not be published
   * again.
   */
  private static boolean isMadeHere(Text text, World world) {
    Entry entry = world.entry(text.path());
    return entry != null ? entry.born() != null && entry.isOwed() : !text.trace().endsInField();
  }

  /**
   * The entry as readers of the field get it. It keeps the first field that held it, so that its
   * removal counts for that field.
   */
  private static Entry forReaders(Entry entry, ProjectField field) {
    ProjectField holder = entry.born() == null && entry.holder() != null ? entry.holder() : field;
    Entry kept = Entry.of(null, Entry.Duty.NONE, Trace.EMPTY, entry.origin()).heldBy(holder);
    for (Trait trait :
        List.of(
            DiskState.DIRECTORY, DiskState.OWNER_ONLY, DiskState.CLAIMED, DiskState.CLOSEABLE)) {
      kept = kept.with(trait, entry.is(trait));
    }
    return kept.with(DiskState.EXISTS);
  }

  /** The parts without what has a meaning only in this analysis, such as call contexts. */
  private static List<Part> inherited(List<Part> parts) {
    List<Part> inherited = new ArrayList<>(parts);
    inherited.replaceAll(
        part -> {
          if (part instanceof Part.Fresh fresh) {
            Site site = new Site(fresh.site().span(), null);
            return new Part.Fresh(site, INHERITED, fresh.directory(), fresh.ownerOnly());
          }
          if (part instanceof Part.Pending pending) {
            return new Part.Pending(pending.member(), List.of());
          }
          return part instanceof Part.Opaque || part instanceof Part.Receiver
              ? Part.Unknown.TEXT
              : part;
        });
    return inherited;
  }
}
