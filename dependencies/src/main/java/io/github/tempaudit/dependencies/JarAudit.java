package io.github.tempaudit.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.check.Rule;
import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Puts the part of a jar that can matter through the engine and the rules, as Java source. */
final class JarAudit {
  private final Rulebook rulebook;
  private final Checker.Options options;
  private final Classes classPath;
  private final Screening screening;

  /**
   * What a jar holds.
   *
   * @param decompiled the number of top-level classes
   */
  record Result(int classes, int decompiled, List<Flaw> flaws, List<Gap> gaps) {}

  JarAudit(Rulebook rulebook, Checker.Options options, Classes classPath) {
    this.rulebook =
        new Rulebook(rulebook.rules(), rulebook.models().without(JarAudit::standsInForASpool));
    this.options = options;
    this.classPath = classPath;
    screening = new Screening(this.rulebook.models().needles());
  }

  /** Such a row says what an object will do with files later on, which its own jar shows. */
  private static boolean standsInForASpool(Row row) {
    return row.member().equals(Row.CONSTRUCTOR)
        && row.effects().stream().anyMatch(effect -> effect.has(Flag.MANAGED));
  }

  Result audit(Jar jar) {
    Screening.Result screened = screening.screen(jar);
    List<Gap> gaps = new ArrayList<>(screened.gaps());
    if (screened.seeds().isEmpty()) {
      return new Result(screened.classes(), 0, List.of(), gaps);
    }
    Slice slice = new Slice(jar, screened);
    List<SourceEntry> sources = decompile(jar, slice, gaps);
    // Only the jars that the slice uses, since the engine lists every jar that it is given.
    List<Path> used =
        Stream.concat(
                Stream.of(jar),
                slice
                    .usedMembers()
                    .map(Ref::owner)
                    .distinct()
                    .flatMap(name -> classPath.home(name).stream()))
            .map(one -> one.file)
            .distinct()
            .toList();
    Checker.Result checked =
        Checker.check(
            sources,
            rulebook,
            new Checker.Options(options.rules(), options.pedantic(), used, 1, false),
            Progress.NONE);
    gaps.addAll(slice.gaps());
    checked
        .gaps()
        .forEach(
            gap ->
                gaps.add(
                    new Gap(gap.file(), gap.line(), "its decompiled text could not be analysed")));
    Set<Span> onDisk =
        checked.histories().stream()
            .flatMap(history -> history.events().stream())
            .filter(event -> touchesDisk(event.action()))
            .map(event -> event.step().span())
            .collect(Collectors.toSet());
    List<Flaw> flaws = new ArrayList<>();
    for (Finding finding : checked.findings()) {
      Function<Step, List<Ref>> methods = step -> methodsAt(step.span(), checked.project(), slice);
      List<Ref> primary = methods.apply(finding.primary());
      if (primary.isEmpty()) {
        gaps.add(
            Gap.at(
                finding.primary().span(),
                "a " + finding.rule() + " finding here could not be traced to a compiled method"));
      } else {
        flaws.add(
            new Flaw(
                jar,
                primary.get(0),
                finding,
                concern(finding),
                finding.places().anyMatch(onDisk::contains)
                    && !mayBeFallback(finding, primary.get(0), slice),
                Stream.concat(Stream.of(primary), finding.trace().stream().map(methods))
                    .filter(refs -> !refs.isEmpty())
                    .distinct()
                    .toList()));
      }
    }
    return new Result(screened.classes(), sources.size(), flaws, gaps);
  }

  private Concern concern(Finding finding) {
    return rulebook.rules().stream()
        .filter(rule -> rule.info().id().equals(finding.rule()))
        .map(Rule::concern)
        .findFirst()
        .orElse(Concern.EXPOSURE);
  }

  /**
   * A method that has both the old and the new call chooses by the version of Java, which the
   * engine cannot work out from a number.
   */
  private static boolean mayBeFallback(Finding finding, Ref method, Slice slice) {
    return finding.level() == Level.NOTE
        && slice
            .usedBy(method)
            .filter(used -> used.name().equals("createTempFile"))
            .map(Ref::owner)
            .toList()
            .containsAll(List.of("java/io/File", "java/nio/file/Files"));
  }

  private static boolean touchesDisk(Action action) {
    return action instanceof Action.Created
        || action instanceof Action.Recreated
        || action instanceof Action.Replaced
        || action instanceof Action.Widened
        || action instanceof Action.Used
        || action instanceof Action.Loaded
        || action instanceof Action.DeletedThroughLinks;
  }

  private static List<SourceEntry> decompile(Jar jar, Slice slice, List<Gap> gaps) {
    Map<String, byte[]> stripped = new TreeMap<>();
    Map<String, String> places = new HashMap<>();
    for (ClassFile type : slice.classes()) {
      ZipEntry entry = jar.entry(type.name()).orElseThrow();
      try {
        places.put(JavaNames.ofClass(type.name()), jar.placeOfClass(type.name()));
        stripped.put(
            JavaNames.ofClass(type.name()), Stripper.strip(jar.read(entry), slice.methods()));
      } catch (IOException | RuntimeException | StackOverflowError e) {
        gaps.add(jar.unreadable(entry.getName(), e));
      }
    }
    Decompilation.Result decompiled = Decompilation.of(stripped);
    decompiled
        .failed()
        .forEach(
            name ->
                gaps.add(
                    Gap.wholeFile(
                        places.getOrDefault(name, jar.artifact), "it could not be decompiled")));
    List<SourceEntry> sources = new ArrayList<>();
    // A method that failed is written with no body, which would pass for one that does nothing.
    Set<String> failed =
        decompiled.failed().stream().map(ClassFile::outermost).collect(Collectors.toSet());
    decompiled
        .texts()
        .forEach(
            (name, text) -> {
              if (!failed.contains(name)) {
                sources.add(
                    new SourceEntry(
                            jar.file,
                            places.getOrDefault(name, jar.artifact) + " (decompiled)",
                            UTF_8)
                        .holding(text.getBytes(UTF_8)));
              }
            });
    return sources;
  }

  /** The compiled methods that a place in decompiled text may stand for. */
  private static List<Ref> methodsAt(Span place, Project project, Slice slice) {
    Member member =
        project
            .membersIn(place.file().entry())
            .filter(one -> one.span().contains(place))
            .findFirst()
            .orElse(null);
    if (member == null) {
      return List.of();
    }
    ProjectMethod method = member instanceof ProjectMethod one && !one.isBlock() ? one : null;
    String name =
        method != null && !method.isConstructor()
            ? method.name()
            : method == null && member.isStatic() ? Ref.INITIALIZER : Ref.CONSTRUCTOR;
    String owner = member.owner().type().name().replace('$', '.');
    List<Ref> named =
        slice.methods().stream()
            .filter(
                ref ->
                    JavaNames.ofMember(ref.name()).equals(name)
                        && JavaNames.ofClass(ref.className()).replace('$', '.').equals(owner))
            .toList();
    return method == null
        ? named
        : Ref.bestFitting(
            named, method.parameters().stream().map(formal -> formal.type().name()).toList());
  }
}
