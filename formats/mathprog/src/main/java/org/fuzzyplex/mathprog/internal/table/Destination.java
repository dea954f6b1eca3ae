package org.fuzzyplex.mathprog.internal.table;

import org.fuzzyplex.mathprog.internal.data.Data;

/** The model that tables fill, and what their readers share. */
record Destination(Data data, Headings headings, KeySets sets, PassedOver passedOver) {
  static Destination of(Data data) {
    Headings headings = new Headings(data);
    KeySets sets = new KeySets(data);
    return new Destination(data, headings, sets, new PassedOver(data, headings, sets));
  }
}
