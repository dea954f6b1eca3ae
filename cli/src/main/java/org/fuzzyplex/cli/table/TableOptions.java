package org.fuzzyplex.cli.table;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user said about a table.
 *
 * @param layout its layout, where the headings do not tell
 * @param sheet the name or number of a workbook's sheet
 * @param encoding the encoding of a text file
 * @param maximize whether a grid holds profits
 */
public record TableOptions(
    Optional<Layout> layout,
    Optional<String> sheet,
    Optional<Charset> encoding,
    boolean maximize) {}
