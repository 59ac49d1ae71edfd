package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Gap;
import java.util.stream.Stream;

/**
 * Turns a failure of the analyzer into a gap, so that only one member is skipped and the user can
 * report it.
 */
public final class InternalErrors {
  private InternalErrors() {}

  public static Gap gap(Member member, Throwable failure) {
    String where =
        Stream.of(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("io.github.tempaudit."))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return Gap.at(
        member.span(),
        member
            + " was not analysed because of an internal error ("
            + failure
            + where
            + "); please report it with this line, the method's source and `tempaudit --version`");
  }
}
