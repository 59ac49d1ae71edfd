// Not @NullMarked: that annotation names ElementType.MODULE, which makes javac warn for Java 8.
// NullAway checks the package all the same.

/**
 * Temp files and directories that are private from the moment they exist and are removed safely.
 *
 * <pre>{@code
 * try (TempDir dir = TempDir.create()) {
 *   render(dir.resolve("page.png"));
 * }
 * String text = Temp.withFile(path -> convert(path));
 * }</pre>
 *
 * <p>Every class is thread-safe. Nothing is ever deleted by the garbage collector.
 */
package io.github.tempaudit.safetemp;
