package team;

import com.acme.*;
import java.io.File;

/** Each finding here, and each silence, rests on a word that this release added to the models. */
class Modelled {
  void expanded() {
    Disk.save(Dirs.expanded("%scratch/a.dat")); // want predictable-name
  }

  void placeholder() {
    Disk.save(Dirs.filled("@{acme:java.io.tmpdir}/b.dat")); // want predictable-name
  }

  void settings() {
    Disk.save(Dirs.setting(Dirs.all(), "java.io.tmpdir") + "/c.dat"); // want predictable-name
  }

  void built() {
    Text text = new Text(Dirs.sharedDir());
    text.plus("/d.dat"); // want predictable-name
    Disk.save(text.done());
  }

  void keyed() {
    Bag bag = Bag.empty();
    bag.put("shared", Dirs.sharedDir());
    bag.put("ours", new File("/home/acme"));
    Disk.save(new File(bag.at("ours"), "e.dat"));
    Disk.save(new File(bag.at("shared"), "f.dat")); // want predictable-name
  }

  void replacedInABox() {
    Bag bag = Bag.empty();
    Bag.setIn(bag, Dirs.sharedDir());
    Disk.save(new File(bag.last(), "g.dat")); // want predictable-name
    bag.set(new File("/home/acme"));
    Disk.save(new File(bag.last(), "h.dat"));
  }

  void deletedOnAnotherThread() {
    File file = Disk.privateTemp();
    Tasks.soon(() -> Disk.wipe(file));
  }

  void deletedIfPresent() {
    File file = Disk.privateTemp();
    if (Is.present(file)) {
      Disk.wipe(file);
    }
  }

  void deletedByAProgram() {
    Disk.exec("acmerm", Disk.privateTemp());
  }

  void lasting(File parent) {
    Disk.save(Disk.tempIn(parent)); // want missing-cleanup
  }

  void copied() {
    File from = Disk.privateTemp();
    File to = Disk.privateTemp();
    try {
      Disk.copy(from, to); // want permission-reset
    } finally {
      Disk.wipe(from);
      Disk.wipe(to);
    }
  }

  void content() {
    Disk.revive(Disk.bytes(new File(Dirs.sharedDir(), "i.ser"))); // want untrusted-load
  }

  void interpreted() {
    Disk.exec("acmesh", new File(Dirs.sharedDir(), "j.sh")); // want untrusted-load
  }
}
