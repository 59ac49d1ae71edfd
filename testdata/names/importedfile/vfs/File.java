// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package importedfile.vfs;

public class File {
  public static File createTempFile(String prefix, String suffix) {
    return new File();
  }
}
