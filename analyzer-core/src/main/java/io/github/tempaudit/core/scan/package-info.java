/**
 * The steps of a scan. Start at {@code Scans}. {@code ScanPlan} lays a request over the
 * configuration, {@code ScanFiles} finds the files, {@code Analysis} checks them, and {@code Scan}
 * decides which findings are shown. {@code Workspace} repeats those steps for an editor.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.scan;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
