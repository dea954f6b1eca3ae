package org.fuzzyplex.reports.internal.study;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.compare.Score;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/**
 * A study's summary, and the few figures that it keeps of each run.
 *
 * @param summaryAsCsv whether CSV has the summary in place of the runs
 */
public record StudyDocument(Study study, boolean summaryAsCsv) implements Document {
  private static final int UNSOLVED_LINES = 10;

  private static final Fields<Score.Figures> OBJECTIVE =
      Fields.<Score.Figures>of().add("value", Score.Figures::value);

  @Override
  public String title() {
    return "A study of " + Phrases.count(study.models(), "model");
  }

  @Override
  public void write(Page page) {
    new Summary(study).write(page);
    page.illustrated().ifPresent(html -> html.warnings(warnings()));
    List<Score> unsolved = study.scores().stream().filter(score -> score.plan().isEmpty()).toList();
    page.table(
        run()
            .pick("model", "case", "method", "compromise", "ranking", "solver", "status", "reason")
            .table("Runs without a plan", page.first(unsolved, UNSOLVED_LINES))
            .noteIfFewer(unsolved.size(), "These are %d of %d."));
    if (study.reused() > 0) {
      page.paragraph(Phrases.count(study.reused(), "run") + " came from the store.");
    }
  }

  @Override
  public Records.One<?> json() {
    return new Summary(study)
        .<Study>json()
        .add("reused", Study::reused)
        .add("warnings", Study::warnings)
        .add("runs", all -> run().array(all.scores()))
        .object(study);
  }

  @Override
  public Csv csv() {
    return Csv.of(summaryAsCsv ? new Summary(study).sheet() : run().table("Runs", study.scores()));
  }

  @Override
  public Iterable<Table<?>> sheets() {
    return List.of(new Summary(study).sheet(), run().table("Runs", study.scores()));
  }

  @Override
  public List<String> warnings() {
    return study.warnings();
  }

  private Fields<Score> run() {
    return Fields.<Score>of()
        .add("model", Score::model)
        .add("case", Score::caseName)
        .addAll(Score::used, Summary.CONTENDER)
        .add("status", Score::status)
        .json("objective", score -> score.plan().map(OBJECTIVE::object))
        .addOptional(
            Score::plan,
            OBJECTIVE
                .only(Form.SHEET)
                .add("expected", Score.Figures::expected)
                .add("possible", Score.Figures::isPossible)
                .add("feasible", Score.Figures::feasible))
        .add("loss", study::loss)
        .add("millis", Score::time)
        .add("refused", score -> Optional.of(true).filter(yes -> score.isRefused()))
        .add("reason", Score::reason);
  }
}
