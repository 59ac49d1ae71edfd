import android.content.Context;
import dalvik.system.DexClassLoader;
import java.io.*;
import java.util.zip.ZipEntry;

class Android extends android.app.Activity {
  void cache(Context context, ZipEntry entry) throws IOException {
    File.createTempFile("photo", ".jpg", context.getCacheDir());
    new FileOutputStream(new File(getCacheDir(), "photo.jpg")).close();
    new FileOutputStream(new File(getCacheDir(), entry.getName())).close(); // want dir-escape
  }

  Object plugin(Context context) {
    return new DexClassLoader(context.getCodeCacheDir() + "/plugin.dex", null, null, null);
  }
}
