package team;

import com.acme.*;
import java.io.File;

/** Each finding here, and each silence, rests on a setting or a row of tempaudit.toml. */
class Modelled {
  void root() {
    Disk.save(new File(Dirs.sharedDir(), "a.dat")); // want predictable-name
  }

  void rootInAField() {
    Disk.savePdf(new File(Dirs.TEMP_ROOT, "b.pdf")); // want predictable-name
  }

  void privateRoot() {
    Disk.save(new File(Dirs.privateDir(), "c.dat"));
  }

  void sharedDirectory() {
    Disk.save(new File("/srv/spool/d.dat")); // want predictable-name
  }

  void privateDirectory() {
    Disk.save(new File("/tmp/ours/e.dat"));
  }

  void property() {
    Disk.save(new File(Dirs.setting("acme.spool"), "f.dat")); // want predictable-name
  }

  void variable() {
    Disk.save(new File(Dirs.environment("ACME_SPOOL"), "g.dat")); // want predictable-name
  }

  void guessable() {
    File file = Names.below(Dirs.sharedDir(), Names.glue("h", Names.serial())); // want predictable-name
    try {
      Disk.save(file);
    } finally {
      Disk.wipe(file);
    }
  }

  void inert() {
    Metrics.count(new File(Dirs.sharedDir(), "i.dat"));
  }

  void collected() {
    Bag bag = Bag.empty();
    bag.put(Dirs.sharedDir());
    Disk.save(new File(bag.any(), "j.dat")); // want predictable-name
  }

  void keyed() {
    Bag bag = Bag.of("shared", Dirs.sharedDir(), "ours", Dirs.privateDir());
    Disk.save(new File(bag.at("ours"), "k.dat"));
    Disk.save(new File(bag.at("shared"), "l.dat")); // want predictable-name
  }

  void either(File given) {
    Disk.save(new File(Bag.either(given, Dirs.sharedDir()), "m.dat")); // want predictable-name
  }

  void leaked() {
    Disk.save(Disk.privateTemp()); // want missing-cleanup
  }

  void handedOver() {
    Disk.adopt(Disk.privateTemp());
  }

  void managed() {
    Disk.save(Disk.managedTemp());
  }

  void deletedByEach() {
    Bag bag = Bag.of(Disk.privateTemp());
    bag.map(file -> Disk.wipe(file));
  }

  void deletedByCall() {
    Bag.with(Disk.privateTemp(), file -> Disk.wipe(file));
  }

  void readable() {
    File file = Disk.openTemp(); // want shared-permissions
    try {
      Disk.save(file);
    } finally {
      Disk.wipe(file);
    }
  }

  void replaced() {
    File file = Disk.privateTemp();
    try {
      Disk.renew(file); // want permission-reset
    } finally {
      Disk.remove(file, false);
    }
  }

  void escaped(Upload upload) {
    File directory = Disk.tempDir();
    try {
      Disk.save(Names.below(directory, upload.name())); // want dir-escape
    } finally {
      Disk.remove(directory, true);
    }
  }

  void contained(Upload upload) {
    File directory = Disk.tempDir();
    try {
      Disk.save(Names.inside(directory, upload.name()));
      Disk.save(Names.below(directory, Names.last(upload.name())));
    } finally {
      Disk.wipe(directory);
    }
  }

  void loaded() {
    Disk.plugIn(new File(Dirs.sharedDir(), "plug-in.jar")); // want untrusted-load
  }
}
