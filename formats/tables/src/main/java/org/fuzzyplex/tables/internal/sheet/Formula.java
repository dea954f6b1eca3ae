package org.fuzzyplex.tables.internal.sheet;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The formula of a workbook's cell. One that was filled down or across is stored only once.
 *
 * @param text without its equals sign, as it stands in the cell at that row and column
 */
record Formula(String text, int row, int column) {
  /** Texts, the names of sheets and tables' columns, and references to other sheets. */
  private static final Pattern ELSEWHERE =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\[[^]]*+]|![$A-Z0-9:]++");

  private static final Pattern REFERENCE =
      Pattern.compile("(?<![\\w.$])" + Block.SYNTAX + "(?![\\w.(!])");

  /** Returns the blocks of its own sheet that it reads when it stands in a cell. */
  List<Block> references(Cell cell) {
    return REFERENCE
        .matcher(ELSEWHERE.matcher(text).replaceAll("!"))
        .results()
        .map(range -> Block.of(range, cell.row() - row, cell.column() - column))
        .toList();
  }
}
