package org.fuzzyplex.cli.table;

import java.nio.charset.Charset;
import java.util.Optional;
import org.fuzzyplex.ranking.Ranking;

/**
 * What the user said about a table.
 *
 * @param layout its layout, where the headings do not tell
 * @param sheet the name or number of a workbook's sheet
 * @param encoding the encoding of a text file
 * @param maximize whether a grid holds profits
 * @param ranking what will rank the rows, and so decides whether fuzzy supply meets fuzzy demand
 * @param integral whether an assignment needs integer variables, as its vertices may not be whole
 */
public record TableOptions(
    Optional<Layout> layout,
    Optional<String> sheet,
    Optional<Charset> encoding,
    boolean maximize,
    Optional<Ranking> ranking,
    boolean integral) {}
