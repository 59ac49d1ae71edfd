// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package implementation;

import java.io.File;

interface Locator {
  File scratch();
}
