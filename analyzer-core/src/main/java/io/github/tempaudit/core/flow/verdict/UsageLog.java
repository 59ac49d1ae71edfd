package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the {@link Usage} of one member's analysis. */
public final class UsageLog {

  /** How a value relates to a temp path. */
  public enum Role {
    PATH,
    /** A path inside that directory. */
    BELOW,
    /** The bare name, or an object that holds the path. */
    HOLDER,
    /** An open stream on the file. */
    STREAM;

    public boolean isPath() {
      return this == PATH || this == BELOW;
    }
  }

  /** A temp path that a value leads to; {@code born} is null if no temp API named it. */
  public record Carried(Usage.Subject subject, Role role, @Nullable Site born) {}

  private static final Usage.Result NO_PATH = new Usage.Result(Set.of(), false, false);

  private final Set<Usage.Touch> touches = new LinkedHashSet<>();
  private final Map<Span, Usage.Result> results = new HashMap<>();
  private final Set<Usage.Link> links = new LinkedHashSet<>();
  private final Set<Usage.Operand> others = new HashSet<>();
  private final Set<Span> explained = new HashSet<>();
  private final Set<Address> shared = new HashSet<>();
  private final Map<Site, Usage.Subject> subjects = new HashMap<>();

  /** Null if no temp path was seen. */
  public @Nullable Usage usage(Member root) {
    return subjects.isEmpty() ? null : new Usage(root, touches, results, links, others);
  }

  /** The temp paths that a value is, spells a part of, or holds. */
  public List<Carried> carried(Value value, World world) {
    if (value instanceof Text text && text.isTracked()) {
      List<Carried> found = new ArrayList<>(1);
      spelledBy(text, null, found);
      return found;
    }
    if ((subjects.isEmpty() && world.indexedEntries().isEmpty()) || !mayHoldPath(value, world)) {
      return List.of();
    }
    List<Carried> found = new ArrayList<>(0);
    // A path in a library's list counts as that path, as in a command line.
    Role held =
        value instanceof Text || (value instanceof Value.Reference object && !isLibrarys(object))
            ? Role.HOLDER
            : null;
    world.reach(
        value,
        reached -> {
          if (reached instanceof Value.Handle stream) {
            spelledBy(stream.source(), Role.STREAM, found);
          } else if (reached instanceof Text text && text.isTracked()) {
            spelledBy(text, held, found);
          }
        });
    return found;
  }

  private static boolean mayHoldPath(Value value, World world) {
    return value instanceof Value.Handle
        || value instanceof Value.OneOf
        || value instanceof Value.Bag
        || !world.objects().objectOf(value).slots().isEmpty();
  }

  private static boolean isLibrarys(Value.Reference object) {
    return object.code() == null && object.type().declared() == null;
  }

  private void spelledBy(Text text, @Nullable Role fixed, List<Carried> found) {
    List<Part> path = text.path();
    int lastSlash = Parts.lastSlash(path);
    for (int i = 0; i < path.size(); i++) {
      if (path.get(i) instanceof Part.Fresh fresh) {
        Role role = i < lastSlash ? Role.BELOW : path.size() == 1 ? Role.HOLDER : Role.PATH;
        found.add(new Carried(subject(fresh.site()), fixed == null ? role : fixed, fresh.site()));
      }
    }
    Span named = text.namedAt();
    if (named != null) {
      Role role = text.root() != null && Parts.prefixes(path).size() > 2 ? Role.BELOW : Role.PATH;
      found.add(0, new Carried(subject(new Site(named, null)), fixed == null ? role : fixed, null));
    }
  }

  private Usage.Subject subject(Site site) {
    return subjects.computeIfAbsent(
        site,
        key -> {
          List<Span> calls = new ArrayList<>();
          for (Site call = key.caller(); call != null; call = call.caller()) {
            calls.add(call.span());
          }
          return new Usage.Subject(key.span(), calls);
        });
  }

  public void touch(
      Carried path, Use use, Member member, Usage.Operand operand, @Nullable String taker) {
    touches.add(new Usage.Touch(path.subject, use, member, operand, taker));
  }

  void lost(Text text, Member root, Span place, World world) {
    Usage.Operand operand = new Usage.Operand(place, Usage.Operand.NONE);
    for (Carried path : carried(text, world)) {
      touch(path, Use.LOSES, root, operand, "code that was not followed");
    }
  }

  /** Notes what an expression gives on one route; {@code path} is null if it is no temp path. */
  public void result(Span place, @Nullable Carried path, boolean isNew, boolean mayBeNull) {
    Usage.Result route =
        path == null && !mayBeNull
            ? NO_PATH
            : new Usage.Result(path == null ? Set.of() : Set.of(path.subject), isNew, mayBeNull);
    results.merge(place, route, Usage.Result::join);
  }

  public void link(Member caller, Span place, Member callee) {
    links.add(new Usage.Link(caller, place, callee));
    explained.add(place);
  }

  /** Notes an operand of a file operation that holds no temp path. */
  public void other(Usage.Operand operand) {
    others.add(operand);
  }

  /** Notes that other code may have the object from now on, with whatever is put into it later. */
  public void share(Value value) {
    if (value instanceof Value.Reference object) {
      shared.add(object.address());
    }
  }

  public boolean isShared(Address object) {
    return shared.contains(object);
  }

  /** Notes that the uses of a call's operands have been recorded. */
  public void explain(Span call) {
    explained.add(call);
  }

  public boolean isExplained(Span call) {
    return explained.contains(call);
  }
}
