package shop;

import java.nio.file.Path;

/** Where the shop keeps its working files. */
final class Locations {
  private Locations() {}

  static Path priceCache() {
    return Path.of(System.getProperty("java.io.tmpdir"), "shop-prices.txt");
  }
}
