package recall;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;

class StreamBecomesClass {
    private static byte[] cached() throws IOException {
        try (InputStream in = new FileInputStream("/var/tmp/mapper-cache/RowMapper.class")) {
            return in.readAllBytes();
        }
    }

    Class<?> mapper() throws IOException, IllegalAccessException {
        return MethodHandles.lookup().defineClass(cached()); // want untrusted-load
    }
}
