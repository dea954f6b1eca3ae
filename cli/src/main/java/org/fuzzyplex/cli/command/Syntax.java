package org.fuzzyplex.cli.command;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's arguments to picocli. Its annotations would do the same, but reading them
 * takes longer than solving a small model.
 */
public final class Syntax {
  private final CommandSpec spec;

  /** Takes the specification to fill. */
  public Syntax(CommandSpec spec) {
    this.spec = spec;
  }

  /** Declares the next operand, which is required. */
  public Argument operand(String label, String help) {
    return add(label, positional(label, help, "").arity("1").type(String.class).build());
  }

  /** Declares one or more operands, which come last. */
  public Argument operands(String label, String help) {
    PositionalParamSpec.Builder rest = positional(label, help, "..*").arity("1..*");
    return add(label, rest.type(List.class).auxiliaryTypes(String.class).build());
  }

  /** Declares an option that takes a value, at most once. */
  public Argument option(String name, String label, String help) {
    return add(name, named(name, help).paramLabel(label).type(String.class).build());
  }

  /** Declares an option that takes a value, and must be given. */
  public Argument required(String name, String label, String help) {
    return add(name, named(name, help).paramLabel(label).type(String.class).required(true).build());
  }

  /** Declares an option that takes a value each time it is given. */
  public Argument repeatable(String name, String label, String help) {
    OptionSpec.Builder option = named(name, help).paramLabel(label).arity("1");
    return add(name, option.type(List.class).auxiliaryTypes(String.class).build());
  }

  /** Declares an option without a value. */
  public Argument flag(String name, String help) {
    return add(name, named(name, help).arity("0").type(boolean.class).build());
  }

  /** Ends the help with command lines to try. */
  public void examples(String... lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      // Picocli reads a footer as a format string.
      text.append("  ").append(line.replace("%", "%%")).append("%n");
    }
    spec.usageMessage().footerHeading("%nExamples:%n").footer(text.toString());
  }

  private PositionalParamSpec.Builder positional(String label, String help, String range) {
    return PositionalParamSpec.builder()
        .index(spec.positionalParameters().size() + range)
        .required(true)
        .paramLabel(label)
        .description(help);
  }

  private static OptionSpec.Builder named(String name, String help) {
    return OptionSpec.builder(name).description(help);
  }

  private Argument add(String name, ArgSpec argument) {
    spec.add(argument);
    return new Argument(name, argument);
  }
}
