package org.fuzzyplex.cli;

import java.io.IOException;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.model.InputException;

/** A command such as {@code solve}. Its constructor declares its arguments on a Syntax. */
interface Subcommand {
  /**
   * Does the work.
   *
   * @return one of the {@link Exit} codes
   * @throws InputException for bad input or usage
   * @throws IOException if standard output cannot be written
   */
  int run(Console console) throws IOException;
}
