package org.fuzzyplex.cli.text;

import java.util.List;

/**
 * The edges of a transportation or assignment grid, whose variables are named ROW -&gt; COLUMN.
 *
 * @param rows the sources, from the top
 * @param columns the destinations, from the left
 */
public record GridLabels(List<String> rows, List<String> columns) {}
