package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.Locale;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.number.Product;

/** The option that chooses how a fuzzy coefficient multiplies a fuzzy variable. */
final class ProductOption {
  private ProductOption() {}

  static Option withDefault(Product standard) {
    return Option.choice("product", "the product of two fuzzy numbers", "corner", "lr")
        .withDefault(standard.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the chosen product. */
  static Product read(SolveContext context, Option option) {
    return Product.valueOf(context.options().text(option).toUpperCase(Locale.ROOT));
  }
}
