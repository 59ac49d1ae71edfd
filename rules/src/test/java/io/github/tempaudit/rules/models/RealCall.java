package io.github.tempaudit.rules.models;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.TransformerException;

/**
 * One way to call an API that a row speaks of.
 *
 * @param off the arguments that are false, null or an empty list of options
 */
record RealCall(Row row, Executable member, Set<Integer> off) {
  static final int RECEIVER = -1;

  /**
   * What came of a call.
   *
   * @param visited the paths that a callback was given
   */
  record Outcome(Object result, Throwable thrown, List<Path> visited) {
    boolean succeeded() {
      return thrown == null && !Boolean.FALSE.equals(result);
    }
  }

  /** Each overload that the row is the first to fit, with each setting of its switches. */
  static List<RealCall> of(Row row, List<Row> all) {
    Class<?> owner = RealApis.load(RealApis.ownerName(row)).orElse(null);
    if (owner == null || row.parameters() == null) {
      return List.of();
    }
    List<Row> rivals =
        all.stream()
            .filter(other -> other.owner().equals(row.owner()) && other.parameters() != null)
            .filter(other -> other.member().equals(row.member()))
            .takeWhile(other -> !other.equals(row))
            .toList();
    return RealApis.overloads(row, owner).stream()
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .filter(member -> fitsAsDeclared(row, member))
        .filter(member -> rivals.stream().noneMatch(rival -> fitsAsDeclared(rival, member)))
        .flatMap(member -> settings(row, member).map(off -> new RealCall(row, member, off)))
        .toList();
  }

  /** Whether a row fits the call that gives one argument for each parameter, varargs included. */
  private static boolean fitsAsDeclared(Row row, Executable member) {
    List<String> written = row.parameters();
    return RealApis.fits(member, written)
        && (written.contains(Row.ANY_MORE) || written.size() == member.getParameterCount());
  }

  private static Stream<Set<Integer>> settings(Row row, Executable member) {
    List<Integer> switches =
        IntStream.range(0, member.getParameterCount())
            .filter(i -> Samples.isSwitch(member.getParameterTypes()[i]) || mayBeNull(row, i))
            .boxed()
            .toList();
    return IntStream.range(0, 1 << switches.size())
        .mapToObj(
            bits ->
                switches.stream()
                    .filter(index -> (bits >> switches.indexOf(index) & 1) == 1)
                    .collect(Collectors.toSet()));
  }

  private static boolean mayBeNull(Row row, int index) {
    Ref argument = new Ref.Argument(index, false);
    return row.effects().stream()
        .anyMatch(
            effect ->
                (effect.condition() instanceof Effect.Condition.Truthy test
                        && test.operand().equals(argument))
                    || (effect.has(Flag.NULL_IS_SHARED) && effect.operand(0).equals(argument)));
  }

  /** The row's effects whose conditions this call meets. */
  List<Effect> effects() {
    return row.effects().stream().filter(this::meets).toList();
  }

  List<EffectKind> kinds() {
    return effects().stream().map(Effect::kind).toList();
  }

  private boolean meets(Effect effect) {
    if (effect.condition() instanceof Effect.Condition.Truthy test) {
      return test.wanted() == isOn(test.operand());
    }
    return !(effect.condition() instanceof Effect.Condition.HasClass test)
        || test.wanted()
            == RealApis.load(member.getDeclaringClass().getPackageName() + "." + test.name())
                .isPresent();
  }

  boolean isOn(Ref operand) {
    return operand instanceof Ref.Argument at
        && at.index() < member.getParameterCount()
        && !off.contains(at.index());
  }

  /** Whether an operand of options holds the one that {@link Samples} gives such an argument. */
  boolean hasOption(Ref operand, String option) {
    if (operand instanceof Ref.Argument at) {
      int end = at.andRest() ? member.getParameterCount() : at.index() + 1;
      return IntStream.range(at.index(), Math.min(end, member.getParameterCount()))
          .anyMatch(
              i ->
                  !off.contains(i) && option.equals(Samples.option(member.getParameterTypes()[i])));
    }
    return operand.equals(new Ref.Quoted(option));
  }

  /** The position of an operand that is {@code this} or an argument. */
  static int position(Ref operand) {
    return operand instanceof Ref.Argument at ? at.index() : RECEIVER;
  }

  /** Whether this overload takes a path there, and not a stream or the like. */
  boolean takesPath(Ref operand) {
    if (operand instanceof Ref.Argument at) {
      return isOn(at) && Samples.spellsPath(member.getParameterTypes()[at.index()]);
    }
    return operand instanceof Ref.Receiver
        && List.of(File.class, Path.class).contains(member.getDeclaringClass());
  }

  boolean hasReceiverAtHand() {
    return !needsReceiver()
        || takesPath(new Ref.Receiver())
        || Samples.isAtHand(member.getDeclaringClass());
  }

  private boolean needsReceiver() {
    return member instanceof Method && !Modifier.isStatic(member.getModifiers());
  }

  /**
   * Calls the API, and then uses and closes what it opened.
   *
   * @param given values by position; a {@link Path} is spelt as the parameter needs it
   */
  Outcome with(Map<Integer, ?> given) throws Exception {
    Samples samples = new Samples();
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < member.getParameterCount(); i++) {
      Class<?> type = member.getParameterTypes()[i];
      arguments.add(
          given.containsKey(i)
              ? Samples.as(type, given.get(i))
              : off.contains(i) ? Samples.off(type) : samples.argument(member, i));
    }
    Class<?> owner = member.getDeclaringClass();
    Object receiver =
        given.containsKey(RECEIVER)
            ? Samples.as(owner, given.get(RECEIVER))
            : needsReceiver() ? samples.of(owner) : null;
    try {
      Object result =
          member instanceof Method method
              ? method.invoke(receiver, arguments.toArray())
              : ((Constructor<?>) member).newInstance(arguments.toArray());
      return new Outcome(Results.finish(result), null, samples.visited());
    } catch (InvocationTargetException failure) {
      return new Outcome(null, failure.getCause(), samples.visited());
    } catch (IOException
        | TransformerException
        | CompletionException
        | UncheckedIOException failure) {
      return new Outcome(null, failure, samples.visited());
    }
  }

  @Override
  public String toString() {
    Class<?>[] types = member.getParameterTypes();
    return IntStream.range(0, types.length)
        .mapToObj(i -> types[i].getSimpleName() + (off.contains(i) ? " off" : ""))
        .collect(Collectors.joining(", ", row.owner() + "#" + row.member() + "(", ")"));
  }
}
