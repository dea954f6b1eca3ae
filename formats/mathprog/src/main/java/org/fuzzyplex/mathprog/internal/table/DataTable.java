package org.fuzzyplex.mathprog.internal.table;

import java.util.Set;
import org.fuzzyplex.mathprog.internal.tree.Entity;

/** A table whose layout is known, and which has not been read yet. */
interface DataTable {
  TableBody body();

  /** Returns the sets and parameters that its headings name. */
  Set<Entity> fills();

  void read();
}
