// rules: untrusted-load
import com.sun.jna.*;
import com.sun.tools.attach.VirtualMachine;
import java.io.File;
import java.nio.file.Files;
import jnr.ffi.LibraryLoader;
import net.bytebuddy.agent.ByteBuddyAgent;

class Loaders {
  private static final String ROOT = System.getProperty("java.io.tmpdir");

  void agent(String pid) throws Exception {
    VirtualMachine.attach(pid).loadAgentPath(ROOT + "/libprobe.so"); // want untrusted-load
  }

  void byteBuddy(String pid) {
    ByteBuddyAgent.attach(new File(ROOT, "probe.jar"), pid); // want untrusted-load
  }

  void jna() {
    Native.load(ROOT + "/libsound.so", Library.class); // want untrusted-load
  }

  void jnaSearchPath() {
    NativeLibrary.addSearchPath("sound", ROOT + "/natives"); // want untrusted-load
  }

  void jnr() {
    LibraryLoader.create(Runnable.class).search(ROOT + "/ffi").load("sound"); // want untrusted-load
  }

  void fromAPrivateDirectory() throws Exception {
    NativeLibrary.getInstance(Files.createTempDirectory("natives").resolve("libsound.so").toString());
  }

  void bytesBecomeAClass() throws Exception {
    byte[] code = org.apache.commons.io.FileUtils.readFileToByteArray(new File(ROOT, "Rule.class"));
    java.lang.invoke.MethodHandles.lookup().defineClass(code); // want untrusted-load
  }
}
