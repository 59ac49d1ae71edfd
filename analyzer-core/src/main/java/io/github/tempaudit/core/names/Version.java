package io.github.tempaudit.core.names;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The numbers that a library's version starts with. An ending such as "-jre" is left out. */
public record Version(List<Integer> numbers) {
  private static final Pattern NUMBERS = Pattern.compile("\\d{1,9}+(\\.\\d{1,9}+){0,8}+");

  /** Empty if the text does not start with a number. */
  public static Optional<Version> parse(String text) {
    Matcher found = NUMBERS.matcher(text);
    return found.lookingAt()
        ? Optional.of(
            new Version(Stream.of(found.group().split("\\.", -1)).map(Integer::valueOf).toList()))
        : Optional.empty();
  }

  public boolean isBefore(Version other) {
    int at = firstDifference(other);
    return at < other.numbers.size() && number(at) < other.number(at);
  }

  /** Whether the two agree in all but the other's last number, as 2.7.1 does with 2.7.9. */
  public boolean isInReleaseLineOf(Version other) {
    return firstDifference(other) >= other.numbers.size() - 1;
  }

  private int firstDifference(Version other) {
    int at = 0;
    while (at < other.numbers.size() && number(at) == other.number(at)) {
      at++;
    }
    return at;
  }

  private int number(int index) {
    return index < numbers.size() ? numbers.get(index) : 0;
  }

  @Override
  public String toString() {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining("."));
  }
}
