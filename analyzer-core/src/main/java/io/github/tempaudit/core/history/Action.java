package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done to a path. */
public sealed interface Action {
  /** The permissions that an entry is given. */
  enum Mode {
    OWNER_ONLY,
    DEFAULT,
    WIDE
  }

  /** The entry is made; {@code exclusive} if that fails where it exists, and the code notices. */
  record Created(boolean directory, Mode mode, boolean exclusive) implements Action {}

  /**
   * An entry that is taken to exist is read, written, or used as a parent.
   *
   * @param asFound whether it is read on a route that has not made it
   */
  record Used(boolean asFound) implements Action {
    public Used() {
      this(false);
    }
  }

  /** The path goes to code that the scan cannot see. */
  record LeftSight(boolean ownerOnlyFile) implements Action {}

  /** The path is returned or kept; {@code exported} if only code outside the scan takes it. */
  record HandedOut(boolean exported) implements Action {}

  /**
   * A public method returns the new entry. A finding about what one caller does with it therefore
   * does not supersede the findings about its creation.
   */
  record Offered() implements Action {}

  /**
   * An entry that a temp API made is deleted and made again, or a {@code sibling} is made whose
   * name is built from its name.
   */
  record Recreated(boolean sibling, Mode mode, boolean exclusive) implements Action {}

  /** An owner-only entry is replaced by one with other permissions. */
  record Replaced() implements Action {}

  /** An owner-only entry is opened up to other users. */
  record Widened() implements Action {}

  /** Other users' access is taken away. */
  record Narrowed() implements Action {}

  /** The entry's owner is looked up. */
  record OwnerChecked(boolean followsLinks) implements Action {}

  /** Code or a serialized object is taken from the path. */
  record Loaded() implements Action {}

  /** A recursive deletion descends into what may be a link. */
  record DeletedThroughLinks() implements Action {}

  /** A hard-coded temp directory, such as "/tmp", is used as a local path. */
  record Spelled() implements Action {}

  /**
   * A value from outside is joined to a temp directory, and the result is used.
   *
   * @param untrusted true for an attacker's text, false for a caller's argument
   * @param source what the value is, such as "an archive entry's name"
   * @param check the best check it passed, which was not good enough
   * @param certain false if the value only ends a name, or may well not be meant as a path
   * @param ways how the value can lead out of the directory
   * @param repeatedAt null for the first join of the value to the directory; for a later join,
   *     where that is
   */
  record Escaped(
      boolean untrusted,
      String source,
      Check check,
      boolean certain,
      List<Exit> ways,
      @Nullable Span repeatedAt)
      implements Action {
    public Escaped(boolean untrusted, String source, Check check, boolean certain) {
      this(untrusted, source, check, certain, List.of(Exit.DOTS), null);
    }

    /** How the value can lead out. */
    public enum Exit {
      /** With {@code ..} components. */
      DOTS,
      /** By being an absolute path. */
      ABSOLUTE,
      /** Through a symbolic link. */
      LINK
    }

    /** Checks that do not suffice. */
    public enum Check {
      NONE,
      STRING_PREFIX,
      LEXICAL
    }
  }

  /**
   * The entry is left on disk.
   *
   * @param certain false if unseen code may remove it
   * @param caller the call that shows the leak, if the place to fix is in the helper that it runs
   */
  record Leaked(Leak leak, boolean directory, boolean certain, Role role, @Nullable Step caller)
      implements Action {
    public Leaked(Leak leak, boolean directory, boolean certain) {
      this(leak, directory, certain, Role.SCRATCH, null);
    }

    /** What the entry is to the code, which decides how it can be deleted. */
    public enum Role {
      /** An ordinary temp entry: none of the other roles applies. */
      SCRATCH,
      /**
       * A helper returns it on one route and a file that must stay on another, so the caller cannot
       * simply delete the result.
       */
      STAND_IN,
      /** Another entry is renamed to its path. */
      RENAME_TARGET,
      /** Unseen code has it, and may go on using it after the call. */
      LENT,
      /** A library's object stands for it, and does not show its path. */
      BEHIND_OBJECT,
      /** The result of the call that makes it is discarded. */
      PATH_DISCARDED
    }

    /** Why the entry stays on disk. */
    public enum Leak {
      NEVER_DELETED,
      ON_SOME_PATH,
      ON_EXCEPTION,
      OVERWRITTEN_IN_LOOP,
      NOT_EMPTY,
      BEHIND_STREAM,
      KEPT_IN_FIELD,
      /** In a field of an object that is returned, and that neither deletes nor shows it. */
      KEPT_IN_RESULT,
      /** Never deleted, after its path was shown to the user. */
      LEFT_FOR_USER,
      /** In a field whose owner deletes it only on some routes. */
      KEPT_BY_OWNER,
      /** In a field, when a failure skips the only call that deletes it. */
      TEARDOWN_SKIPPED,
      /** A request handler returns it, and the framework only sends it. */
      SENT_AS_RESPONSE,
      /** A directory gets a plain delete after unseen code may have filled it. */
      PERHAPS_NOT_EMPTY
    }
  }

  /**
   * A leaked entry comes to hold the only copy of a user's file, and must then survive a failure.
   */
  record OnlyCopy() implements Action {}

  /**
   * The entry's name stays in the JVM's list of what to delete at exit.
   *
   * @param repeats false if this happens once in a process
   * @param deletedSooner whether other code deletes the entry itself before that
   */
  record LeftUntilExit(boolean repeats, boolean deletedSooner) implements Action {
    public LeftUntilExit(boolean repeats) {
      this(repeats, false);
    }
  }

  /** A library keeps the entry under a name that later runs use again. */
  record Reused() implements Action {}

  /** A literal below a shared root goes to unseen code, which may or may not take it as a path. */
  record Quoted() implements Action {}

  /** The entry is removed, or its removal is arranged. */
  record Removed(Way way) implements Action {
    /** How it is removed. */
    public enum Way {
      DELETED,
      WITH_PARENT,
      MOVED,
      AT_EXIT,
      /** A library or a process has taken it over. */
      BY_OWNER
    }
  }

  /** The entry lies in a temp directory, and is deleted if that directory is. */
  record Enclosed() implements Action {}

  /**
   * The entry outlasts the code that made it.
   *
   * @param returned true if it is returned to callers, false if it is stored
   * @param toOwner whether it goes to an object that always deletes it
   */
  record HandedOn(boolean returned, boolean toOwner) implements Action {
    public HandedOn(boolean returned) {
      this(returned, false);
    }
  }

  /** Data goes into the entry. */
  record Written(Stake stake) implements Action {
    /** How sensitive the data is. */
    public enum Stake {
      /** Anyone can have it anyway, as a resource of the program's own jar. */
      PUBLIC,
      UNKNOWN,
      SECRET
    }
  }

  /** The path is shown to the user, or opened in another application. */
  record Shown() implements Action {}

  /** An untrusted name in the path has passed a sufficient check. */
  record Contained() implements Action {}

  /**
   * What a library does to the entry depends on its version.
   *
   * @param earlier which versions act otherwise than the current ones, and how
   * @param inUse true if the class path holds such a version; false if the version is not known
   */
  record Versioned(Affects affects, String earlier, boolean inUse) implements Action {
    /** The verdict that depends on the version. */
    public enum Affects {
      EXPOSURE,
      CLEANUP,
      CONTAINMENT
    }
  }

  /**
   * The analysis loses track of the path.
   *
   * @param detail the limit that was exceeded, the call that was not followed, or the like
   * @param endsDuty whether the code that lost the path may have had to delete it
   */
  record Lost(Cause cause, String detail, boolean endsDuty) implements Action {
    public Lost(Cause cause, String detail) {
      this(cause, detail, true);
    }

    /** Why track was lost, which decides the verdicts that become undecided. */
    public enum Cause {
      /** A limit dropped the path. */
      LIMIT,
      /** A limit made its name unknown. */
      NAME,
      /** A limit may have hidden an untrusted name, its check, or a deletion through links. */
      CHECK,
      /** It goes to a method that is called by reflection. */
      REFLECTION,
      /** It is kept in a field of a class that wraps any value. */
      FIELD,
      /** A function hands it to unseen code. */
      CALLBACK,
      /** No route leads to its creation. */
      NOT_REACHED,
      /** The code around it was skipped, as for a syntax error. */
      NOT_ANALYSED,
      /** A limit hid code that may change who can read or replace the entry. */
      EXPOSURE,
      /** A limit hid code that may make, fill or delete the entry. */
      CLEANUP
    }
  }
}
