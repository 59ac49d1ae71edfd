package io.github.tempaudit.core.model;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.names.Version;
import io.github.tempaudit.core.source.UsageException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that is known about APIs and temp directories. Immutable. */
public final class Models {
  public static final Models NONE = new Models(List.of(), Places.NONE, Map.of(), List.of());

  /** A line that a team added to the built-in models, and the rows that it expands to. */
  public record Addition(String origin, String line, List<Row> rows) {}

  private final List<Addition> additions;

  private final List<Row> rows;
  private final Places places;
  private final Map<String, Map<String, List<Row>>> byOwner = new HashMap<>();

  private final Map<Term, List<String>> terms;
  private final List<String> needles;

  private Models(
      List<Row> rows, Places places, Map<Term, List<String>> terms, List<Addition> additions) {
    this.terms = terms;
    this.additions = additions;
    this.rows = rows;
    this.places = places;
    for (Row row : rows) {
      byOwner
          .computeIfAbsent(row.simpleOwner(), owner -> new HashMap<>())
          .computeIfAbsent(row.member(), member -> new ArrayList<>())
          .add(row);
    }
    this.needles = findNeedles();
  }

  /**
   * These models with more lines, whose rows take precedence over earlier ones for the same API.
   *
   * @param origin where the lines came from, for the error if one is malformed
   */
  public Models with(String origin, List<String> lines) {
    if (lines.isEmpty()) {
      return this;
    }
    List<Row> added = new ArrayList<>();
    Places morePlaces = places;
    List<Addition> more = new ArrayList<>(additions);
    Map<Term, List<String>> moreTerms = new HashMap<>(terms);
    for (String written : lines) {
      String line = written.replace('\t', ' ').strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      Places withLine = morePlaces.with(line);
      if (withLine != null) {
        morePlaces = withLine;
        continue;
      }
      try {
        Term term = Term.of(line.substring(0, Math.max(line.indexOf(' '), 0)));
        if (term == null) {
          List<Row> parsed = RowParser.parse(line);
          added.addAll(parsed);
          if (!rows.isEmpty()) {
            more.add(new Addition(origin, line, parsed));
          }
        } else {
          List<String> words = new ArrayList<>(moreTerms.getOrDefault(term, List.of()));
          words.addAll(term.words(line.substring(line.indexOf(' ') + 1)));
          moreTerms.put(term, List.copyOf(words));
        }
      } catch (IllegalArgumentException malformed) {
        throw new UsageException(
            origin + ": bad model `" + line + "`: " + malformed.getMessage(), malformed);
      }
    }
    added.addAll(rows);
    return new Models(List.copyOf(added), morePlaces, Map.copyOf(moreTerms), List.copyOf(more));
  }

  /** Only the rows that a team added. */
  public Models added() {
    int count = additions.stream().mapToInt(addition -> addition.rows().size()).sum();
    return new Models(rows.subList(0, count), Places.NONE, Map.of(), List.of());
  }

  /** These models without some of the built-in rows. */
  public Models without(Predicate<Row> dropped) {
    List<Row> teamRows = added().rows;
    return new Models(
        rows.stream().filter(row -> !dropped.test(row) || teamRows.contains(row)).toList(),
        places,
        terms,
        additions);
  }

  public List<Addition> additions() {
    return additions;
  }

  /** The words that lines of this kind list. */
  public List<String> terms(Term term) {
    return terms.getOrDefault(term, List.of());
  }

  /** Whether lines of this kind list the word, or a pattern that fits it. */
  public boolean lists(Term term, String word) {
    return term.holdsPatterns()
        ? terms(term).stream().anyMatch(word::matches)
        : terms(term).contains(word);
  }

  /** The names of the members, and of the constructed types, whose rows have such an effect. */
  public Set<String> namesWith(Predicate<Effect> wanted) {
    Set<String> names = new HashSet<>();
    for (Row row : rows) {
      for (Effect effect : row.effects()) {
        if (wanted.test(effect)) {
          names.add(row.member().equals(Row.CONSTRUCTOR) ? row.simpleOwner() : row.member());
        }
      }
    }
    return names;
  }

  public List<Row> rows() {
    return rows;
  }

  public Places places() {
    return places;
  }

  /** The qualified names of the rows' owners. */
  public Set<String> types() {
    return rows.stream().map(Row::unshadedOwner).collect(Collectors.toUnmodifiableSet());
  }

  /** The strings to search the sources for: code that contains none of them starts no temp path. */
  public List<String> needles() {
    return needles;
  }

  private List<String> findNeedles() {
    Set<String> all = new TreeSet<>(places.needles().toList());
    for (Row row : rows) {
      for (Effect effect : row.effects()) {
        if (effect.kind().startsPath() || givesTempProperty(effect)) {
          all.add(row.needle());
        }
      }
    }
    terms(Term.PRIVATE_PROPERTY)
        .forEach(key -> all.add(key.substring(Math.max(key.lastIndexOf('.'), 0))));
    return all.stream().filter(needle -> !containsShorterNeedle(needle, all)).toList();
  }

  private static boolean containsShorterNeedle(String needle, Set<String> all) {
    for (String part : all) {
      if (part.length() < needle.length() && needle.contains(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an effect gives the name of a setting that holds a temp directory. */
  private boolean givesTempProperty(Effect effect) {
    return effect.kind() == EffectKind.SAME
        && effect.operand(0) instanceof Ref.Quoted key
        && (places.properties().contains(key.text())
            || terms(Term.PRIVATE_PROPERTY).contains(key.text()));
  }

  /** The row for a call; the nearest supertype's wins, and a named member over {@code *}. */
  public @Nullable Row method(
      Hierarchy hierarchy, Type owner, String name, List<Supplier<Type>> arguments) {
    boolean constructs = name.equals(Target.CONSTRUCTOR);
    String member = constructs ? Row.CONSTRUCTOR : name;
    for (Type type : hierarchy.ancestors(owner)) {
      Row row = firstMatch(type.name(), member, arguments, hierarchy);
      if (row == null && !constructs) {
        row = firstMatch(type.name(), Row.ANY, arguments, hierarchy);
        row = row != null && mayHave(type, name, arguments, hierarchy) ? row : null;
      }
      // Constructors are not inherited, so a supertype's row applies to one only if it is inert,
      // as that for all exceptions is.
      if (row != null && (!constructs || type.name().equals(owner.name()) || isInert(row))) {
        return row;
      }
    }
    return hierarchy.isKnown(owner) ? null : firstMatch(Row.ANY, member, arguments, hierarchy);
  }

  /** The row for a field, or with {@link Row#ANNOTATION} or {@link Row#INSTANCE} for a type. */
  public @Nullable Row field(Type owner, String name) {
    for (String type : List.of(owner.name(), Row.ANY)) {
      for (Row row : rowsFor(type, name)) {
        if (row.parameters() == null && row.isOwnedBy(type)) {
          return row;
        }
      }
    }
    return null;
  }

  /** The type that a method or field of an absent library gives, if its row says. */
  public @Nullable String resultType(String owner, String member) {
    for (String name : List.of(member, Row.ANY)) {
      for (Row row : rowsFor(owner, name)) {
        if (row.isOwnedBy(owner)) {
          return "this".equals(row.returns()) ? owner : row.returns();
        }
      }
    }
    return null;
  }

  /** Whether a row names this very member of the type. */
  public boolean hasMember(String owner, String member) {
    return rowsFor(owner, member).stream().anyMatch(row -> row.isOwnedBy(owner));
  }

  /**
   * Whether the type may have this method. A {@code *} row does not apply to a method that only a
   * subtype declares.
   */
  private static boolean mayHave(
      Type type, String name, List<Supplier<Type>> arguments, Hierarchy hierarchy) {
    return !hierarchy.isFullyKnown(type)
        || hierarchy.method(type, name, arguments).signature() != null;
  }

  private static boolean isInert(Row row) {
    return row.effects().get(0).kind() == EffectKind.INERT;
  }

  private List<Row> rowsFor(String owner, String member) {
    return byOwner
        .getOrDefault(owner.substring(owner.lastIndexOf('.') + 1), Map.of())
        .getOrDefault(member, List.of());
  }

  /**
   * The first row that fits the call and the library's version. If the version is not known, the
   * rows for older versions are passed over, and the result lists their changes as assumed.
   */
  private @Nullable Row firstMatch(
      String owner, String member, List<Supplier<Type>> arguments, Hierarchy hierarchy) {
    List<Change> assumedChanges = new ArrayList<>();
    for (Row row : rowsFor(owner, member)) {
      if (row.isOwnedBy(owner) && row.accepts(arguments, hierarchy)) {
        Change change = row.before();
        if (change != null) {
          Optional<Version> version =
              row.versionOf(change.artifact(), owner, hierarchy.libraries());
          if (version.isEmpty()) {
            assumedChanges.add(change);
          }
          if (version.filter(change::isMissingIn).isEmpty()) {
            continue;
          }
        }
        return row.forOwner(owner).assuming(assumedChanges);
      }
    }
    return null;
  }
}
