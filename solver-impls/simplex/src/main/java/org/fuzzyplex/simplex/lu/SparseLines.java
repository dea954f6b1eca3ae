package org.fuzzyplex.simplex.lu;

import java.util.Arrays;

/**
 * The rows, or the columns, of a sparse matrix that changes. Lines share one pool of entries, and a
 * line that outgrows its room moves to the pool's end.
 */
final class SparseLines {
  final EntryList pool = new EntryList();
  final int[] start;
  final int[] end;
  private final int[] limit;

  SparseLines(int capacity) {
    start = new int[capacity];
    end = new int[capacity];
    limit = new int[capacity];
  }

  void clear() {
    pool.size = 0;
  }

  /** Starts a line afresh, with room for so many entries. */
  void open(int line, int room) {
    pool.reserve(room);
    start[line] = pool.size;
    end[line] = pool.size;
    pool.size += room;
    limit[line] = pool.size;
  }

  int length(int line) {
    return end[line] - start[line];
  }

  /** Appends an entry to a line that is known to have room. */
  void push(int line, int at, double entry) {
    int place = end[line]++;
    pool.index[place] = at;
    pool.value[place] = entry;
  }

  void append(int line, int at, double entry) {
    makeRoom(line, 1);
    push(line, at, entry);
  }

  void makeRoom(int line, int more) {
    if (end[line] + more > limit[line]) {
      int from = start[line];
      int length = length(line);
      open(line, 2 * length + more + 4);
      System.arraycopy(pool.index, from, pool.index, start[line], length);
      System.arraycopy(pool.value, from, pool.value, start[line], length);
      end[line] += length;
    }
  }

  /** Returns where in the pool a line keeps an index that it is known to have. */
  int find(int line, int at) {
    int[] index = pool.index;
    int place = start[line];
    while (index[place] != at) {
      place++;
    }
    return place;
  }

  /** Removes an entry that the line is known to have, and returns its value. */
  double remove(int line, int at) {
    int place = find(line, at);
    double entry = pool.value[place];
    removeAt(line, place);
    return entry;
  }

  void removeAt(int line, int place) {
    int last = --end[line];
    pool.index[place] = pool.index[last];
    pool.value[place] = pool.value[last];
  }

  /** Becomes the transpose of the first lines of a square matrix, with spare room in each line. */
  void transpose(SparseLines source, int size, int spare) {
    int[] counts = limit;
    Arrays.fill(counts, 0, size, spare);
    int[] index = source.pool.index;
    for (int line = 0; line < size; line++) {
      for (int place = source.start[line], last = source.end[line]; place < last; place++) {
        counts[index[place]]++;
      }
    }
    clear();
    for (int line = 0; line < size; line++) {
      open(line, counts[line]);
    }
    for (int line = 0; line < size; line++) {
      for (int place = source.start[line], last = source.end[line]; place < last; place++) {
        push(index[place], line, source.pool.value[place]);
      }
    }
  }

  /** Subtracts a multiple of a line from a dense vector. */
  void subtract(int line, double multiple, double[] vector) {
    int[] index = pool.index;
    double[] value = pool.value;
    for (int place = start[line], last = end[line]; place < last; place++) {
      vector[index[place]] -= multiple * value[place];
    }
  }

  /** Likewise, and sets the bit of each entry that it touches. */
  void subtract(int line, double multiple, double[] vector, long[] marks) {
    int[] index = pool.index;
    double[] value = pool.value;
    for (int place = start[line], last = end[line]; place < last; place++) {
      int at = index[place];
      vector[at] -= multiple * value[place];
      marks[at >>> 6] |= 1L << at;
    }
  }

  double dot(int line, double[] vector) {
    int[] index = pool.index;
    double[] value = pool.value;
    double sum = 0;
    for (int place = start[line], last = end[line]; place < last; place++) {
      sum += vector[index[place]] * value[place];
    }
    return sum;
  }

  /** Becomes a copy of the first lines of another. */
  void copyFrom(SparseLines source, int lines) {
    pool.size = 0;
    pool.reserve(source.pool.size);
    pool.size = source.pool.size;
    System.arraycopy(source.pool.index, 0, pool.index, 0, pool.size);
    System.arraycopy(source.pool.value, 0, pool.value, 0, pool.size);
    System.arraycopy(source.start, 0, start, 0, lines);
    System.arraycopy(source.end, 0, end, 0, lines);
    System.arraycopy(source.limit, 0, limit, 0, lines);
  }
}
