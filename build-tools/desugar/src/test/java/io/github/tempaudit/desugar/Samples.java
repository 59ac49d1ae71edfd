package io.github.tempaudit.desugar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Uses each kind of lambda and of record component, and lists what they give. */
@SuppressWarnings("UnnecessaryLambda") // The lambdas are what is tested.
public final class Samples implements Supplier<List<Object>> {
  private record Empty() {}

  private record Each(
      boolean flag,
      byte small,
      char letter,
      short number,
      long big,
      float ratio,
      double real,
      String text) {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }
  }

  private static class Base {
    Supplier<String> label() {
      return () -> "base " + getClass().getSimpleName();
    }
  }

  /** Its lambda's body has the same name as the one that it inherits. */
  private static final class Derived extends Base {
    @Override
    Supplier<String> label() {
      return () -> "derived from " + super.label().get();
    }
  }

  private final List<Object> results = new ArrayList<>();

  @Override
  public List<Object> get() {
    targets(7L, 0.5, "captured");
    conversions();
    records();
    return results;
  }

  private void targets(long wide, double real, String text) {
    Supplier<String> capturing = () -> wide + text + real + results.size();
    Function<String, StringBuilder> constructor = StringBuilder::new;
    IntFunction<int[]> array = int[]::new;
    Function<CharSequence, Integer> ofInterface = CharSequence::length;
    Supplier<String> bound = text::strip;
    Greeter greeter = () -> text;
    Supplier<String> serializable = (Supplier<String> & Serializable) () -> text;
    Consumer<Object> dropsResult = results::add;
    dropsResult.accept(capturing.get());
    results.addAll(
        List.of(
            constructor.apply("ab").reverse().toString(),
            array.apply(3).length,
            ofInterface.apply(text),
            bound.get(),
            greeter.greeting().get(),
            new Derived().label().get(),
            serializable instanceof Serializable));
  }

  private void conversions() {
    Function<Integer, Long> unboxesAndWidens = Samples::twice;
    Function<Character, Long> fromCharacter = Samples::twice;
    IntFunction<Object> widensAndBoxes = Samples::twice;
    LongUnaryOperator boxesAndUnboxes = Samples::same;
    ToDoubleFunction<String> widensResult = String::length;
    ToIntFunction<Character> widensCharacter = Character::charValue;
    Predicate<Boolean> unboxesBoolean = Samples::same;
    results.addAll(
        List.of(
            unboxesAndWidens.apply(4),
            fromCharacter.apply('a'),
            widensAndBoxes.apply(5),
            boxesAndUnboxes.applyAsLong(1L << 40),
            widensResult.applyAsDouble("abc"),
            widensCharacter.applyAsInt('b'),
            unboxesBoolean.test(true)));
  }

  private static long twice(long number) {
    return 2 * number;
  }

  private static <T> T same(T value) {
    return value;
  }

  private void records() {
    List<Object> values = new ArrayList<>(List.of(new Empty(), new Empty(), "other"));
    // Each differs from the first in one component, apart from the last.
    for (int i = 0; i < 10; i++) {
      values.add(
          new Each(
              i == 1,
              (byte) (i == 2 ? -1 : 1),
              i == 3 ? 'x' : 'y',
              (short) (i == 4 ? -2 : 2),
              i == 5 ? 1L << 40 : 0,
              i == 6 ? -0f : 0f,
              i == 7 ? 1 : Double.NaN,
              i == 8 ? null : "text"));
    }
    for (Object one : values) {
      results.add(one.hashCode());
      results.add(one.toString());
      results.add(Objects.equals(one, null));
      values.forEach(other -> results.add(one.equals(other)));
    }
  }
}
