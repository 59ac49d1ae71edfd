/**
 * The language server. Start at {@code Server}: {@code Endpoints} takes the editor's messages,
 * {@code ScanLoop} scans on one thread, and {@code Diagnostics} and {@code CodeActions} put the
 * result in the protocol's terms.
 */
@Internal
@NullMarked
package io.github.tempaudit.server;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;
