package org.fuzzyplex.simplex.mip.learning;

import java.util.Arrays;

/**
 * A heap of columns by how often they took part in conflicts, the recent ones counting most. See
 * Eén and Sörensson, "An extensible SAT-solver", 2003.
 */
final class ColumnOrder {
  private static final double GROWTH = 1.05;
  private static final double GREATEST_SCORE = 1e100;
  private static final int ABSENT = -1;

  private final double[] score;
  private final int[] heap;
  private final int[] place;
  private int size;
  private double reward = 1;

  /** Starts empty. */
  ColumnOrder(int columns) {
    score = new double[columns];
    heap = new int[columns];
    place = new int[columns];
    Arrays.fill(place, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int first() {
    return heap[0];
  }

  void add(int column) {
    if (place[column] == ABSENT) {
      place[column] = size++;
      raise(column);
    }
  }

  void removeFirst() {
    place[heap[0]] = ABSENT;
    int column = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && score[heap[child + 1]] > score[heap[child]] ? 1 : 0;
      if (score[heap[child]] <= score[column]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    if (size > 0) {
      put(column, at);
    }
  }

  /** Notes that a column took part in the present conflict. */
  void reward(int column) {
    score[column] += reward;
    if (place[column] != ABSENT) {
      raise(column);
    }
  }

  /** Lets the next conflict count for more. */
  void nextConflict() {
    reward *= GROWTH;
    if (reward > GREATEST_SCORE) {
      Arrays.setAll(score, j -> score[j] / GREATEST_SCORE);
      reward /= GREATEST_SCORE;
    }
  }

  private void raise(int column) {
    int at = place[column];
    for (; at > 0 && score[heap[(at - 1) / 2]] < score[column]; at = (at - 1) / 2) {
      put(heap[(at - 1) / 2], at);
    }
    put(column, at);
  }

  private void put(int column, int at) {
    heap[at] = column;
    place[column] = at;
  }
}
