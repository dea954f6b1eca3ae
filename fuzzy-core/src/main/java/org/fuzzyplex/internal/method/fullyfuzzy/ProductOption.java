package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Locale;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.option.OptionType;

/** The option that chooses how a fuzzy coefficient multiplies a fuzzy variable. */
final class ProductOption {
  private ProductOption() {}

  static MethodOption withDefault(Product standard) {
    return MethodOption.of(
        "product",
        "the product of two fuzzy numbers",
        OptionType.words("corner", "lr").withDefault(standard.name().toLowerCase(Locale.ROOT)));
  }

  /** Returns the chosen product, or else the standard one. */
  static Product read(MethodOption.Settings settings, Product standard) {
    return Product.valueOf(settings.text(withDefault(standard)).toUpperCase(Locale.ROOT));
  }
}
