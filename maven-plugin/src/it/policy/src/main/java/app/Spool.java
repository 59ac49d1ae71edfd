package app;

public class Spool {
  public void open() throws java.io.IOException {
    new java.io.FileWriter("/srv/spool/a").close(); // tempaudit:ignore predictable-name agreed with operations
    new java.io.FileWriter("/srv/spool/b").close(); // tempaudit:ignore predictable-name
  }
}
