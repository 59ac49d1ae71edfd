package io.github.tempaudit.core.report;

import static java.util.stream.Collectors.joining;

import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Inert;
import java.util.List;

/** Each temp path's place, and below it a line for each verdict. */
final class InventoryText {
  private static final String INDENT = "  ";
  private static final int QUESTION_WIDTH = "containment ".length();

  private InventoryText() {}

  static String render(List<TempPath> paths, Palette palette) {
    return paths.stream().map(path -> item(path, palette)).collect(joining("\n"));
  }

  private static String item(TempPath path, Palette palette) {
    StringBuilder out = new StringBuilder(palette.bold(Inert.line(path.origin() + ":")));
    out.append(Inert.text(" " + Ids.of(path.kind()) + " in " + path.member())).append('\n');
    for (Question question : Question.values()) {
      Verdict verdict = question.answer(path);
      String name = Ids.of(question);
      String heading = Ids.of(verdict.status()) + "[" + Inert.text(verdict.because()) + "]";
      out.append(INDENT).append(name).append(" ".repeat(QUESTION_WIDTH - name.length()));
      out.append(palette.status(verdict.status(), heading));
      out.append(": ").append(Inert.text(verdict.message())).append('\n');
      Span place = verdict.place();
      if (place != null && !place.equals(path.origin())) {
        detail(out, palette.frame("-->"), place.toString());
      }
      if (verdict.remedy() != null) {
        detail(out, palette.bold("to settle it") + ":", verdict.remedy());
      }
    }
    return out.toString();
  }

  private static void detail(StringBuilder out, String lead, String text) {
    out.append(INDENT).append(" ".repeat(QUESTION_WIDTH)).append(lead);
    out.append(' ').append(Inert.text(text)).append('\n');
  }
}
