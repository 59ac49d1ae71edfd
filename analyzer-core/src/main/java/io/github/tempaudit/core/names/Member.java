package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Modifiers;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part of a project type that may hold code: a method, constructor, block or field. */
public sealed interface Member permits ProjectMethod, ProjectField {
  /** A total order, by place in the source. Generated members may share a place and a name. */
  static Comparator<Member> sourceOrder() {
    return Comparator.comparing(Member::span)
        .thenComparing(Member::name)
        .thenComparing(member -> member.owner().name())
        .thenComparingInt(
            member -> member instanceof ProjectMethod method ? method.parameters().size() : -1);
  }

  ProjectType owner();

  String name();

  Modifiers modifiers();

  /** The whole declaration. */
  Span span();

  /** The body or the initializer. */
  @Nullable Span code();

  /** The identifiers in its code, found without parsing it. */
  Set<String> identifiers();

  /** Whether its code holds one of these identifiers. */
  default boolean mentionsAny(Set<String> words) {
    Set<String> own = identifiers();
    // Collections.disjoint iterates over its second set, so that must be the smaller one.
    return own.size() < words.size()
        ? !Collections.disjoint(words, own)
        : !Collections.disjoint(own, words);
  }

  boolean isStatic();

  /** The identifier by which other code refers to it. */
  default String spelling() {
    return name();
  }

  default boolean isPrivate() {
    return modifiers().has("private");
  }

  /** Whether code outside the scanned tree can use it. */
  default boolean isExported() {
    return modifiers().has("public")
        || modifiers().has("protected")
        || (owner().isInterface() && !isPrivate());
  }
}
