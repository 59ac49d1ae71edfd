package io.github.tempaudit.core.names;

import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What stands in for the libraries that are not on the class path.
 *
 * @param types qualified names, which settle an on-demand import
 * @param resultType the type that a type's method or field gives, if that is known
 */
public record AbsentLibraries(
    Set<String> types, BiFunction<String, String, @Nullable String> resultType) {}
