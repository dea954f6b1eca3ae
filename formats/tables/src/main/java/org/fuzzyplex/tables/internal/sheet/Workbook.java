package org.fuzzyplex.tables.internal.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** An open workbook, whose sheets are read one by one. */
interface Workbook extends Closeable {
  /** A sheet that has not been read yet. */
  record Tab(int index, String name, boolean visible) {}

  List<Tab> tabs();

  Sheet read(Tab tab) throws IOException;

  /** Returns what a defined name or a table's name stands for, such as {@code Plan!B3:E5}. */
  Optional<String> referenceOf(String name) throws IOException;
}
