package app;

public class Reports {
  public java.io.File create() throws java.io.IOException {
    return java.io.File.createTempFile("data", ".txt");
  }
}
