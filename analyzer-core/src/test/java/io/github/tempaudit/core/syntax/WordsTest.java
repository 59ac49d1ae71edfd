package io.github.tempaudit.core.syntax;

import static io.github.tempaudit.core.syntax.Sources.whole;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void findsNeedlesInCodeAndLiteralsOnly() {
    Span span = whole("new File(\"file:///t\\u006dp\"); /* hidden */ a/**/b // \\u000a c.d");
    assertThat(List.of("new File(", "/tmp\"", "c.d"))
        .allMatch(needle -> Words.containsAny(span, List.of("absent", needle)));
    assertThat(Words.containsAny(span, List.of("hidden", "ab", "a b"))).isFalse();
  }

  @Test
  void listsTheIdentifiersOfTheSpanAlone() {
    Span all = whole("before \\u0061.b(\"c\", 1L, a) /* d */ after");
    Span inner = new Span(all.file(), "before".length(), all.end() - "after".length());
    assertThat(Words.identifiers(inner)).containsExactly("a", "b");
  }
}
