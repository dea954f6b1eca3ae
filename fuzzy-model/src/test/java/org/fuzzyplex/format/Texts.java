package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/** Models as one line of text, in which a bar stands for a line's end. */
final class Texts {
  private Texts() {}

  static FuzzyModel read(String text) {
    return ModelFiles.parse(text.replace('|', '\n'));
  }

  /** Reads the text as a file of that name. */
  static FuzzyModel read(String text, String name) {
    return ModelFiles.read(new ByteArrayInputStream(text.replace('|', '\n').getBytes(UTF_8)), name);
  }

  static FuzzyModel read(byte[] bytes) {
    return ModelFiles.read(new ByteArrayInputStream(bytes), "model");
  }

  static String write(FuzzyModel model, ModelFormat format) {
    var text = new StringBuilder();
    try {
      ModelFiles.write(model, format, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Describes a model with its terms gathered, so that two spellings of it compare equal. */
  static List<String> meaning(FuzzyModel model) {
    List<String> lines = new ArrayList<>();
    model.variables().stream().map(Variable::toString).sorted().forEach(lines::add);
    for (Objective objective : model.objectives()) {
      Expression costs = objective.expression();
      lines.add(objective.sense() + " " + terms(model, costs) + " + " + costs.constant());
    }
    for (Constraint row : model.constraints()) {
      lines.add(
          row.lower() + " " + terms(model, row.terms()) + " " + row.upper() + row.tolerance());
    }
    return lines;
  }

  private static Map<String, FuzzyNumber> terms(FuzzyModel model, Expression sum) {
    Map<String, FuzzyNumber> terms = new TreeMap<>();
    for (int term = 0; term < sum.size(); term++) {
      terms.put(model.variables().get(sum.variable(term)).name(), sum.coefficient(term));
    }
    terms.values().removeIf(FuzzyNumber.ZERO::equals);
    return terms;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
