package org.fuzzyplex.reports.internal.study;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.compare.Provenance;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/** A document that also says how to repeat it: in full in JSON and in a workbook. */
public record WithProvenance(Document document, Provenance provenance) implements Document {
  private static final int MOST_ARGUMENTS = 40;

  private static final Fields<Provenance> PROVENANCE =
      Fields.<Provenance>of()
          .add("version", Provenance::version)
          .add("arguments", Provenance::arguments)
          .add("options", Provenance::options)
          .add("seed", Provenance::seed)
          .add("inputs", Provenance::inputs);

  @Override
  public String title() {
    return document.title();
  }

  @Override
  public void write(Page page) {
    document.write(page);
    List<String> words = Lists.transform(provenance.arguments(), WithProvenance::quoted);
    page.colophon(
        "Made by Fuzzyplex %s with seed %s from the arguments: %s%s"
            .formatted(
                provenance.version(),
                provenance.seed(),
                String.join(" ", Iterables.limit(words, MOST_ARGUMENTS)),
                words.size() > MOST_ARGUMENTS ? " ..." : ""));
  }

  @Override
  public Records.One<?> json() {
    return extended(document.json());
  }

  private <T> Records.One<T> extended(Records.One<T> json) {
    List<Field<T>> fields = new ArrayList<>(json.fields());
    fields.addAll(
        Fields.<T>of().add("provenance", any -> PROVENANCE.object(provenance)).in(Form.JSON));
    return new Records.One<>(fields, json.item());
  }

  @Override
  public Csv csv() {
    return document.csv();
  }

  @Override
  public Iterable<Table<?>> sheets() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("version", "", provenance.version()));
    lines.add(List.of("seed", "", Long.toString(provenance.seed())));
    provenance.arguments().forEach(word -> lines.add(List.of("argument", "", word)));
    provenance
        .options()
        .forEach((name, value) -> lines.add(List.of("option", name, value.toString())));
    provenance.inputs().forEach((name, hash) -> lines.add(List.of("SHA-256", name, hash)));
    return Iterables.concat(
        document.sheets(),
        List.of(Table.of("Provenance", List.of("Kind", "Name", "Value"), lines)));
  }

  @Override
  public List<String> warnings() {
    return document.warnings();
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:=,%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
