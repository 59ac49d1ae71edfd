package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceRoot;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of a {@code ScanRequest}, whose builder says what each means. */
public record Request(
    Rulebook rulebook,
    Path base,
    List<SourceRoot> roots,
    List<String> includes,
    List<String> excludes,
    List<String> select,
    List<String> ignore,
    Supplier<List<Path>> classpath,
    @Nullable Boolean includeTests,
    @Nullable Boolean respectGitignore,
    @Nullable Boolean pedantic,
    @Nullable Boolean failOnSkipped,
    @Nullable Boolean failOnUndecided,
    @Nullable FailOn failOn,
    boolean ignoreSuppressions,
    @Nullable Boolean requireReason,
    @Nullable String since,
    boolean forceExclude,
    @Nullable Path config,
    @Nullable Path baseline,
    boolean useConfig,
    boolean useBaseline,
    boolean parseEverything,
    int threads,
    Progress progress,
    Supplier<List<Rewrite>> rewrites,
    Function<Path, Dialect> dialects) {}
