package web;

public class PagesTest {
  public java.io.File create() throws java.io.IOException {
    return java.io.File.createTempFile("data", ".txt");
  }
}
