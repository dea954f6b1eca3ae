package org.fuzzyplex.reports.internal.check;

import com.google.common.collect.Lists;
import java.util.List;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Differences;
import org.fuzzyplex.ranking.Evidence;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/** The simplest pairs on which one ranking differs from another. */
public record DifferencesDocument(String ranking, String other, Differences differences)
    implements Document {
  private record Search(String key, String meaning, Evidence evidence) {}

  private static final Fields<Search> SEARCH =
      Fields.<Search>of()
          .add("difference", Search::key)
          .add("found", each -> !each.evidence().holds())
          .add("trials", each -> each.evidence().trials())
          .json("numbers", each -> each.evidence().numbers())
          .add(
              "literals", each -> Lists.transform(each.evidence().numbers(), FuzzyNumber::toString))
          .csv("number")
          .only(Form.SHEET, Form.JSON)
          .add("explanation", each -> each.evidence().counterexample());

  @Override
  public String title() {
    return ranking + " against " + other;
  }

  @Override
  public void write(Page page) {
    page.table(
        Table.ofPairs(
            title(),
            Lists.transform(
                searches(), each -> List.of(each.meaning(), outcome(each.evidence())))));
  }

  private static String outcome(Evidence evidence) {
    return evidence
        .counterexample()
        .orElse("none found in " + Phrases.count(evidence.trials(), "pair"));
  }

  @Override
  public Records.One<?> json() {
    return Fields.<List<Search>>of()
        .add("ranking", all -> ranking)
        .add("other", all -> other)
        .add("against", SEARCH::byName)
        .object(searches());
  }

  @Override
  public Csv csv() {
    return Csv.of(SEARCH.without("literals").table("Differences", searches()));
  }

  private List<Search> searches() {
    return List.of(
        new Search("reversed", "Opposite orders", differences.reversed()),
        new Search("onlyThisSeparates", "Only the other ties", differences.onlyThisSeparates()),
        new Search("onlyOtherSeparates", "Only the first ties", differences.onlyOtherSeparates()));
  }
}
