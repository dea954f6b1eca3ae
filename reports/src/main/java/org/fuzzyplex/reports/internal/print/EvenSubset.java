package org.fuzzyplex.reports.internal.print;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;

/** Shortens long lists, so that a page's size does not grow with its model's. */
public final class EvenSubset {
  private EvenSubset() {}

  /**
   * Returns at most so many items, two or more, evenly spaced and with both ends. They are read
   * only when asked for, since the plans of a front are too large to hold together.
   */
  public static <T> List<T> of(List<T> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    return Lists.transform(
        IntStream.range(0, most).boxed().toList(),
        index -> items.get((int) Math.round(index * (items.size() - 1.0) / (most - 1))));
  }
}
