package org.fuzzyplex.simplex.mip.domain;

/** A first-in, first-out queue of indices, each of which stands in it at most once. */
public final class IndexQueue {
  private final boolean[] queued;
  private final int[] ring;
  private int head;
  private int count;

  public IndexQueue(int size) {
    queued = new boolean[size];
    ring = new int[size];
  }

  public boolean contains(int index) {
    return queued[index];
  }

  public void add(int index) {
    if (!queued[index]) {
      queued[index] = true;
      int tail = head + count++;
      ring[tail < ring.length ? tail : tail - ring.length] = index;
    }
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public int remove() {
    int index = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    count--;
    queued[index] = false;
    return index;
  }

  void clear() {
    while (count > 0) {
      remove();
    }
  }
}
