class AppTest {
  void starts() throws Exception {
    new org.junit.rules.TemporaryFolder().create();
  }
}
