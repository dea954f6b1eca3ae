package org.fuzzyplex.reports.internal.check;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.OptionDescription;
import org.fuzzyplex.reports.internal.print.WordWrap;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/**
 * The rankings, solvers or methods, with their options.
 *
 * @param title which of those
 * @param problems a line for each plugin that could not load
 */
public record ListingDocument(String title, List<Description> entries, List<String> problems)
    implements Document {
  private static final int MOST_ITEMS = 6;
  private static final int DESCRIPTION_WIDTH = 66;

  private static final Fields<OptionDescription> OPTION =
      Fields.<OptionDescription>of()
          .add("name", OptionDescription::name)
          .add("description", OptionDescription::description)
          .add("type", OptionDescription::type)
          .add("default", OptionDescription::defaultValue)
          .add("range", OptionDescription::range)
          .add("required", OptionDescription::isRequired);

  private static final Fields<Description> ENTRY =
      Fields.<Description>of()
          .add("id", Description::id)
          .add("description", Description::description)
          .json("options", entry -> OPTION.array(entry.options()))
          .add(
              "options",
              entry -> String.join(" ", Lists.transform(entry.options(), OptionDescription::name)))
          .only(Form.SHEET);

  @Override
  public void write(Page page) {
    List<List<String>> table = new ArrayList<>();
    boolean anyOption = false;
    for (Description entry : entries) {
      add(table, entry.id(), "", entry.description());
      for (OptionDescription option : entry.options()) {
        anyOption = true;
        String value = option.defaultValue().map(ListingDocument::shortened).orElse("");
        add(
            table,
            "  :" + option.name() + "=" + value,
            "  ",
            option.description() + allowed(option));
      }
    }
    page.table(Table.ofPairs("", table));
    if (anyOption) {
      page.paragraph("Options follow the id, as in id:option=value. Their defaults are shown.");
    }
  }

  @Override
  public Records.One<?> json() {
    return Fields.<List<Description>>of()
        .column(title, ENTRY::array)
        .add("warnings", all -> problems)
        .object(entries);
  }

  @Override
  public Csv csv() {
    return Csv.of(ENTRY.table(title, entries));
  }

  private static void add(
      List<List<String>> table, String name, String indent, String description) {
    List<String> lines = WordWrap.wrap(description, DESCRIPTION_WIDTH - indent.length());
    table.add(List.of(name, lines.isEmpty() ? "" : indent + lines.get(0)));
    lines.stream().skip(1).forEach(line -> table.add(List.of("", indent + line)));
  }

  /** Leaves the middle out of a long list of numbers. JSON has it all. */
  private static String shortened(String value) {
    List<String> items = Splitter.on(',').splitToList(value);
    return items.size() <= MOST_ITEMS
        ? value
        : items.get(0) + "," + items.get(1) + ",...," + Iterables.getLast(items);
  }

  private static String allowed(OptionDescription option) {
    String values = option.range().equals("any") ? option.type() : option.range();
    return " (" + values + (option.isRequired() ? "; required)" : ")");
  }
}
