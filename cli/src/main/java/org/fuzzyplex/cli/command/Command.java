package org.fuzzyplex.cli.command;

import java.io.IOException;

/** One subcommand. Its constructor declares its arguments on a {@link Syntax}. */
public interface Command {
  /**
   * Does the work, once the arguments have been parsed.
   *
   * @return one of the {@link Exit} codes
   * @throws org.fuzzyplex.model.InputException for bad input or usage
   * @throws IOException if standard output cannot be written
   */
  int run(Console console) throws IOException;
}
