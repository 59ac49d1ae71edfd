public class Core {
  String line() {
    return com.google.common.base.Strings.repeat("-", 9);
  }
}
