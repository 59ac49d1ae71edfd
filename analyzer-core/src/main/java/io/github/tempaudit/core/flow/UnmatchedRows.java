package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.source.SourceEntry;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Finds the model rows that the user added and that match nothing in the tree, as when misspelt.
 */
record UnmatchedRows(Program program) {
  List<String> warnings() {
    return program.models().additions().stream()
        .filter(addition -> addition.rows().stream().noneMatch(this::matches))
        .map(
            addition ->
                addition.origin()
                    + ": the model `"
                    + addition.line()
                    + "` matches no call in the scan; check its type, name and parameters. A method whose source is scanned needs no model")
        .toList();
  }

  private boolean matches(Row row) {
    String[] owner =
        Stream.of(row.owner().split("\\.", -1))
            .filter(word -> !word.equals(Row.ANY))
            .toArray(String[]::new);
    boolean named =
        Character.isJavaIdentifierStart(row.member().charAt(0))
            && !row.member().equals(Row.CONSTRUCTOR);
    String word = named ? row.member() : owner.length == 0 ? "" : owner[owner.length - 1];
    SourceIndex index = program.project().index();
    if (row.parameters() == null || row.member().equals(Row.ANY)) {
      return !index.mentioning(word).isEmpty()
          && (row.owner().startsWith("java.lang.") || !index.mentioning(owner).isEmpty());
    }
    // A separate cache, so that these bodies do not count as analysed.
    Bodies bodies = new Bodies();
    for (SourceEntry file : index.mentioning(word)) {
      for (Member member : program.project().membersIn(file).toList()) {
        Body body = member.identifiers().contains(word) ? bodies.of(member) : null;
        if (body != null
            && body.allOps()
                .anyMatch(op -> op instanceof Op.Call call && isFor(row, call.site()))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isFor(Row row, CallSite site) {
    Row found =
        site.name().equals(row.member()) || site.name().equals(Target.CONSTRUCTOR)
            ? program.row(site, site.target().get())
            : null;
    return found != null
        && found.owner().equals(row.owner())
        && found.member().equals(row.member())
        && Objects.equals(found.parameters(), row.parameters());
  }
}
