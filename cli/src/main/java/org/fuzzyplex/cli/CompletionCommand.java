package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.List;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.Syntax;
import picocli.AutoComplete;

/** {@code fuzzyplex completion}. */
final class CompletionCommand implements Subcommand {

  CompletionCommand(Syntax syntax) {
    syntax.describe(
        "Print a script that completes commands in bash and zsh.",
        "source <(fuzzyplex completion)");
  }

  @Override
  public int run(Console console) throws IOException {
    console.print(
        out -> out.write(AutoComplete.bash("fuzzyplex", new Parser(List.of()).picocli())));
    return Exit.OK;
  }
}
