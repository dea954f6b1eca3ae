package org.fuzzyplex.reports.internal.check;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.AxiomCheck.Finding;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/** What a ranking claims of each axiom, against what the trials showed. */
public record AxiomsDocument(String title, AxiomCheck check) implements Document {
  private static final Fields<Finding> FINDING =
      Fields.<Finding>of()
          .add("axiom", finding -> finding.axiom().id())
          .add("claimed", Finding::claimed)
          .add("holds", Finding::holds)
          .headed("Observed")
          .shown(AxiomsDocument::observed)
          .add("trials", Finding::trials)
          .only(Form.SHEET, Form.JSON)
          .add("counterexample", Finding::counterexample)
          .only(Form.SHEET, Form.JSON)
          .add("meaning", finding -> finding.axiom().statement())
          .only(Form.PAGE);

  @Override
  public void write(Page page) {
    List<List<String>> counterexamples = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    List<String> untried = new ArrayList<>();
    for (Finding finding : check.findings()) {
      String axiom = finding.axiom().id();
      finding.counterexample().ifPresent(example -> counterexamples.add(List.of(axiom, example)));
      if (finding.claimed() && !finding.holds()) {
        broken.add(axiom);
      } else if (finding.claimed() && finding.trials() == 0) {
        untried.add(axiom);
      }
    }
    check.reversal().ifPresent(example -> counterexamples.add(List.of("reversal", example)));
    page.table(FINDING.table("", check.findings()));
    page.table(Table.ofPairs("Counterexamples", counterexamples));
    page.paragraph(
        "\"Holds\" means that no counterexample was found in "
            + Phrases.count(check.trials(), "seeded trial")
            + " (seed "
            + check.seed()
            + ").");
    page.line(
        title
            + (broken.isEmpty()
                ? ": no claimed axiom fails."
                : ": FAILED, since it claims but breaks " + String.join(", ", broken) + "."));
    if (!untried.isEmpty()) {
      page.line(
          "It applied to no number of any trial, so these claims are untested: "
              + String.join(", ", untried)
              + ".");
    }
  }

  @Override
  public Records.One<?> json() {
    return Fields.<AxiomCheck>of()
        .add("ranking", each -> title)
        .add("passed", AxiomCheck::passed)
        .add("trials", AxiomCheck::trials)
        .add("seed", AxiomCheck::seed)
        .add("reversal", AxiomCheck::reversal)
        .add("axioms", each -> FINDING.byName(each.findings()))
        .object(check);
  }

  @Override
  public Csv csv() {
    Csv axioms = Csv.of(FINDING.table("Axioms", check.findings()));
    List<List<Object>> reversal =
        check.reversal().stream()
            .map(example -> List.<Object>of("reversal", false, false, "", example))
            .toList();
    return new Csv(
        axioms.firstColumns(),
        Iterables.concat(
            axioms.tables(), List.of(Table.of("Reversal", axioms.firstColumns(), reversal))));
  }

  private static String observed(Finding finding) {
    if (finding.holds()) {
      return finding.trials() == 0 ? "never applied" : "holds";
    }
    return finding.claimed() ? "FAILS" : "fails";
  }
}
