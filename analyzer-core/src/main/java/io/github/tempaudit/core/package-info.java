/** The entry point that every front end calls. */
@Internal(except = {TempAudit.class, ScanRequest.class, ScanResult.class, FixResult.class})
@NullMarked
package io.github.tempaudit.core;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
