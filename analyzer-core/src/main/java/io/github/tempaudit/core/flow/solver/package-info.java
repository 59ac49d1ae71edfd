/**
 * Analyses one member, the <em>root</em>: it runs the member's graph to a fixed point, and follows
 * the calls that matter while its budget lasts.
 *
 * <p>Start reading at {@code Solver}, which connects the parts. {@code Interpreter} runs a body and
 * {@code Dispatch} a call. {@code Relevance} and {@code BudgetPolicy} decide whether a call is
 * followed, by {@code Invocations}, or skipped, by {@code CutOffs}.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
