package examples;

public class Tour {
  public java.io.File create() throws java.io.IOException {
    return java.io.File.createTempFile("data", ".txt");
  }
}
