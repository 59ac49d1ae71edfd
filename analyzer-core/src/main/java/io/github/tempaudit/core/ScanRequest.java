package io.github.tempaudit.core;

import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.scan.Request;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.source.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a front end asks for. A setting that it leaves alone, or sets to null, comes from the
 * configuration file or has its default.
 */
public final class ScanRequest {
  private final Request values;

  private ScanRequest(Builder builder) {
    values =
        new Request(
            builder.rulebook,
            builder.base,
            builder.roots,
            builder.includes,
            builder.excludes,
            builder.select,
            builder.ignore,
            builder.classpath,
            builder.includeTests,
            builder.respectGitignore,
            builder.pedantic,
            builder.failOnSkipped,
            builder.failOnUndecided,
            builder.failOn,
            builder.ignoreSuppressions,
            builder.requireReason,
            builder.since,
            builder.forceExclude,
            builder.config,
            builder.baseline,
            builder.useConfig,
            builder.useBaseline,
            builder.parseEverything,
            builder.threads,
            builder.progress,
            builder.rewrites,
            builder.dialects);
  }

  /** For tempaudit's own modules; the type is internal. */
  public Request values() {
    return values;
  }

  /**
   * Starts a request to scan a directory.
   *
   * @param base where relative paths and globs start, and what files' names are relative to
   */
  public static Builder builder(Rulebook rulebook, Path base) {
    return new Builder(rulebook, base.toAbsolutePath().normalize());
  }

  /** Collects the settings of a request. */
  public static final class Builder {
    private final Rulebook rulebook;
    private final Path base;
    private List<SourceRoot> roots;
    private List<String> includes = List.of();
    private List<String> excludes = List.of();
    private List<String> select = List.of();
    private List<String> ignore = List.of();
    private Supplier<List<Path>> classpath = List::of;
    private @Nullable Boolean includeTests;
    private @Nullable Boolean respectGitignore;
    private @Nullable Boolean pedantic;
    private @Nullable Boolean failOnSkipped;
    private @Nullable Boolean failOnUndecided;
    private @Nullable FailOn failOn;
    private boolean ignoreSuppressions;
    private @Nullable Boolean requireReason;
    private @Nullable String since;
    private boolean forceExclude;
    private @Nullable Path config;
    private @Nullable Path baseline;
    private boolean useConfig = true;
    private boolean useBaseline = true;
    private boolean parseEverything;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = Progress.NONE;
    private Supplier<List<Rewrite>> rewrites = List::of;
    private Function<Path, Dialect> dialects = file -> Dialect.DEFAULT;

    private Builder(Rulebook rulebook, Path base) {
      this.rulebook = rulebook;
      this.base = base;
      this.roots = List.of(new SourceRoot(base, null));
    }

    /**
     * What to scan instead of the base directory. A file is analysed with the rest of its
     * repository, or else of its source root, and the findings that touch it are shown.
     */
    public Builder roots(List<SourceRoot> roots) {
      this.roots = List.copyOf(roots);
      return this;
    }

    /** If there are any, a file must match one of these globs. */
    public Builder includes(List<String> globs) {
      includes = List.copyOf(globs);
      return this;
    }

    /** Globs to leave out, besides those of the configuration. */
    public Builder excludes(List<String> globs) {
      excludes = List.copyOf(globs);
      return this;
    }

    /** If there are any, the only rules to run, whatever the configuration selects or ignores. */
    public Builder select(List<String> rules) {
      select = List.copyOf(rules);
      return this;
    }

    /** Rules to switch off, besides those of the configuration. */
    public Builder ignore(List<String> rules) {
      ignore = List.copyOf(rules);
      return this;
    }

    /** Libraries that help to resolve calls; their code is never run. */
    public Builder classpath(List<Path> entries) {
      List<Path> copy = List.copyOf(entries);
      return classpath(() -> copy);
    }

    /** The same, asked for only after the walk, so that they can be looked up meanwhile. */
    public Builder classpath(Supplier<List<Path>> entries) {
      classpath = entries;
      return this;
    }

    public Builder includeTests(@Nullable Boolean includeTests) {
      this.includeTests = includeTests;
      return this;
    }

    public Builder respectGitignore(@Nullable Boolean respectGitignore) {
      this.respectGitignore = respectGitignore;
      return this;
    }

    public Builder pedantic(@Nullable Boolean pedantic) {
      this.pedantic = pedantic;
      return this;
    }

    public Builder failOnSkipped(@Nullable Boolean failOnSkipped) {
      this.failOnSkipped = failOnSkipped;
      return this;
    }

    /** Whether a temp path with an undecided verdict fails the scan. */
    public Builder failOnUndecided(@Nullable Boolean failOnUndecided) {
      this.failOnUndecided = failOnUndecided;
      return this;
    }

    /** Whether to report what comments and annotations suppress. */
    public Builder ignoreSuppressions(boolean ignoreSuppressions) {
      this.ignoreSuppressions = ignoreSuppressions;
      return this;
    }

    /** Whether a suppression comment counts only if it gives a reason. */
    public Builder requireReason(@Nullable Boolean requireReason) {
      this.requireReason = requireReason;
      return this;
    }

    /** Shows only what is new or worse than at the merge base of HEAD and this git revision. */
    public Builder since(@Nullable String revision) {
      since = revision;
      return this;
    }

    /** Leaves out a named file that is a test, excluded or ignored by git, as a walk would. */
    public Builder forceExclude(boolean forceExclude) {
      this.forceExclude = forceExclude;
      return this;
    }

    public Builder failOn(@Nullable FailOn failOn) {
      this.failOn = failOn;
      return this;
    }

    /** The configuration file to read instead of looking for one. */
    public Builder config(@Nullable Path file) {
      config = file;
      return this;
    }

    /** The baseline to use instead of the configured one, or of looking for one. */
    public Builder baseline(@Nullable Path file) {
      baseline = file;
      return this;
    }

    public Builder useConfig(boolean useConfig) {
      this.useConfig = useConfig;
      return this;
    }

    public Builder useBaseline(boolean useBaseline) {
      this.useBaseline = useBaseline;
      return this;
    }

    /** Analyses every member, to show that choosing among them loses nothing. */
    public Builder parseEverything(boolean parseEverything) {
      this.parseEverything = parseEverything;
      return this;
    }

    public Builder threads(int threads) {
      if (threads < 1) {
        throw new UsageException("the number of threads must be 1 or more, not " + threads);
      }
      this.threads = threads;
      return this;
    }

    public Builder progress(Progress progress) {
      this.progress = progress;
      return this;
    }

    /** The ways to fix findings; asked for only if there is a finding. */
    public Builder rewrites(Supplier<List<Rewrite>> rewrites) {
      this.rewrites = rewrites;
      return this;
    }

    /** What a fix may use, by the path of its file. */
    public Builder dialects(Function<Path, Dialect> dialects) {
      this.dialects = dialects;
      return this;
    }

    public ScanRequest build() {
      return new ScanRequest(this);
    }
  }
}
