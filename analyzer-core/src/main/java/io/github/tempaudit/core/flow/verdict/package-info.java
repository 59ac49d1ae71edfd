/**
 * Records what happens to temp paths, and decides who must delete each entry (a file or directory).
 * An entry is owed while the code must still delete it. The root is the member that an analysis
 * starts from, and a path's origin is the place in the code that made or named it.
 *
 * <p>Start at {@link Recorder}, which writes one root's events into a {@link RootReport}. When a
 * body ends, {@link Ownership} and {@link Leaks} judge its entries. {@link Doubts} makes the
 * verdicts undecided that skipped code could change. Last, {@link Histories} merges the reports of
 * all roots into the histories that rules read.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
