// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.util.Map;

public class EvictingCache extends java.util.LinkedHashMap<String, File> {
  public void add(String key) throws IOException {
    put(key, File.createTempFile("cached", null));
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<String, File> eldest) {
    return size() > 10 && eldest.getValue().delete();
  }
}
