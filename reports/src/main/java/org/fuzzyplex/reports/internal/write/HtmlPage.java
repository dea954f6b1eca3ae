package org.fuzzyplex.reports.internal.write;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Table;

/**
 * One self-contained page, with no script and nothing to fetch: the answer in a sentence, then
 * charts, then tables. Every list and text is cut to a fixed length, so no model makes it large.
 */
public final class HtmlPage extends Page {
  private static final int LINES_PER_TERMINAL_LINE = 5;
  private static final int LONGEST_PARAGRAPH = 1_200;
  private static final int LONGEST_CELL = 300;
  private static final int SHORT_CELL = 24;
  private static final int MOST_WARNINGS = 12;

  private final List<Figure> figures = new ArrayList<>();
  private boolean open;

  /** Starts the page. Its policy forbids every script and every request. */
  public HtmlPage(Appendable out, String title) {
    super(out, false);
    print(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        """);
    element("title", "", Markup.clip(title, LONGEST_CELL));
    String styles = Markup.resource(HtmlPage.class, "report.css");
    print("<style>\n" + styles + Figure.styles() + "</style></head><body>\n" + Figure.PATTERNS);
  }

  @Override
  public Optional<HtmlPage> illustrated() {
    return Optional.of(this);
  }

  @Override
  public int lines(int inTerminal) {
    return LINES_PER_TERMINAL_LINE * inTerminal;
  }

  @Override
  public void headline(String subject, String answer) {
    print(open ? "</article>\n<article>\n" : "<article>\n");
    open = true;
    element("p", "kicker", subject);
    element("h1", "", answer);
  }

  /** Writes, in larger type, what follows from the headline. */
  public void lead(String text) {
    element("p", "lead", text);
  }

  public void warnings(List<String> warnings) {
    first(warnings, MOST_WARNINGS).forEach(text -> alert("Warning: " + Wording.sentence(text)));
  }

  /** Shows a few values in large type, each by its label. */
  public void tiles(Map<String, String> values) {
    print("<div class=\"tiles\">");
    values.forEach(
        (label, value) -> {
          print("<div class=\"tile\">");
          element("b", "", value);
          element("span", "", label);
          print("</div>");
        });
    print("</div>\n");
  }

  /** Draws charts side by side under a heading, which may be "". Without any, it does nothing. */
  public void charts(String heading, List<Figure> charts) {
    if (!charts.isEmpty()) {
      heading(heading);
      print("<div class=\"figures\">\n");
      charts.forEach(chart -> print(chart.html()));
      print("</div>\n");
      figures.addAll(charts);
    }
  }

  /** Returns the charts that were drawn, in their order. */
  public List<Figure> charts() {
    return figures;
  }

  @Override
  public void heading(String text) {
    element("h2", "", text);
  }

  @Override
  public void paragraph(String text) {
    element("p", "note", text);
  }

  @Override
  public void alert(String text) {
    element("p", "alert", text);
  }

  @Override
  <T> void table(Table<T> table, List<ShownColumn<T>> columns) {
    heading(table.title());
    List<String> kinds = columns.stream().map(column -> kind(column, table)).toList();
    print("<div class=\"scroll\"><table>");
    if (ShownColumn.haveHeadings(columns)) {
      print(
          "<thead>"
              + row("th", Lists.transform(columns, ShownColumn::heading), kinds)
              + "</thead>");
    }
    print("<tbody>\n");
    for (T item : table.items()) {
      print(row("td", Lists.transform(columns, column -> column.cell(item)), kinds));
    }
    print("</tbody></table></div>\n");
    paragraph(table.note());
  }

  @Override
  void finish() {
    super.finish();
    print(
        (open ? "</article>\n" : "")
            + "<footer>Made by Fuzzyplex "
            + Version.current()
            + ".</footer></body></html>\n");
  }

  @Override
  String whereTheRestIs() {
    return "Long lists are cut short here. CSV, JSON and a workbook have everything.";
  }

  /** Returns a column's class in report.css. A fuzzy number is never broken across lines. */
  private static <T> String kind(ShownColumn<T> column, Table<T> table) {
    Iterable<String> cells = Iterables.transform(table.items(), column::cell);
    if (Iterables.all(cells, cell -> cell.matches("\\*?")) && column.heading().isEmpty()) {
      return "mark";
    } else if (column.isNumeric()) {
      return "number";
    }
    return Iterables.all(cells, cell -> cell.length() <= SHORT_CELL || cell.matches("[<>= ]*\\(.*"))
        ? "short"
        : "long";
  }

  private static String row(String tag, List<String> cells, List<String> kinds) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int index = 0; index < cells.size(); index++) {
      String text = Markup.escape(Markup.clip(cells.get(index), LONGEST_CELL));
      row.append("<" + tag + " class=\"" + kinds.get(index) + "\">" + text + "</" + tag + ">");
    }
    return row.append("</tr>\n").toString();
  }

  private void element(String tag, String cssClass, String text) {
    if (!text.isBlank()) {
      print("<" + tag + (cssClass.isEmpty() ? ">" : " class=\"" + cssClass + "\">"));
      print(Markup.escape(Markup.clip(text, LONGEST_PARAGRAPH)) + "</" + tag + ">\n");
    }
  }
}
