package web;

public class Pages {
  public void keep(byte[] page) throws java.io.IOException {
    java.nio.file.Files.write(store.Places.cache(), page);
  }
}
