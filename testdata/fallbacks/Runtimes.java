public class Runtimes {
  public static final boolean HAS_NIO = hasNio();

  public static boolean hasNio() {
    try {
      Class.forName("java.nio.file.Files");
      return true;
    } catch (ClassNotFoundException missing) {
      return false;
    }
  }
}
