// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.util.HashMap;
import java.util.Map;

public class ComputedIfAbsentCase {
  private final Map<String, File> areas = new HashMap<>();
  boolean computedIfAbsent(int id) {
    return areas.computeIfAbsent("a" + id, key -> new File(System.getProperty("java.io.tmpdir"), "area")).mkdirs(); // want predictable-name
  }
}
