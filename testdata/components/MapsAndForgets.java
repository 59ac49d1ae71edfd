// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

public class MapsAndForgets {
  public ByteBuffer buffer(long size) throws IOException {
    File file = File.createTempFile("buffer", null); // want missing-cleanup
    try (RandomAccessFile access = new RandomAccessFile(file, "rw")) {
      return access.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, size);
    }
  }
}
