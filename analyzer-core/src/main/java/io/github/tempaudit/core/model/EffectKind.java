package io.github.tempaudit.core.model;

import java.util.Locale;

/** The vocabulary of the models. docs/models.md gives each word's operands and flags. */
public enum EffectKind {
  SHARED_ROOT(Group.VALUE, "local"),
  PRIVATE_ROOT(Group.VALUE),
  PROPERTY(Group.VALUE),
  VARIABLE(Group.VALUE),
  PLACEHOLDER(Group.VALUE),
  SAME(Group.VALUE, "local", "normalized", "real"),
  JOIN(Group.VALUE, "local", "absolute", "contained"),
  PARENT(Group.VALUE),
  NAME(Group.VALUE),
  RELATIVE(Group.VALUE),
  CONCAT(Group.VALUE),
  APPEND(Group.VALUE),
  FORMAT(Group.VALUE),
  JOIN_WITH(Group.VALUE),
  EDIT(Group.VALUE),
  SYMBOL(Group.VALUE),
  RANDOM(Group.VALUE),
  GUESSABLE(Group.VALUE),
  UNTRUSTED(Group.VALUE, "bean"),
  UNKNOWN(Group.VALUE),
  FILL(Group.VALUE),
  INERT(Group.VALUE),

  COLLECT(Group.COLLECTION, "fixed"),
  ADD(Group.COLLECTION),
  ELEMENT(Group.COLLECTION, "keyed"),
  EACH(Group.COLLECTION, "keep", "filter"),
  CALL(Group.COLLECTION),
  OR_ELSE(Group.COLLECTION),

  PLATFORM(Group.TEST, "posix"),
  STARTS_WITH(Group.TEST, "components"),
  EQUALS(Group.TEST),
  CONTAINS(Group.TEST),
  INDEX_OF(Group.TEST, "last"),
  MATCHES(Group.TEST),
  REQUIRE(Group.TEST),
  IS_ABSOLUTE(Group.TEST),
  IS_EMPTY(Group.TEST),
  EXISTS(Group.TEST, "file", "directory", "negated"),
  LINK_TEST(Group.TEST),
  OWNER_TEST(Group.TEST),

  TEMP(Group.WRITE, "directory", "owner-only", "null-is-shared", "managed", "enclosed"),
  CREATE(Group.WRITE, "directory", "parents", "adopts", "boolean"),
  WRITE(Group.WRITE, "parents", "stream"),
  OPEN(Group.WRITE),
  READ(Group.WRITE, "stream"),
  REPLACE(Group.WRITE),
  COPY(Group.WRITE),
  MOVE(Group.WRITE, "boolean"),
  CHMOD(Group.WRITE),
  SET_ACCESS(Group.WRITE),
  LOAD(Group.WRITE),
  RUN(Group.WRITE),

  DELETE(Group.REMOVAL, "tree", "contents", "at-exit", "existing"),
  KEEP(Group.REMOVAL),
  LIST(Group.REMOVAL, "names"),
  WALK(Group.REMOVAL);

  /** Which part of the analysis carries an effect out. */
  public enum Group {
    VALUE,
    COLLECTION,
    TEST,
    WRITE,
    REMOVAL
  }

  private final Group group;
  private final String flags;

  EffectKind(Group group, String... flags) {
    this.group = group;
    this.flags = String.join(" ", flags);
  }

  public Group group() {
    return group;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean allows(String flag) {
    return !flag.isEmpty() && (" " + flags + " ").contains(" " + flag + " ");
  }

  /** Whether a temp path can start here, so that code which mentions the API must be analysed. */
  boolean startsPath() {
    return this == SHARED_ROOT || this == PRIVATE_ROOT || this == TEMP;
  }
}
