package org.fuzzyplex.reports.internal.check;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.Evidence;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/**
 * What a ranking claims of each axiom, against what the trials showed of those and the properties.
 */
public record AxiomsDocument(String title, AxiomCheck check) implements Document {
  /** An axiom, or a property, which is never claimed. */
  record Law(String id, String statement, boolean claimed, Evidence evidence) {
    String observed() {
      if (evidence.holds()) {
        return evidence.trials() == 0 ? "not tried" : "holds";
      }
      return claimed ? "FAILS" : "fails";
    }
  }

  static final Fields<Law> LAW =
      Fields.<Law>of()
          .add("axiom", Law::id)
          .add("claimed", Law::claimed)
          .add("holds", law -> law.evidence().holds())
          .headed("Observed")
          .shown(Law::observed)
          .add("trials", law -> law.evidence().trials())
          .only(Form.SHEET, Form.JSON)
          .add("counterexample", law -> law.evidence().counterexample())
          .only(Form.SHEET, Form.JSON)
          .add("meaning", Law::statement)
          .only(Form.PAGE);

  static final Fields<AxiomsDocument> JSON =
      Fields.<AxiomsDocument>of()
          .add("ranking", AxiomsDocument::title)
          .add("passed", each -> each.check.passed())
          .add("trials", each -> each.check.trials())
          .add("seed", each -> each.check.seed())
          .add("positiveOnly", each -> each.check.isPositiveOnly())
          .add("reversal", each -> each.check.reversal())
          .add("axioms", each -> LAW.byName(each.axioms()))
          .add("properties", each -> LAW.byName(each.properties()));

  @Override
  public void write(Page page) {
    page.table(LAW.table("", axioms()));
    page.table(
        Fields.<Law>of()
            .add("property", Law::id)
            .addAll(LAW.pick("holds", "meaning"))
            .table("", properties()));
    page.table(counterexamples("Counterexamples"));
    page.paragraph(method(check));
    page.line(failure().orElse(title + ": no claimed axiom fails."));
    List<String> untried =
        axioms().stream()
            .filter(law -> law.claimed() && law.evidence().trials() == 0)
            .map(Law::id)
            .toList();
    if (!untried.isEmpty()) {
      page.line(
          "No trial applied, so these claims are untested: " + String.join(", ", untried) + ".");
    }
  }

  @Override
  public Records.One<?> json() {
    return JSON.object(this);
  }

  @Override
  public Csv csv() {
    return Csv.of(LAW.table("Axioms", laws()));
  }

  List<Law> axioms() {
    return check.findings().stream()
        .map(
            each ->
                new Law(
                    each.axiom().id(), each.axiom().statement(), each.claimed(), each.evidence()))
        .toList();
  }

  List<Law> properties() {
    return check.properties().entrySet().stream()
        .map(each -> new Law(each.getKey().id(), each.getKey().statement(), false, each.getValue()))
        .toList();
  }

  Iterable<Law> laws() {
    return Iterables.concat(axioms(), properties());
  }

  Table<?> counterexamples(String heading) {
    List<List<String>> lines = new ArrayList<>();
    for (Law law : laws()) {
      law.evidence().counterexample().ifPresent(example -> lines.add(List.of(law.id(), example)));
    }
    return Table.ofPairs(heading, lines);
  }

  Optional<String> failure() {
    List<String> broken =
        axioms().stream()
            .filter(law -> law.claimed() && !law.evidence().holds())
            .map(Law::id)
            .toList();
    return broken.isEmpty()
        ? Optional.empty()
        : Optional.of(
            title + ": FAILED, since it claims but breaks " + String.join(", ", broken) + ".");
  }

  static String method(AxiomCheck check) {
    return "\"Holds\" means that no counterexample was found in %s%s (seed %s)."
        .formatted(
            Phrases.count(check.trials(), "seeded trial"),
            check.isPositiveOnly() ? " on positive numbers" : "",
            check.seed());
  }
}
