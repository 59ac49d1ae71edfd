// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package inheritedfield;

abstract class Task {
  protected final String workDir;
  Task(String workDir) {
    this.workDir = workDir;
  }
}
