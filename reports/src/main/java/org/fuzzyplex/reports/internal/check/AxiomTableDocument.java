package org.fuzzyplex.reports.internal.check;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.check.AxiomsDocument.Law;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/** One or more rankings against the axioms and the properties. */
public record AxiomTableDocument(List<AxiomsDocument> rankings) implements Document {
  private static final int MOST_WITH_COUNTEREXAMPLES = 3;

  @Override
  public String title() {
    return Phrases.count(rankings.size(), "ranking") + " against the axioms";
  }

  @Override
  public void write(Page page) {
    page.table(grid("Axioms", "A", AxiomsDocument::axioms));
    page.table(grid("Properties", "P", AxiomsDocument::properties));
    if (page.illustrated().isPresent() || page.fits(rankings.size(), MOST_WITH_COUNTEREXAMPLES)) {
      rankings.forEach(
          each -> page.table(each.counterexamples("Counterexamples to " + each.title())));
    }
    page.paragraph(AxiomsDocument.method(rankings.get(0).check()));
    List<String> failures = rankings.stream().flatMap(each -> each.failure().stream()).toList();
    (failures.isEmpty() ? List.of("No claimed axiom fails.") : failures).forEach(page::line);
  }

  /** The laws' names would not fit across a page, so their columns are numbered. */
  private Table<AxiomsDocument> grid(
      String title, String letter, Function<AxiomsDocument, List<Law>> laws) {
    List<Law> first = laws.apply(rankings.get(0));
    List<Integer> places = IntStream.range(0, first.size()).boxed().toList();
    return Fields.<AxiomsDocument>of()
        .add("ranking", AxiomsDocument::title)
        .columns(
            places,
            place -> letter + (place + 1),
            (each, place) -> laws.apply(each).get(place).observed())
        .table(title, rankings)
        .note(
            String.join(
                    ", ", Lists.transform(places, i -> letter + (i + 1) + " " + first.get(i).id()))
                + ".");
  }

  @Override
  public Records.One<?> json() {
    return Fields.<List<AxiomsDocument>>of()
        .add("passed", all -> all.stream().allMatch(each -> each.check().passed()))
        .add("rankings", AxiomsDocument.JSON::byName)
        .object(rankings);
  }

  @Override
  public Csv csv() {
    record Line(String ranking, Law law) {}
    List<Line> lines =
        rankings.stream()
            .flatMap(
                each ->
                    Lists.newArrayList(each.laws()).stream()
                        .map(law -> new Line(each.title(), law)))
            .toList();
    return Csv.of(
        Fields.<Line>of()
            .add("ranking", Line::ranking)
            .addAll(Line::law, AxiomsDocument.LAW)
            .table("Axioms", lines));
  }
}
