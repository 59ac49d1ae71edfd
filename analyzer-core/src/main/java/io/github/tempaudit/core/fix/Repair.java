package io.github.tempaudit.core.fix;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import io.github.tempaudit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The verified edits that fix one finding, for an editor to apply.
 *
 * @param fixes the finding's own, then any for flaws that it uncovered
 * @param edits for each file, in order, with offsets into its present text
 */
public record Repair(List<Fix> fixes, Map<SourceFile, List<Edit>> edits) {
  /** How the program may differ afterwards; empty if the repair is safe. */
  public List<String> risks() {
    return fixes.stream().flatMap(fix -> fix.risks().stream()).distinct().toList();
  }

  /** The edits of whole lines that turn one text into another. */
  public static List<Edit> diff(String before, String after) {
    List<String> old = lines(before);
    int[] starts = new int[old.size() + 1];
    for (int i = 0; i < old.size(); i++) {
      starts[i + 1] = starts[i] + old.get(i).length();
    }
    List<Edit> edits = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(old, lines(after)).getDeltas()) {
      int first = delta.getSource().getPosition();
      edits.add(
          new Edit(
              starts[first],
              starts[first + delta.getSource().size()],
              String.join("", delta.getTarget().getLines())));
    }
    return Edit.joined(edits);
  }

  private static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)|(?<=\r)(?!\n)", 0));
  }
}
