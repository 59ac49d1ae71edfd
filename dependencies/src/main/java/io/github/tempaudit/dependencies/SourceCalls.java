package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.Signature;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the calls from the scanned sources into the jars. It needs no compiled copy of them. */
final class SourceCalls {
  private final Project project;
  private final Classes classes;
  private final Map<String, Optional<ClassFile>> types = new HashMap<>();
  private final List<Call> calls = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  record Call(Span at, ClassFile.Use use) {}

  record Result(List<Call> calls, List<Gap> gaps) {}

  private SourceCalls(Project project, Classes classes) {
    this.project = project;
    this.classes = classes;
  }

  static Result in(Project project, Classes classes, Progress progress) {
    SourceCalls finder = new SourceCalls(project, classes);
    List<SourceEntry> files = project.index().all();
    for (int i = 0; i < files.size(); i++) {
      progress.update("calls", i, files.size());
      finder.read(files.get(i));
    }
    finder.gaps.addAll(project.index().gaps());
    return new Result(finder.calls, finder.gaps);
  }

  private void read(SourceEntry file) {
    Bodies bodies = new Bodies();
    for (Member member : project.membersIn(file).toList()) {
      Body body = bodies.of(member);
      try {
        Stream.ofNullable(body)
            .flatMap(Body::allOps)
            .forEach(
                op -> {
                  if (op instanceof Op.Call call) {
                    add(call.site());
                  }
                });
      } catch (RuntimeException | StackOverflowError e) {
        gaps.add(
            Gap.at(member.span(), "the calls of " + member.spelling() + " could not be resolved"));
      }
    }
    gaps.addAll(project.gapsIn(file));
    gaps.addAll(bodies.gaps());
  }

  private void add(CallSite site) {
    Target target = site.target().get();
    if (target.method() != null || target.owner().isUnknown()) {
      return;
    }
    boolean constructs = target.name().equals(Target.CONSTRUCTOR);
    List<Type> owners =
        target.owner().declared() == null
            ? List.of(target.owner())
            : project.hierarchy().ancestors(target.owner());
    for (Type owner : owners) {
      ClassFile type =
          owner.declared() != null
              ? null
              : types.computeIfAbsent(owner.name(), classes::named).orElse(null);
      if (type == null) {
        continue;
      }
      List<Ref> overloads =
          (constructs ? Stream.of(type) : classes.ancestry(type.name()).stream())
              .flatMap(one -> one.methodsNamed(target.name()))
              .map(ref -> new Ref(type.name(), ref.name(), ref.descriptor()))
              .distinct()
              .toList();
      Signature signature = target.signature();
      ClassFile.Kind kind =
          constructs
              ? ClassFile.Kind.NEW
              : site.kind() == CallSite.Kind.EXACT ? ClassFile.Kind.CALL : ClassFile.Kind.DISPATCH;
      List<String> written =
          signature == null
              ? Collections.nCopies(site.argumentTypes().size(), "?")
              : signature.parameters().stream().map(Type::simpleName).toList();
      Ref.bestFitting(overloads, written)
          .forEach(ref -> calls.add(new Call(site.span(), new ClassFile.Use(kind, ref))));
      if (!overloads.isEmpty()) {
        return;
      }
    }
  }
}
