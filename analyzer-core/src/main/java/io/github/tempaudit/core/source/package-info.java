/** From paths to decoded text: walking, excludes, encodings and limits. */
@NullMarked
package io.github.tempaudit.core.source;

import org.jspecify.annotations.NullMarked;
