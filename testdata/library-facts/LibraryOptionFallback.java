package recall;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.configuration.ReadableConfig;

class LibraryOptionFallback {
    static final ConfigOption<String> OVERFLOW =
            ConfigOptions.key("overflow.folder").stringType().defaultValue("/tmp/overflow-rows"); // want predictable-name

    void spill(ReadableConfig chosen, byte[] rows) throws IOException {
        File folder = new File(chosen.get(OVERFLOW));
        folder.mkdirs();
        try (OutputStream out = new FileOutputStream(new File(folder, "rows.dat"))) {
            out.write(rows);
        }
    }
}
