/** From syntax trees to control-flow graphs. Nothing later sees a JavaParser node. */
@Internal
@NullMarked
package io.github.tempaudit.core.ir;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
