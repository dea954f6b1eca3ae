package org.fuzzyplex.reports.internal.write;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.table.Table;

/**
 * A page to {@code \input} into a LaTeX document, which needs no package but booktabs. A table that
 * is too long or too wide for a sheet of paper goes on in a further {@code tabular}.
 */
public final class LatexPage extends Page {
  private static final int MOST_LINES = 40;

  /** Widths are in characters, of which the text of an article holds about so many. */
  private static final int WIDTH = 76;

  private static final int WIDEST_COLUMN = 36;
  private static final int COLUMN_GAP = 3;

  /** TeX can neither read a line, nor set a box, of unlimited length. */
  private static final int LONGEST_TEXT = 1_000;

  private static final String PREAMBLE =
      """
      % Needs \\usepackage{booktabs}. A character that the fonts lack is shown by its code.
      \\providecommand{\\anychar}[2]{\\ifdefined\\Umathcode\\iffontchar\\font"#2 #1\\else[U+#2]\\fi
        \\else\\ifcsname u8:\\detokenize{#1}\\endcsname{\\fontencoding{T1}\\selectfont#1}\\else[U+#2]\\fi\\fi}
      """;

  /** A Latin letter with one of the accents that every TeX font encoding has. */
  private static final Pattern ACCENTED =
      Pattern.compile(
          "[aeiouyAEIOUY][\\u0300\\u0301\\u0302\\u0308]|[nN][\\u0301\\u0303]|[cszCSZ][\\u0301\\u030c]");

  public LatexPage(Appendable out, boolean unabridged) {
    super(out, unabridged);
    print("% Made by Fuzzyplex " + Version.current() + ".\n" + PREAMBLE);
  }

  @Override
  public void heading(String text) {
    print("\n\\medskip\\noindent\\textbf{" + escape(text) + "}\n");
  }

  /** A comment. TeX would read two carets as the code of a character, such as a line break. */
  @Override
  public void colophon(String text) {
    print("\n% " + DisplayText.printable(text).replace("^^", "^ ^") + "\n");
  }

  @Override
  public void paragraph(String text) {
    if (!text.isBlank()) {
      print("\n\\noindent{}" + escape(text) + "\n");
    }
  }

  @Override
  <T> void table(Table<T> table, List<ShownColumn<T>> columns) {
    String title = table.title();
    for (List<ShownColumn<T>> part : sideBySide(columns)) {
      for (List<T> items : Iterables.partition(table.items(), MOST_LINES)) {
        print("\n\\begin{center}\\small\n");
        print(
            title.isEmpty()
                ? ""
                : "\\textbf{" + escape(title) + "}\\par\\nopagebreak\\smallskip\n");
        tabular(part, items);
        print("\\end{center}\n");
        title = table.title().isEmpty() ? "" : table.title() + " (continued)";
      }
    }
    paragraph(table.note());
  }

  private <T> void tabular(List<ShownColumn<T>> columns, List<T> items) {
    print("\\begin{tabular}{" + String.join("", Lists.transform(columns, LatexPage::alignment)));
    print("}\n\\toprule\n");
    if (ShownColumn.haveHeadings(columns)) {
      row(Lists.transform(columns, ShownColumn::heading));
      print("\\midrule\n");
    }
    items.forEach(item -> row(Lists.transform(columns, column -> column.cell(item))));
    print("\\bottomrule\n\\end{tabular}\n");
  }

  private void row(List<String> cells) {
    print(String.join(" & ", Lists.transform(cells, LatexPage::escape)) + " \\\\\n");
  }

  /** Splits columns into groups that fit the width. Each group repeats the first column. */
  private static <T> List<List<ShownColumn<T>>> sideBySide(List<ShownColumn<T>> columns) {
    List<List<ShownColumn<T>>> parts = new ArrayList<>();
    int used = 0;
    for (ShownColumn<T> column : Iterables.skip(columns, 1)) {
      if (parts.isEmpty() || used + width(column) > WIDTH) {
        parts.add(new ArrayList<>(columns.subList(0, 1)));
        used = width(columns.get(0));
      }
      parts.get(parts.size() - 1).add(column);
      used += width(column);
    }
    return parts.isEmpty() ? List.of(columns) : parts;
  }

  private static int width(ShownColumn<?> column) {
    return Math.max(Math.min(WIDEST_COLUMN, column.width()), column.heading().length())
        + COLUMN_GAP;
  }

  private static String alignment(ShownColumn<?> column) {
    return column.isNumeric()
        ? "r"
        : column.width() > WIDEST_COLUMN ? "p{" + WIDEST_COLUMN / 2 + "em}" : "l";
  }

  /** Returns text that TeX prints as it stands, with no command, ligature or optional argument. */
  private static String escape(String text) {
    String plain = Markup.clip(DisplayText.printable(text), LONGEST_TEXT);
    StringBuilder tex = new StringBuilder();
    Normalizer.normalize(plain, Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> tex.append(escape(c)));
    return tex.toString()
        .replaceAll("(?<![^ (,])-(?=\\d)", "\\$-\\$")
        .replaceAll("([-',])(?=\\1)", "$1{}")
        .replaceFirst("^( *)([\\[*(])", "$1{$2}");
  }

  private static String escape(int character) {
    String text = Character.toString(character);
    return switch (character) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + text;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '`' -> "\\`{}";
      case '"' -> "\\texttt{\\char34}";
      // LuaTeX takes the replacement character for a damaged file.
      case 0xFFFD -> "{[}U+FFFD]";
      case '<', '>', '|' -> "\\ensuremath{" + text + "}";
      default ->
          character < 0x80
                  || ACCENTED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).matches()
              ? text
              : String.format(Locale.ROOT, "\\anychar{%s}{%04X}", text, character);
    };
  }
}
