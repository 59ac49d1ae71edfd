package reports.chartcacheopen;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

public class ChartCacheOpen {
  // Over a stream, ImageIO caches in a temp file that only close() deletes.
  public void draw(BufferedImage chart, OutputStream sink) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageOutputStream cached = ImageIO.createImageOutputStream(sink); // want missing-cleanup
    writer.setOutput(cached);
    writer.write(chart);
    cached.flush();
    writer.dispose();
  }
}
