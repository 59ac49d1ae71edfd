package io.github.tempaudit.core.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of word list in the models. The line {@code interpreter sh bash} adds two words to
 * {@link #INTERPRETER}. Each constant says what one word of its list is.
 */
public enum Term {
  /** A program or an option that runs the word after it. */
  INTERPRETER,
  /** A program that runs its command on another machine or in a container. */
  REMOTE_LAUNCHER,
  /** A program that deletes its arguments. */
  REMOVER,
  /** An exception that calls declare and a correct program never meets. */
  NEVER_THROWN,
  /** An exception that shows that the file system has no POSIX permissions. */
  THROWN_WITHOUT_POSIX,
  /** An exception that shows that a path is a real directory. */
  THROWN_BY_DIRECTORY,
  /** A type whose values can be a path. Its rows are tried on a text of unknown type. */
  PATH_TYPE,
  /** A type whose rows are tried on a library's object of unknown type. */
  CONTAINER_TYPE,
  /** A type whose rows are tried on a builder of unknown type. */
  BUILDER_TYPE,
  /** The start of a URI or URL after which a local path follows. */
  SCHEME,
  /** The start of a placeholder, which a closing brace ends. */
  PLACEHOLDER_START,
  /** A pattern for a key that is wrapped in a placeholder; its group is the key. */
  PLACEHOLDER_KEY,
  /** The start of a placeholder's key that stands for random text. */
  PLACEHOLDER_RANDOM,
  /** A property or attribute that holds a private directory. */
  PRIVATE_PROPERTY,
  /** A property that holds the separator of paths. */
  SEPARATOR_PROPERTY,
  /** A pattern for the properties whose values every local user knows. */
  PUBLIC_PROPERTY,
  /** The annotation of a method that runs before each test. */
  TEST_SET_UP,
  /** The name of a method that runs once in a process. */
  ENTRY_POINT,
  /** A supertype or an annotation of classes that run once in a process. */
  COMMAND_TYPE,
  /** A word that, in the name of a file or a variable, says that it holds a secret. */
  SECRET_WORD,
  /** A word in code that may be testing the platform. */
  PLATFORM_WORD,
  /** The name of a modelled method that many other methods share. */
  COMMON_NAME,
  /**
   * An interface whose methods change nothing, such as {@code Comparable}. Unseen code that gets
   * such an object is not taken to call them.
   */
  QUERY_TYPE,
  /** A program that shows its argument to the user. */
  VIEWER,
  /** A type whose values name a file, as opposed to a stream that is copied from. */
  FILE_TYPE,
  /** A pattern for the options and modes with which opening a file may create it. */
  CREATE_OPTION,
  /** An option with which opening fails if the file exists. */
  EXCLUSIVE_OPTION,
  /** An option with which a copy or a move replaces its target. */
  REPLACE_OPTION,
  /** An option with which closing a file deletes it. */
  DELETE_OPTION,
  /** An option with which a call looks at a link itself, and not at its target. */
  NO_FOLLOW_OPTION,
  /** A class of file attributes that does not tell the owner. */
  OWNERLESS_ATTRIBUTES,
  /** An option or a mode that opens a file only for reading, as the source spells it. */
  READ_OPTION,
  /** The name of a method that waits for another process to end. */
  WAITING_METHOD,
  /** A program that deletes, moves or empties a file that it is given. */
  CONSUMING_COMMAND,
  /** A type of open file that can be changed at any position. */
  SEEKABLE_TYPE,
  /** A pattern for the methods that truncate or overwrite a {@link #SEEKABLE_TYPE}. */
  OVERWRITING_METHOD,
  /** A supertype of values that cannot change, and that read no file later. */
  VALUE_TYPE,
  /**
   * A supertype of the containers that are filled before a call returns them, unlike a lazy stream.
   */
  EAGER_TYPE,
  /** A supertype of the streams that only take data. */
  OUTPUT_TYPE,
  /** A pattern for the types whose methods change nothing but their operands. */
  CONTAINED_TYPE,
  /** A pattern for the guessable methods that seldom give the same value twice. */
  WIDE_DRAW,
  /** The name of a guessable method whose arguments, if it has any, bound its value. */
  BOUNDED_DRAW,
  /** The name of a method without arguments that closes its receiver. */
  CLOSING_METHOD,
  /** A supertype of the objects that close the stream they are made from. */
  CLOSEABLE_TYPE,
  /** A pattern for the types whose values are functions. */
  FUNCTION_TYPE,
  /** The start of the name of a method that gives a part of its receiver. */
  GETTER_PREFIX,
  /** An annotation of the methods that a web framework calls for each request. */
  REQUEST_HANDLER,
  /** The start of the imports that only Android code has. */
  ANDROID_PACKAGE,
  /** An annotation that makes a method a test. */
  TEST_ANNOTATION,
  /** The simple name of an annotation that does not tell where a parameter comes from. */
  NEUTRAL_ANNOTATION,
  /** A package whose classes every runtime has. */
  ALWAYS_PRESENT,
  /** A method, after its type and a dot, that finds a class by the name in its first argument. */
  CLASS_LOOKUP;

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Throws IllegalArgumentException if a pattern among them is malformed. */
  List<String> words(String text) {
    List<String> words = List.of(text.strip().split(" +", -1));
    if (holdsPatterns()) {
      words.forEach(Pattern::compile);
    }
    return words;
  }

  boolean holdsPatterns() {
    return switch (this) {
      case PLACEHOLDER_KEY,
          PUBLIC_PROPERTY,
          CREATE_OPTION,
          OVERWRITING_METHOD,
          CONTAINED_TYPE,
          WIDE_DRAW,
          FUNCTION_TYPE ->
          true;
      default -> false;
    };
  }

  static @Nullable Term of(String word) {
    for (Term term : values()) {
      if (term.word.equals(word)) {
        return term;
      }
    }
    return null;
  }
}
