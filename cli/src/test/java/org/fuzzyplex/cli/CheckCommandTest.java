package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.OrderProperty;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.conformance.Conformance;
import org.junit.jupiter.api.Test;

class CheckCommandTest {
  @Test
  void anUnclaimedAxiomMayFail() {
    Run run = Run.of("check", "ranking", "cog", "--trials", "2000", "--seed", "7");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("\ncrisp +yes +holds")
        .containsPattern("\nadditive +no +fails")
        .containsPattern("(?s)Counterexamples.*additive +A = ")
        .contains("no counterexample was found in 2,000 seeded trials (seed 7)");
  }

  @Test
  void jsonAndCsvHaveEveryAxiom() {
    Run run = Run.of("check", "ranking", "cog", "--format", "json");
    assertThat(run.json().get("axioms")).hasSize(Axiom.values().length);
    assertThat(run.json().at("/axioms/crisp"))
        .hasToString("{\"claimed\":true,\"holds\":true,\"trials\":5000}");
    assertThat(run.text("/axioms/additive/counterexample")).contains("R(A + B)");
    assertThat(Run.of("check", "ranking", "cog", "--format", "csv").out())
        .hasLineCount(Axiom.values().length + OrderProperty.values().length + 1)
        .contains("\nadditive,false,false,");
  }

  @Test
  void aFalseClaimStandsOut() throws IOException {
    Ranking boaster =
        new Ranking() {
          @Override
          public double rank(FuzzyNumber number) {
            return number.d();
          }

          @Override
          public Set<Axiom> axioms() {
            return Set.of(Axiom.ADDITIVE, Axiom.ODD);
          }
        };
    assertThat(Report.ofAxioms("boaster", AxiomCheck.run(boaster)).toString())
        .containsPattern("\nodd +yes +FAILS")
        .endsWith("claims but breaks odd.\n");
  }

  @Test
  void claimsThatCouldNotBeTriedAreNamed() throws IOException {
    Ranking refuser =
        new Ranking() {
          @Override
          public double rank(FuzzyNumber number) {
            throw new NotApplicableException("never");
          }

          @Override
          public Set<Axiom> axioms() {
            return Set.of(Axiom.ODD);
          }
        };
    assertThat(Report.ofAxioms("refuser", AxiomCheck.run(refuser, 10, 1)).toString())
        .contains("not tried")
        .endsWith("untested: odd.\n");
  }

  @Test
  void skippedSolverChecksAreShownWithTheirCause() {
    Run run = Run.of("check", "solver", "glop");
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.out())
        .containsPattern("\ninteger optimum +skipped +needs")
        .contains(" 0 failed");
  }

  @Test
  void aBackendThatThrowsFailsInEveryFormat() throws IOException {
    Solver broken =
        new Solver() {
          @Override
          public Set<Capability> capabilities() {
            return Set.of();
          }

          @Override
          public Answer solve(LinearProgram program, Limits limits) {
            throw new IllegalStateException("out of order");
          }
        };
    Report report = Report.ofConformance("broken", Conformance.run(broken));
    assertThat(report + report.toString(ReportFormat.JSON) + report.toString(ReportFormat.CSV))
        .containsPattern("\noptimal +FAILED .*out of order")
        .contains("\"passed\": false", "\noptimal,failed,");
  }

  @Test
  void methodIsHeldToItsContract() {
    Run run = Run.of("check", "method", "robust:optimality=1:penalty=1", "--format", "json");
    assertThat(run.json().get("method").asText()).startsWith("robust");
    assertThat(run.json().get("passed").asBoolean()).isTrue();
    assertThat(Run.of("check", "method", "zimmermann:goal=1000").out()).contains("FAILED");
  }

  @Test
  void relativeRankingShowsAReversal() {
    assertThat(Run.of("check", "ranking", "chen").out())
        .containsPattern("independent +A = .* beside C");
  }
}
