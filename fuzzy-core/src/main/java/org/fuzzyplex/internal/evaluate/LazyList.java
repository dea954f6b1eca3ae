package org.fuzzyplex.internal.evaluate;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list that works out an element each time it is asked for, so that a thousand
 * plans of a large model stay small.
 *
 * @param <T> the elements
 */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntFunction<T> element;

  private LazyList(int size, IntFunction<T> element) {
    this.size = size;
    this.element = element;
  }

  /** Returns the list of that many elements, each given by its place. */
  public static <T> List<T> of(int size, IntFunction<T> element) {
    return new LazyList<>(size, element);
  }

  /** Does the same, but keeps each element for as long as memory allows. */
  public static <T> List<T> remembering(int size, IntFunction<T> element) {
    AtomicReferenceArray<@Nullable SoftReference<T>> known = new AtomicReferenceArray<>(size);
    return of(
        size,
        index -> {
          SoftReference<T> kept = known.get(index);
          T value = kept == null ? null : kept.get();
          if (value == null) {
            value = element.apply(index);
            known.set(index, new SoftReference<>(value));
          }
          return value;
        });
  }

  @Override
  public T get(int index) {
    return element.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
