package io.github.tempaudit.core.model;

import java.util.List;
import java.util.Locale;

/** The vocabulary of the models. docs/internals/models.md gives each word's operands and flags. */
public enum EffectKind {
  SHARED_ROOT(Group.VALUE, Flag.LOCAL),
  PRIVATE_ROOT(Group.VALUE),
  PROPERTY(Group.VALUE),
  VARIABLE(Group.VALUE),
  PLACEHOLDER(Group.VALUE),
  SAME(Group.VALUE, Flag.LOCAL, Flag.NORMALIZED, Flag.REAL, Flag.CONTAINED),
  JOIN(Group.VALUE, Flag.LOCAL, Flag.ABSOLUTE, Flag.CONTAINED),
  PARENT(Group.VALUE),
  NAME(Group.VALUE),
  RELATIVE(Group.VALUE),
  CONCAT(Group.VALUE),
  APPEND(Group.VALUE),
  FORMAT(Group.VALUE),
  JOIN_WITH(Group.VALUE),
  EDIT(Group.VALUE, Flag.CUT, Flag.LAST, Flag.ANY),
  SYMBOL(Group.VALUE),
  RANDOM(Group.VALUE),
  GUESSABLE(Group.VALUE),
  UNTRUSTED(Group.VALUE, Flag.BEAN),
  UNKNOWN(Group.VALUE),
  FILL(Group.VALUE),
  INERT(Group.VALUE, Flag.PRINTS, Flag.SILENT),
  COLLECT(Group.COLLECTION, Flag.FIXED, Flag.WHOLE, Flag.PAIRS),
  ADD(Group.COLLECTION, Flag.WHOLE, Flag.ONLY, Flag.FIRST, Flag.ANY),
  ELEMENT(Group.COLLECTION, Flag.KEYED, Flag.FIRST, Flag.LAST, Flag.REMOVE),
  EACH(
      Group.COLLECTION,
      Flag.KEEP,
      Flag.FILTER,
      Flag.WHOLE,
      Flag.PAIRS,
      Flag.ASYNC,
      Flag.ON_SUCCESS),
  CALL(Group.COLLECTION, Flag.ASYNC),
  OR_ELSE(Group.COLLECTION),
  PLATFORM(Group.TEST, Flag.POSIX),
  STARTS_WITH(Group.TEST, Flag.COMPONENTS),
  EQUALS(Group.TEST),
  CONTAINS(Group.TEST, Flag.ANY, Flag.CHARACTERS),
  INDEX_OF(Group.TEST, Flag.LAST),
  MATCHES(Group.TEST),
  REQUIRE(Group.TEST),
  IS_ABSOLUTE(Group.TEST),
  IS_EMPTY(Group.TEST),
  EXISTS(Group.TEST, Flag.FILE, Flag.DIRECTORY, Flag.NEGATED),
  LINK_TEST(Group.TEST),
  OWNER_TEST(Group.TEST),
  TEMP(
      Group.WRITE,
      Flag.DIRECTORY,
      Flag.OWNER_ONLY,
      Flag.NULL_IS_SHARED,
      Flag.MANAGED,
      Flag.ENCLOSED,
      Flag.CLOSEABLE,
      Flag.LASTING,
      Flag.REUSED),
  CREATE(Group.WRITE, Flag.DIRECTORY, Flag.PARENTS, Flag.ADOPTS, Flag.BOOLEAN, Flag.MANAGED),
  WRITE(Group.WRITE, Flag.PARENTS, Flag.STREAM, Flag.REDIRECT),
  OPEN(Group.WRITE),
  READ(Group.WRITE, Flag.STREAM, Flag.CONTENT, Flag.REDIRECT),
  REPLACE(Group.WRITE),
  COPY(Group.WRITE, Flag.DEFAULT_MODE),
  MOVE(Group.WRITE, Flag.BOOLEAN),
  CHMOD(Group.WRITE),
  SET_ACCESS(Group.WRITE),
  LOAD(Group.WRITE),
  RUN(Group.WRITE),
  DELETE(
      Group.REMOVAL,
      Flag.TREE,
      Flag.CONTENTS,
      Flag.AT_EXIT,
      Flag.EXISTING,
      Flag.FOLLOWS,
      Flag.FOLLOWS_TOP,
      Flag.FILE),
  KEEP(Group.REMOVAL),
  LIST(Group.REMOVAL, Flag.NAMES),
  WALK(Group.REMOVAL, Flag.BELOW),
  EXPAND(Group.VALUE),
  BUILDER(Group.VALUE),

  SETTINGS(Group.VALUE),
  SECRET(Group.VALUE),
  PUBLIC(Group.VALUE),
  SHOW(Group.VALUE),
  REFLECT(Group.VALUE),
  ADD_TO(Group.COLLECTION, Flag.WHOLE, Flag.ONLY, Flag.FIRST, Flag.ANY),
  PUT(Group.COLLECTION, Flag.IF_ABSENT),
  KEYS(Group.COLLECTION),
  ENTRIES(Group.COLLECTION),
  GATHER(Group.COLLECTION),
  LATER(Group.COLLECTION),
  COMPOSE(Group.COLLECTION, Flag.KEEP, Flag.ALL, Flag.ANY, Flag.NEGATED),
  CLOSE(Group.COLLECTION),
  NOT(Group.TEST),
  ENDS_WITH(Group.TEST),
  IS_NULL(Group.TEST),
  LEND(Group.VALUE),
  PUBLISH(Group.VALUE),
  LATCH(Group.TEST, Flag.NEGATED),
  INSPECT(Group.TEST);

  /** Which part of the analysis carries an effect out. */
  public enum Group {
    VALUE,
    COLLECTION,
    TEST,
    WRITE,
    REMOVAL
  }

  private final Group group;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Flag> flags;

  EffectKind(Group group, Flag... flags) {
    this.group = group;
    this.flags = List.of(flags);
  }

  public Group group() {
    return group;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean allows(String word) {
    for (Flag flag : flags) {
      if (flag.word().equals(word)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a temp path can start here, so that code which mentions the API must be analysed. */
  public boolean startsPath() {
    return this == SHARED_ROOT || this == PRIVATE_ROOT || this == TEMP || this == EXPAND;
  }
}
