package photoexport;

import android.content.Context;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;

/** Other apps can reach external storage, and not the internal cache. */
public class PhotoExport {
  public void save(Context context) throws IOException {
    new FileOutputStream(new File(context.getExternalCacheDir(), "photo.jpg")).close(); // want predictable-name
    new FileOutputStream(new File(context.getCacheDir(), "photo.jpg")).close();
    new FileOutputStream(new File(System.getProperty("java.io.tmpdir"), "photo.jpg")).close();
  }
}
