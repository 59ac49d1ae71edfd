package voicememoservice;

import android.app.IntentService;
import android.content.Intent;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** On Android, java.io.tmpdir is the application's own cache directory. */
public class VoiceMemoService extends IntentService {
  public VoiceMemoService() {
    super("memo");
  }

  @Override
  protected void onHandleIntent(Intent intent) {
    try {
      File clip = File.createTempFile("memo", ".ogg");
      try (OutputStream out = new FileOutputStream(clip)) {
        out.write(intent.getByteArrayExtra("audio"));
      } finally {
        clip.delete();
      }
    } catch (IOException e) {
      stopSelf();
    }
  }
}
