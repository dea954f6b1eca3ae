package org.fuzzyplex.cli;

import java.io.IOException;
import java.util.List;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code fuzzyplex completion}. */
@Command(
    description = "Print a script that completes commands in bash and zsh.",
    footer = {"%nExample:", "  source <(fuzzyplex completion)"})
final class CompletionCommand implements Subcommand {
  @Override
  public int run(Console console) throws IOException {
    console.print(out -> out.write(AutoComplete.bash("fuzzyplex", Parser.of(List.of()))));
    return Exit.OK;
  }
}
