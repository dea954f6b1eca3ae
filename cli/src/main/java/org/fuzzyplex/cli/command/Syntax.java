package org.fuzzyplex.cli.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Where a command declares its arguments to picocli, in the order of its help. Each declaration
 * returns a supplier of the value, for use once the words have been parsed.
 *
 * <p>Picocli's annotations would do the same, but reading them takes as long as a small solve.
 */
public final class Syntax {
  /** Java 17 leaves picocli out of its class archive if a lambda holds one of its objects. */
  private record Value<T>(ArgSpec argument) implements Supplier<T> {
    @Override
    public T get() {
      return argument.getValue();
    }
  }

  private final CommandSpec command;

  /** Takes the command to declare them on. */
  public Syntax(CommandSpec command) {
    this.command = command;
  }

  /** Says what the command does, and gives command lines to try. */
  public void describe(String summary, String... examples) {
    command.usageMessage().description(summary);
    if (examples.length > 0) {
      command.usageMessage().footer(verbatim("\nExamples:\n  " + String.join("\n  ", examples)));
    }
  }

  /** Declares the next operand, which is required. */
  public <T> Supplier<T> operand(String label, Class<T> type, String help) {
    return add(position("").arity("1").required(true).type(type), label, help);
  }

  /** Declares the last operands, of which there are at least so many. */
  public Supplier<List<String>> operands(String label, int least, String help) {
    var builder = position("..*").arity(least + "..*").required(least > 0);
    return list(add(builder.type(List.class).auxiliaryTypes(String.class), label, help));
  }

  /** Declares an option that takes a value, at most once. */
  public <T> Supplier<Optional<T>> option(String name, String label, Class<T> type, String help) {
    Supplier<T> option = add(OptionSpec.builder(name).type(type), label, help);
    return () -> Optional.ofNullable(option.get());
  }

  /** Declares an option that takes a whole number within the bounds, at most once. */
  public Supplier<Optional<Integer>> count(String name, int least, int greatest, String help) {
    Supplier<Optional<Integer>> number = option(name, "N", Integer.class, help);
    return () -> number.get().map(given -> Values.within(name, given, least, greatest));
  }

  /** Declares an option that takes a value, and must be given. */
  public <T> Supplier<T> required(String name, String label, Class<T> type, String help) {
    return add(OptionSpec.builder(name).type(type).required(true), label, help);
  }

  /** Declares an option that takes a value each time it is given. */
  public <T> Supplier<List<T>> repeatable(String name, String label, Class<T> type, String help) {
    return list(add(OptionSpec.builder(name).type(List.class).auxiliaryTypes(type), label, help));
  }

  /** Declares an option without a value. */
  public Supplier<Boolean> flag(String name, String help) {
    return add(OptionSpec.builder(name).type(boolean.class).initialValue(false), "", help);
  }

  /** Returns the words that were given, with each {@code @FILE} written out. */
  public List<String> arguments() {
    return command.root().commandLine().getParseResult().expandedArgs();
  }

  /** Returns every flag, and the text of every other option that was given, by name. */
  public Map<String, Object> optionValues() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (OptionSpec option : command.options()) {
      String name = option.longestName().substring("--".length());
      List<String> given = option.stringValues();
      if (option.typeInfo().isBoolean() && !option.usageHelp()) {
        values.put(name, option.getValue());
      } else if (option.isMultiValue() || !given.isEmpty()) {
        values.put(name, option.isMultiValue() ? List.copyOf(given) : given.get(0));
      }
    }
    return values;
  }

  /** Returns the files that the options with these names read. */
  public List<Path> files(Collection<String> names) {
    return names.stream()
        .flatMap(name -> command.findOption("--" + name).typedValues().stream())
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  private PositionalParamSpec.Builder position(String onwards) {
    return PositionalParamSpec.builder().index(command.positionalParameters().size() + onwards);
  }

  private <T> Supplier<T> add(PositionalParamSpec.Builder builder, String label, String help) {
    PositionalParamSpec operand = builder.paramLabel(label).description(help).build();
    command.addPositional(operand);
    return new Value<>(operand);
  }

  private <T> Supplier<T> add(OptionSpec.Builder builder, String label, String help) {
    OptionSpec option = builder.paramLabel(label).description(help).build();
    command.addOption(option);
    return new Value<>(option);
  }

  private static <T> Supplier<List<T>> list(Supplier<List<T>> argument) {
    return () -> Objects.requireNonNullElse(argument.get(), List.of());
  }

  /** Picocli takes a footer as a format string. */
  private static String verbatim(String help) {
    return help.replace("%", "%%").replace("\n", "%n");
  }
}
