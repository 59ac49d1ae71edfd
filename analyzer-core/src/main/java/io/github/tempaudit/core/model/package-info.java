/** What APIs do to paths, read from rows of data. */
@NullMarked
package io.github.tempaudit.core.model;

import org.jspecify.annotations.NullMarked;
