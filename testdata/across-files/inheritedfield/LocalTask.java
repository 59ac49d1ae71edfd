// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package inheritedfield;

abstract class LocalTask extends Task {
  LocalTask() {
    super(System.getProperty("java.io.tmpdir"));
  }
}
