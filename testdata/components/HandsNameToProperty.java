// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp

public class HandsNameToProperty {
  public void configure() {
    System.setProperty("derby.system.home", System.getProperty("java.io.tmpdir") + "/derby"); // want predictable-name
  }
}
