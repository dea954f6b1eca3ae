package org.fuzzyplex.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Exit;
import org.fuzzyplex.cli.command.Progress;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.cli.command.Values;
import org.fuzzyplex.compare.ModelGenerator;
import org.fuzzyplex.compare.ModelGenerator.Family;
import org.fuzzyplex.compare.ModelGenerator.Shape;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ModelFormat;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.InputException;

/** {@code fuzzyplex generate}. */
final class GenerateCommand implements Subcommand {
  private static final int MOST_MODELS = 9999;

  private final Supplier<Family> family;
  private final Supplier<Path> folder;
  private final Supplier<Optional<Integer>> count;
  private final Supplier<Optional<Integer>> size;
  private final Supplier<Optional<Shape>> shape;
  private final Supplier<Optional<String>> spread;
  private final Supplier<Optional<Long>> seed;

  GenerateCommand(Syntax syntax) {
    syntax.describe(
        "Write seeded random models for a study.",
        "fuzzyplex generate production --to models --count 50 --shape trapezoid");
    family =
        syntax.operand("FAMILY", Family.class, "One of production, diet, transport and knapsack.");
    folder =
        syntax.required(
            "--to", "FOLDER", Path.class, "Where to write them. No file is overwritten.");
    count = syntax.count("--count", 1, MOST_MODELS, "How many; 10 by default.");
    size =
        syntax.count(
            "--size",
            1,
            ModelGenerator.LARGEST,
            "The count of resources, needs, sources or items; 10 by default.");
    shape =
        syntax.option(
            "--shape",
            "S",
            Shape.class,
            "interval, triangle (the default), trapezoid, hexagon or nested.");
    spread =
        syntax.option(
            "--spread",
            "P%",
            String.class,
            "How far each side of a number reaches at most; 30% by default.");
    seed = syntax.option("--seed", "N", Long.class, "What the models follow from; 1 by default.");
  }

  @Override
  public int run(Console console) throws IOException {
    ModelGenerator generator =
        new ModelGenerator(
            family.get(),
            size.get().orElse(10),
            shape.get().orElse(Shape.TRIANGLE),
            share(),
            seed.get().orElse(1L));
    int total = count.get().orElse(10);
    try (Progress progress = console.progress("Generating")) {
      // Every file is checked first, so that a refusal leaves the folder as it was.
      for (int number = 1; number <= total; number++) {
        requireFreeOrSame(generator, number);
      }
      makeFolder();
      for (int number = 1; number <= total && !console.isCancelled(); number++) {
        progress.accept(number + " of " + total);
        String text = text(generator, number);
        console.save(file(number), OutputFiles.text(out -> out.write(text)));
      }
    }
    return console.isCancelled() ? Exit.LIMIT : Exit.OK;
  }

  private double share() {
    String text = spread.get().orElse("30%").strip();
    double share =
        text.endsWith("%")
            ? Values.decimal(text.substring(0, text.length() - 1)) / 100
            : Values.decimal(text);
    if (!(share >= 0 && share < 1)) {
      throw new InputException(
          "--spread must be a percentage below 100%, such as 20%, but is '" + text + "'");
    }
    return share;
  }

  private void requireFreeOrSame(ModelGenerator generator, int number) {
    Path file = file(number);
    try {
      if (Files.exists(file) && !Files.readString(file).equals(text(generator, number))) {
        throw new InputException(
            file + ": this would overwrite another model; choose another folder");
      }
    } catch (IOException e) {
      throw new InputException(file + ": something else has this name; choose another folder", e);
    }
  }

  private void makeFolder() {
    try {
      Files.createDirectories(folder.get());
    } catch (IOException e) {
      throw new InputException(
          folder.get() + ": --to needs a folder, and none can be made there", e);
    }
  }

  private Path file(int number) {
    return folder
        .get()
        .resolve(
            String.format(Locale.ROOT, "%s-%04d.flp", family.get(), number)
                .toLowerCase(Locale.ROOT));
  }

  private static String text(ModelGenerator generator, int number) throws IOException {
    StringBuilder text = new StringBuilder();
    ModelFiles.write(generator.model(number), ModelFormat.FLP, text);
    return text.toString();
  }
}
