/** The configuration file. */
@NullMarked
package io.github.tempaudit.core.config;

import org.jspecify.annotations.NullMarked;
