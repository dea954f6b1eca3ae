package org.fuzzyplex.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.cli.command.Argument;
import org.fuzzyplex.cli.command.Command;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.OutputOptions;
import org.fuzzyplex.cli.command.PluginOptions;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.output.Csv;
import org.fuzzyplex.cli.output.Json;
import org.fuzzyplex.cli.output.Names;
import org.fuzzyplex.cli.output.TextTable;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.OptionDescription;
import org.fuzzyplex.plugin.Plugins;

/** {@code fuzzyplex list}. */
final class ListCommand implements Command {
  private enum Kind {
    RANKINGS,
    SOLVERS,
    METHODS
  }

  private final Argument kind;
  private final OutputOptions output;
  private final PluginOptions plugins;

  ListCommand(Syntax syntax) {
    kind = syntax.operand("KIND", "rankings, solvers or methods.");
    output = new OutputOptions(syntax);
    plugins = new PluginOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    Kind chosen = kind.choice(Kind.values()).orElseThrow();
    output.protect(List.of());
    Plugins loaded = plugins.load(console);
    List<Description> entries =
        switch (chosen) {
          case RANKINGS -> loaded.rankings();
          case SOLVERS -> loaded.solvers();
          case METHODS -> Fuzzyplex.with(loaded).methods();
        };
    output.write(
        console,
        out -> {
          switch (output.format()) {
            case TEXT -> text(entries, out);
            case JSON -> json(Names.of(chosen), entries, loaded.problems(), out);
            case CSV -> csv(entries, out);
          }
        });
    return Exit.OK;
  }

  private static void text(List<Description> entries, Writer out) throws IOException {
    TextTable table = new TextTable();
    for (Description entry : entries) {
      table.row(entry.id(), entry.description());
      for (OptionDescription option : entry.options()) {
        table.row(
            "  :" + option.name() + "=",
            "  " + option.description() + " (" + allowed(option) + ")");
      }
    }
    table.write(out);
  }

  private static String allowed(OptionDescription option) {
    List<String> facts = new ArrayList<>();
    boolean any = option.range().equals("any");
    facts.add(
        option.type().equals("choice")
            ? option.range()
            : option.type() + (any ? "" : ", " + option.range()));
    option.defaultValue().ifPresent(value -> facts.add("default " + value));
    if (option.isRequired()) {
      facts.add("required");
    }
    return String.join("; ", facts);
  }

  private static void json(
      String kind, List<Description> entries, List<String> problems, Writer out)
      throws IOException {
    Json json = Json.start(out).key(kind).array();
    for (Description entry : entries) {
      json.object().field("id", entry.id()).field("description", entry.description());
      json.key("options").array();
      for (OptionDescription option : entry.options()) {
        json.line()
            .field("name", option.name())
            .field("description", option.description())
            .field("type", option.type())
            .field("default", option.defaultValue())
            .field("range", option.range())
            .field("required", option.isRequired())
            .end();
      }
      json.end().end();
    }
    json.end().key("warnings").strings(problems).finish();
  }

  private static void csv(List<Description> entries, Writer out) throws IOException {
    Csv csv = new Csv(out, "id", "description", "options");
    for (Description entry : entries) {
      List<String> names = entry.options().stream().map(OptionDescription::name).toList();
      csv.text(entry.id()).text(entry.description()).text(String.join(" ", names)).endRow();
    }
  }
}
