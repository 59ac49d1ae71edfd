// rules: missing-cleanup, delete-on-exit
package factoryinterface;

import java.io.IOException;
import java.nio.file.Path;

interface Feed {
  Path fetch() throws IOException;
}
