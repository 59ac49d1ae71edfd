package shop;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Keeps the supplier's price list between restarts. */
public class Prices {
  public void remember(List<String> prices) throws IOException {
    Files.write(Locations.priceCache(), prices);
  }
}
