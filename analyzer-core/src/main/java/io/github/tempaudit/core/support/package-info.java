/** Small tools for the stages that face the user. Not part of the stable API. */
@NullMarked
package io.github.tempaudit.core.support;

import org.jspecify.annotations.NullMarked;
