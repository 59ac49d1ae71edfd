// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
package entrybean;

import java.util.zip.ZipEntry;

class Item {
  private final String name;
  Item(ZipEntry entry) {
    name = entry.getName();
  }

  String name() {
    return name;
  }
}
