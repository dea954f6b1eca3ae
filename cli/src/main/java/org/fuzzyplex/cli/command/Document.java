package org.fuzzyplex.cli.command;

import java.io.IOException;
import java.io.Writer;

/** What a command found, in each {@linkplain OutputOptions.Format format}. */
public interface Document {
  /** Writes it for people. */
  void text(Writer out) throws IOException;

  /** Writes it for programs. */
  void json(Writer out) throws IOException;

  /** Writes it for spreadsheets. */
  void csv(Writer out) throws IOException;
}
