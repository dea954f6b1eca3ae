package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Set;
import org.fuzzyplex.reports.internal.print.DisplayText;

/** How something is drawn. Each is a class in chart.css, and has a sample for the legend. */
enum Mark {
  GRID(Mark.STROKE),
  AXIS(Mark.STROKE),
  LINE(Mark.STROKE),
  OTHER_LINE(Mark.STROKE),
  FAINT_LINE(Mark.STROKE),
  GUIDE(Mark.STROKE),
  BAR("m-10-4v8m0-4h20m0-4v8"),
  AREA(Mark.PATCH),
  OTHER_AREA(Mark.PATCH),
  AT_LOW(Mark.PATCH),
  AT_HIGH(Mark.PATCH),
  BAND(Mark.PATCH),
  REGION_0(Mark.PATCH),
  REGION_1(Mark.PATCH),
  REGION_2(Mark.PATCH),
  REGION_3(Mark.PATCH),
  SERIES_0(Mark.STROKE),
  SERIES_1(Mark.STROKE),
  SERIES_2(Mark.STROKE),
  SERIES_3(Mark.STROKE),
  SERIES_4(Mark.STROKE),
  SERIES_5(Mark.STROKE),
  SERIES_6(Mark.STROKE),
  SERIES_7(Mark.STROKE),
  SERIES_8(Mark.STROKE),
  SERIES_9(Mark.STROKE),
  DOT("m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0"),
  PIN("m0-6l6 6l-6 6l-6-6z"),
  HOLLOW("m-3.5-3.5h7v7h-7z"),
  CROSS("m-4-4l8 8m0-8l-8 8");

  /** Lines that differ in both colour and dashes. */
  static final Set<Mark> SERIES = Sets.immutableEnumSet(EnumSet.range(SERIES_0, SERIES_9));

  private static final String STROKE = "m-11 0h22";
  private static final String PATCH = "m-10-5h20v10h-20z";

  private final String symbol;

  Mark(String symbol) {
    this.symbol = symbol;
  }

  /** Returns a path around the current point: a marker's shape, or a sample of the others. */
  String symbol() {
    return symbol;
  }

  String cssClass() {
    return DisplayText.of(this);
  }
}
