package web;

public class Exports {
  public java.io.File create() throws java.io.IOException {
    /* é */ return java.io.File.createTempFile("data", ".txt");
  }
}
