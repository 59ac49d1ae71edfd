/**
 * From paths to decoded text: walking, excludes, encodings and limits. Start at {@code
 * SourceWalker}, which finds the files, and {@code SourceReader}, which decodes one.
 */
@Internal(
    except = {
      Gap.class,
      Progress.class,
      SourceEntry.class,
      SourceFile.class,
      SourceRoot.class,
      Span.class,
      Step.class,
      UsageException.class
    })
@NullMarked
package io.github.tempaudit.core.source;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
