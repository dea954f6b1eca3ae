package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.ReportOption;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyFormatException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.reports.Report;

/** {@code fuzzyplex rank}. */
final class RankCommand implements Subcommand {
  private final Supplier<List<String>> literals;
  private final Supplier<Optional<String>> ranking;
  private final OutputOptions output;
  private final ReportOption report;
  private final PluginOptions plugins;

  RankCommand(Syntax syntax) {
    syntax.describe(
        "Order fuzzy numbers by a ranking.",
        "fuzzyplex rank \"(2, 3, 5)\" \"(1, 3, 4, 6)\" 3.2",
        "fuzzyplex rank \"(1, 2, 3)\" \"(0, 2, 4)\" --ranking thorani");
    literals =
        syntax.operands(
            "NUMBER",
            1,
            "A fuzzy literal in quotes, such as \"(2, 3, 5)\", \"[2, 3]\" or \"(3, 1, 2;"
                + " 0.8)LR\".");
    ranking =
        syntax.option(
            "--ranking",
            "R",
            String.class,
            "The ranking; yager by default. See 'fuzzyplex list rankings'.");
    output = new OutputOptions(syntax);
    report = new ReportOption(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    output.check();
    report.check();
    String id = ranking.get().orElse("yager");
    Ranking chosen = plugins.load(console).ranking(id);
    List<FuzzyNumber> numbers = new ArrayList<>();
    for (String literal : literals.get()) {
      FuzzyNumber number = parse(literal, numbers.size() + 1);
      numbers.add(number);
      if (number.height() < 1 && !chosen.usesHeight()) {
        console.warn("the ranking " + id + " ignores heights");
      }
    }
    Report standings = Report.ofRanks(id, Order.of(chosen).place(numbers));
    output.write(console, standings);
    report.write(console, standings);
    return Exit.OK;
  }

  private static FuzzyNumber parse(String literal, int place) {
    try {
      return ModelFiles.parseNumber(literal);
    } catch (FuzzyFormatException e) {
      throw new InputException(
          "number "
              + place
              + ", '"
              + literal
              + "', column "
              + (e.offset() + 1)
              + ": "
              + e.getMessage()
              + hint(literal),
          e);
    }
  }

  private static String hint(String literal) {
    if (literal.endsWith(",")) {
      return "; put each number in quotes";
    }
    boolean bare = literal.contains(",") && !literal.contains("(") && !literal.contains("[");
    return bare ? "; put the points in brackets, such as \"(2, 3, 5)\"" : "";
  }
}
