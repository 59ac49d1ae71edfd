/** Turns findings into edits of the original text, verifies them and writes them. */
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
