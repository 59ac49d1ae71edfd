package io.github.tempaudit.gradle;

import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/**
 * The {@code tempaudit} block of a build script. What it leaves unset comes from tempaudit.toml,
 * and {@code -Ptempaudit.NAME=VALUE} overrides both.
 */
public interface TempauditExtension {
  /** Skips the tasks. Set in a subproject, it leaves that project out. */
  Property<Boolean> getSkip();

  /** Scans tests, benchmarks and examples too. */
  Property<Boolean> getIncludeTests();

  /** Scans the sources that were generated into a build directory too. */
  Property<Boolean> getIncludeGenerated();

  /** Globs. If there are any, a file must match one. */
  ListProperty<String> getIncludes();

  /** Globs to leave out, besides those of tempaudit.toml. */
  ListProperty<String> getExcludes();

  /** The ids of the only rules to run. */
  ListProperty<String> getSelect();

  /** The ids of rules to switch off, besides those of tempaudit.toml. */
  ListProperty<String> getIgnore();

  /** Adds low-confidence findings, and reports unused suppressions. */
  Property<Boolean> getPedantic();

  /** Includes what comments and annotations suppress. */
  Property<Boolean> getIgnoreSuppressions();

  /** A suppression comment counts only if it gives a reason. */
  Property<Boolean> getRequireReason();

  /** The file of accepted findings. */
  RegularFileProperty getBaseline();

  /** The configuration file. */
  RegularFileProperty getConfig();

  /** Whether violations fail the build. Default: true. */
  Property<Boolean> getFailOnViolation();

  /** The lowest level that is a violation: error, warning (default), note or none. */
  Property<String> getFailOn();

  /** How many violations the build may have. Default: 0. */
  Property<Integer> getMaxAllowedViolations();

  /** Fails if a file that may matter could not be analysed in full. */
  Property<Boolean> getFailOnSkipped();

  /** Fails if a temp path has an undecided verdict. */
  Property<Boolean> getFailOnUndecided();

  /** A git revision. Shows only what is new or worse than at the merge base with it. */
  Property<String> getSince();

  /** The format of one more report of tempauditCheck. */
  Property<String> getFormat();

  /** Where that report goes. */
  RegularFileProperty getOutputFile();

  /** A name that tells this SARIF run from others of the same commit. */
  Property<String> getCategory();

  /** Has tempauditFix also apply fixes that may change more than the flaw. */
  Property<Boolean> getUnsafe();

  /** What fixes are written with: safe-temp or jdk. */
  Property<String> getUse();

  /** Has tempauditFix write a patch there, and leave the sources alone. */
  RegularFileProperty getPatchFile();

  /** Has tempauditFix fix the findings in the baseline too. */
  Property<Boolean> getIncludeBaselined();

  /** Has tempauditInventory list only the paths with an undecided verdict. */
  Property<Boolean> getUndecided();

  /** The format of one more report of tempauditInventory. */
  Property<String> getInventoryFormat();

  /** Where that report goes. */
  RegularFileProperty getInventoryFile();

  /** The format of one more report of tempauditDependencies. */
  Property<String> getDependenciesFormat();

  /** Where that report goes. */
  RegularFileProperty getDependenciesFile();

  /** The most memory that the scan may take, such as "4g". Default: that of a JVM. */
  Property<String> getMaxHeapSize();
}
