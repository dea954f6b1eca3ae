package org.fuzzyplex.reports.internal.check;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.solver.conformance.Outcome;

/**
 * How a backend or a method did in the conformance checks.
 *
 * @param kind "solver" or "method"
 * @param title its id
 */
public record ConformanceDocument(String kind, String title, List<Outcome> outcomes)
    implements Document {
  private static final Fields<Outcome> CHECK =
      Fields.<Outcome>of()
          .add("name", Outcome::name)
          .headed("Check")
          .csv("check")
          .add("outcome", Outcome::verdict)
          .shown(
              each ->
                  each.verdict() == Outcome.Verdict.FAILED
                      ? "FAILED"
                      : DisplayText.of(each.verdict()))
          .add("detail", each -> Optional.of(each.detail()).filter(detail -> !detail.isEmpty()));

  @Override
  public void write(Page page) {
    page.table(CHECK.table("", outcomes));
    page.paragraph(
        title
            + ": "
            + count(Outcome.Verdict.PASSED)
            + " passed, "
            + count(Outcome.Verdict.FAILED)
            + " failed, "
            + count(Outcome.Verdict.SKIPPED)
            + " skipped.");
  }

  @Override
  public Records.One<?> json() {
    return Fields.<List<Outcome>>of()
        .column(kind, all -> title)
        .add("passed", all -> count(Outcome.Verdict.FAILED) == 0)
        .add("checks", CHECK::array)
        .object(outcomes);
  }

  @Override
  public Csv csv() {
    return Csv.of(CHECK.table("Checks", outcomes));
  }

  private long count(Outcome.Verdict verdict) {
    return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
  }
}
