/**
 * Lowers the syntax tree of a member to a control-flow graph, so that the engine sees no JavaParser
 * node. A {@code Body} is a list of {@code Block}s, each a run of {@code Op}s on numbered slots
 * that ends in an {@code Exit}.
 *
 * <p>Read {@code Op} and {@code Exit} for what a graph holds. To see how one is built, start at
 * {@code Bodies}, and go on to {@code Lowering}.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.ir;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
