package io.github.tempaudit.rules.fixes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one case did without a fault, and with each of its I/O calls failing in turn. */
record Trials(Map<String, Trial> byFault) {
  private static final String NO_FAULT = "none";

  /**
   * One run.
   *
   * @param files the names, modes and hashes of the files outside the temp directory
   * @param damaged whether an input is no longer as it was
   * @param left the hashes of the temp files that stayed and are not empty
   */
  record Trial(String output, String files, boolean damaged, List<String> left) {}

  /** Reads what {@code Faults} printed, by case. */
  static Map<String, Trials> parse(List<String> lines) {
    Map<String, Trials> all = new LinkedHashMap<>();
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      List<String> left = cells[5].isEmpty() ? List.of() : List.of(cells[5].split(",", -1));
      all.computeIfAbsent(cells[0], name -> new Trials(new LinkedHashMap<>()))
          .byFault
          .put(cells[1], new Trial(cells[2], cells[3], Boolean.parseBoolean(cells[4]), left));
    }
    return all;
  }

  Trial withoutFault() {
    return byFault.get(NO_FAULT);
  }

  /** Each way in which the fixed program does worse than this one, or otherwise. */
  List<String> harmDoneBy(Trials fixed) {
    List<String> harm = new ArrayList<>();
    fixed.byFault.forEach(
        (fault, after) -> {
          Trial before = byFault.get(fault);
          boolean sameStep =
              before != null && !fault.startsWith("delete") && count(fault) == fixed.count(fault);
          if (sameStep && !before.output.equals(after.output)) {
            harm.add(fault + ": output " + before.output + " became " + after.output);
          }
          if (sameStep && !before.files.equals(after.files)) {
            harm.add(fault + ": files " + before.files + " became " + after.files);
          }
          boolean lost =
              sameStep
                  ? !after.left.containsAll(before.left)
                  : after.left.isEmpty()
                      && byFault.values().stream()
                          .noneMatch(one -> isStranded(one) && one.left.isEmpty());
          if (fixed.isStranded(after) && lost) {
            harm.add(fault + ": the only copy is gone");
          }
        });
    return harm;
  }

  /** An input is damaged, and the work on it was not finished. */
  private boolean isStranded(Trial trial) {
    return trial.damaged && !trial.files.equals(withoutFault().files);
  }

  /** How often the call is made; the numbers of two runs match only if that is the same. */
  private long count(String fault) {
    String call = fault.substring(0, fault.indexOf('#') + 1);
    return call.isEmpty()
        ? 0
        : byFault.keySet().stream().filter(one -> one.startsWith(call)).count();
  }
}
