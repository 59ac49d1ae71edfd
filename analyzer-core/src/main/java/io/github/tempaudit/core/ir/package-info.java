/** From syntax trees to control-flow graphs. Nothing later sees a JavaParser node. */
@NullMarked
package io.github.tempaudit.core.ir;

import org.jspecify.annotations.NullMarked;
