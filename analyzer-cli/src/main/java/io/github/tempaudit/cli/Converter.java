package io.github.tempaudit.cli;

import io.github.tempaudit.core.source.UsageException;
import java.util.function.Function;
import picocli.CommandLine;

/**
 * Reads an option's value. It is a class because a lambda that names one of picocli's types keeps
 * that type, whose bytecode is old, out of the launcher's class-data archive.
 */
final class Converter<T> implements CommandLine.ITypeConverter<T> {
  private final Function<String, T> meaning;

  Converter(Function<String, T> meaning) {
    this.meaning = meaning;
  }

  @Override
  public T convert(String text) {
    try {
      return meaning.apply(text);
    } catch (UsageException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }
}
