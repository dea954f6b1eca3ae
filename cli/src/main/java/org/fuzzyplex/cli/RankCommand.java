package org.fuzzyplex.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.ReportOption;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.compare.Provenance;
import org.fuzzyplex.compare.RankTable;
import org.fuzzyplex.compare.Specs;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyFormatException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.tables.Tables;

/** {@code fuzzyplex rank}. */
final class RankCommand implements Subcommand {
  private static final String ONLY_SET = "1";
  private static final int LETTERS = 26;

  private final Supplier<List<String>> literals;
  private final Supplier<Optional<Path>> sets;
  private final Supplier<Optional<String>> sheet;
  private final Supplier<Optional<Charset>> encoding;
  private final Supplier<List<String>> rankings;
  private final Supplier<Boolean> every;
  private final Syntax syntax;
  private final OutputOptions output;
  private final ReportOption report;
  private final PluginOptions plugins;

  RankCommand(Syntax syntax) {
    this.syntax = syntax;
    syntax.describe(
        "Order fuzzy numbers by one ranking or several.",
        "fuzzyplex rank \"(2, 3, 5)\" \"(1, 3, 4, 6)\" 3.2",
        "fuzzyplex rank \"(1, 2, 3)\" \"(0, 2, 4)\" --ranking thorani",
        "fuzzyplex rank --sets examples/papers/yao-wu-sets.csv --every-ranking");
    literals =
        syntax.operands(
            "NUMBER",
            0,
            "A fuzzy literal in quotes, such as \"(2, 3, 5)\", \"[2, 3]\" or \"(3, 1, 2;"
                + " 0.8)LR\".");
    sets =
        syntax.option(
            "--sets",
            "TABLE",
            Path.class,
            "Sets of numbers, in the columns set, name, and value or low, mode, high.");
    sheet = syntax.option("--sheet", "NAME", String.class, "The table's sheet, by name or number.");
    encoding =
        syntax.option(
            "--encoding",
            "NAME",
            Charset.class,
            "The table's encoding, where it is not recognised.");
    rankings =
        syntax.repeatable(
            "--ranking",
            "R",
            String.class,
            "A ranking; yager by default. Repeatable. See 'fuzzyplex list rankings'.");
    every = syntax.flag("--every-ranking", "Also use every ranking that needs no option.");
    output = new OutputOptions(syntax);
    report = new ReportOption(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    output.check();
    report.check();
    if (literals.get().isEmpty() == sets.get().isEmpty()) {
      throw new InputException("give either each NUMBER to rank, or --sets with a table of them");
    }
    Plugins loaded = plugins.load(console);
    List<String> specs = rankings.get().isEmpty() ? List.of("yager") : rankings.get();
    Map<String, Ranking> chosen = Specs.rankings(loaded, specs, every.get());
    RankTable table =
        RankTable.of(sets.get().isPresent() ? readSets() : Map.of(ONLY_SET, typedSet()), chosen);
    warnOfHeights(table, chosen, console);
    String first = table.rankings().get(0);
    Report found =
        sets.get().isEmpty() && chosen.size() == 1
            ? Report.ofRanks(first, table.cell(ONLY_SET, first))
            : Report.of(table).withProvenance(provenance(table, loaded, console));
    output.write(console, found);
    report.write(console, found);
    return Exit.OK;
  }

  private Map<String, Map<String, FuzzyNumber>> readSets() {
    ReadOptions options = ReadOptions.defaults();
    options = sheet.get().map(options::withSheet).orElse(options);
    options = encoding.get().map(options::withEncoding).orElse(options);
    return Tables.numberSets(sets.get().orElseThrow(), options);
  }

  /** Names the numbers A to Z, then A2 to Z2, and so on. */
  private Map<String, FuzzyNumber> typedSet() {
    Map<String, FuzzyNumber> numbers = new LinkedHashMap<>();
    for (String literal : literals.get()) {
      int place = numbers.size();
      String round = place < LETTERS ? "" : Integer.toString(place / LETTERS + 1);
      numbers.put((char) ('A' + place % LETTERS) + round, parse(literal, place + 1));
    }
    return numbers;
  }

  private static void warnOfHeights(RankTable table, Map<String, Ranking> chosen, Console console) {
    List<String> blind =
        chosen.entrySet().stream()
            .filter(each -> !each.getValue().usesHeight())
            .map(Map.Entry::getKey)
            .toList();
    if (!blind.isEmpty()
        && table.sets().values().stream()
            .flatMap(set -> set.values().stream())
            .anyMatch(number -> number.inner().height() < 1)) {
      console.warn(
          blind.size() == 1
              ? "the ranking " + blind.get(0) + " ignores heights"
              : "these rankings ignore heights: " + String.join(", ", blind));
    }
  }

  private Provenance provenance(RankTable table, Plugins loaded, Console console) {
    Map<String, Object> options = syntax.optionValues();
    options.put(
        "ranking",
        table.rankings().stream()
            .map(spec -> Specs.withDefaults(spec, loaded.rankings()))
            .toList());
    options.put("format", output.format().name().toLowerCase(Locale.ROOT));
    List<Path> inputs =
        Stream.concat(console.files().inputs().stream(), loaded.jars().stream()).toList();
    // Nothing is drawn here but a formula's trials.
    return Provenance.of(syntax.arguments(), options, AxiomCheck.DEFAULT_SEED, inputs);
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
