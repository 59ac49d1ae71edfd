package legacy;

class Excluded {
  void write() throws Exception {
    new java.io.FileOutputStream("/tmp/excluded.log").close();
  }
}
