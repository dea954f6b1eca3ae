package org.fuzzyplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.fuzzyplex.cli.command.Console;

/** One command line, run in this process: its exit code and what it printed. */
public record Run(int exit, String out, String err) {
  private static final ObjectMapper STRICT =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  public static Run of(Object... args) {
    return reading("", args);
  }

  /** Runs with that text on standard input. */
  public static Run reading(String input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int exit = Cli.run(Arrays.stream(args).map(String::valueOf).toList(), console);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  public JsonNode json() {
    try {
      return STRICT.readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(out + err, e);
    }
  }

  /** Returns the number at a JSON pointer, or NaN. */
  public double number(String pointer) {
    return json().at(pointer).asDouble(Double.NaN);
  }

  public String text(String pointer) {
    return json().at(pointer).textValue();
  }
}
