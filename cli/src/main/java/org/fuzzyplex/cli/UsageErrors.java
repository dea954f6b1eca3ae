package org.fuzzyplex.cli;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.TerminalText;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words the faults that picocli finds, with the nearest known word for a mistyped one. */
final class UsageErrors {
  private UsageErrors() {}

  /** Prints the fault, and where to find help. */
  static void print(ParameterException fault, Console console) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    console.error(command.qualifiedName() + ": " + explain(fault, command));
    console.error("Try '" + command.qualifiedName() + " --help'.");
  }

  private static String explain(ParameterException fault, CommandSpec command) {
    if (fault instanceof UnmatchedArgumentException unmatched) {
      return unmatched(unmatched.getUnmatched().get(0), command);
    }
    ArgSpec argument = fault.getArgSpec();
    if (argument != null && argument.type().isEnum()) {
      List<String> known =
          Stream.of(argument.type().getEnumConstants())
              .map(constant -> Ascii.toLowerCase(constant.toString()))
              .toList();
      return (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel())
          + " must be one of "
          + String.join(", ", known)
          + ", but is '"
          + fault.getValue()
          + "'"
          + TerminalText.suggestion(fault.getValue(), known);
    }
    if (fault.getCause() instanceof InputException refusal
        && argument instanceof OptionSpec option) {
      return option.longestName() + ": " + refusal.getMessage();
    }
    if (fault instanceof MissingParameterException missing) {
      ArgSpec first = missing.getMissing().get(0);
      return fault.getMessage() + ". " + String.join(" ", first.description());
    }
    return String.valueOf(fault.getMessage());
  }

  private static String unmatched(String word, CommandSpec command) {
    if (word.startsWith("-")) {
      String name = word.replaceFirst("=.*", "");
      String hint = TerminalText.suggestion(name, command.optionsMap().keySet());
      return "unknown option '"
          + name
          + "'"
          + (hint.isEmpty() && command.parent() == null ? "; the command comes first" : hint);
    }
    if (command.parent() != null) {
      return "unexpected argument '" + word + "'";
    }
    String hint =
        word.contains(".")
            ? "; did you mean: fuzzyplex solve " + word
            : TerminalText.suggestion(word, Parser.COMMANDS);
    return "unknown command '"
        + word
        + "'"
        + (hint.isEmpty() ? "; the commands are " + String.join(", ", Parser.COMMANDS) : hint);
  }
}
