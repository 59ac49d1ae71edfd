package io.github.tempaudit.core.model;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.UsageException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that is known about APIs and temp directories. Immutable. */
public final class Models {
  public static final Models NONE = new Models(List.of(), Places.NONE);

  private final List<Row> rows;
  private final Places places;
  private final Map<String, List<Row>> byMember = new HashMap<>();

  private Models(List<Row> rows, Places places) {
    this.rows = rows;
    this.places = places;
    for (Row row : rows) {
      byMember.computeIfAbsent(row.member(), member -> new ArrayList<>()).add(row);
    }
  }

  /**
   * These models and more, which win where both speak of one API.
   *
   * @param origin where the lines came from, for the error if one is malformed
   */
  public Models with(String origin, List<String> lines) {
    List<Row> added = new ArrayList<>();
    Places morePlaces = places;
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
        added.add(RowParser.parse(line));
      } catch (IllegalArgumentException malformed) {
        throw new UsageException(
            origin + ": bad model `" + line + "`: " + malformed.getMessage(), malformed);
      }
    }
    added.addAll(rows);
    return new Models(List.copyOf(added), morePlaces);
  }

  public List<Row> rows() {
    return rows;
  }

  public Places places() {
    return places;
  }

  /** The types that rows name in full. */
  public Set<String> types() {
    return rows.stream().map(Row::owner).collect(Collectors.toUnmodifiableSet());
  }

  /** Code that contains none of these starts no temp path. */
  public List<String> needles() {
    Stream<String> ofRows =
        rows.stream()
            .filter(row -> row.effects().stream().anyMatch(e -> e.kind().startsPath()))
            .map(Row::needle);
    Set<String> all = new TreeSet<>(Stream.concat(ofRows, places.needles()).toList());
    return all.stream()
        .filter(
            needle -> all.stream().noneMatch(part -> !part.equals(needle) && needle.contains(part)))
        .toList();
  }

  /** The row for a call; the nearest supertype's wins, and a named member over {@code *}. */
  public @Nullable Row method(
      Hierarchy hierarchy, Type owner, String name, List<Supplier<Type>> arguments) {
    boolean constructs = name.equals(Target.CONSTRUCTOR);
    List<Row> named = rowsFor(constructs ? Row.CONSTRUCTOR : name);
    for (Type type : hierarchy.ancestors(owner)) {
      Row row = first(named, type.name(), arguments, hierarchy);
      if (row == null && !constructs) {
        row = first(rowsFor(Row.ANY), type.name(), arguments, hierarchy);
      }
      // A library's constructors are not inherited; what holds for any exception's still does.
      if (row != null && (!constructs || type.name().equals(owner.name()) || isInert(row))) {
        return row;
      }
    }
    return hierarchy.isKnown(owner) ? null : first(named, Row.ANY, arguments, hierarchy);
  }

  /** The row for a field, or with {@link Row#ANNOTATION} or {@link Row#INSTANCE} for a type. */
  public @Nullable Row field(Type owner, String name) {
    for (Row row : rowsFor(name)) {
      if (row.parameters() == null
          && (row.isOwnedBy(owner.name()) || row.owner().equals(Row.ANY))) {
        return row;
      }
    }
    return null;
  }

  private static boolean isInert(Row row) {
    return row.effects().get(0).kind() == EffectKind.INERT;
  }

  private List<Row> rowsFor(String member) {
    return byMember.getOrDefault(member, List.of());
  }

  private static @Nullable Row first(
      List<Row> rows, String owner, List<Supplier<Type>> arguments, Hierarchy hierarchy) {
    for (Row row : rows) {
      if (row.isOwnedBy(owner) && row.accepts(arguments, hierarchy)) {
        return row;
      }
    }
    return null;
  }
}
