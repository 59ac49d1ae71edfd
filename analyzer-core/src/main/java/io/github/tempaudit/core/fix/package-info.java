/**
 * Turns findings into edits of the original text, verifies them and writes them.
 *
 * <p>Start with {@code Rewrite}, which reads one member's {@code Code} and writes edits into a
 * {@code Draft}. {@code Proposals} collects the resulting fixes for a scan, {@code Fixer} applies
 * them in memory and checks them by scanning again, and {@code Revision} writes a file.
 */
@Internal(
    except = {
      Dialect.class,
      Edit.class,
      Fix.class,
      Fixer.Mended.class,
      Revision.class,
      Rewrite.class
    })
@NullMarked
package io.github.tempaudit.core.fix;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
