// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package privateworkspace;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

class Build {
  void run(Workspace workspace, InputStream in) throws IOException {
    workspace.file("classes").mkdirs();
    File jar = File.createTempFile("lib", ".jar", workspace.file("classes"));
    jar.delete();
    Files.copy(in, jar.toPath(), REPLACE_EXISTING);
    System.load(workspace.file("libcodec.so").getPath());
  }
}
