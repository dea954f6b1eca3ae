package org.fuzzyplex.format;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.format.ModelReader;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.model.FuzzyModel;

/** One of the formats that need no further jar. MPS is also recognised by its content. */
record NativeFormat(ModelFormat format) implements FormatProvider {
  /** Returns the format that the name ends in, or else the most general one. */
  static NativeFormat forName(String name) {
    return new NativeFormat(ModelFormat.named(name).orElse(ModelFormat.FLP));
  }

  @Override
  public String id() {
    return format.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> extensions() {
    return List.of("." + id());
  }

  @Override
  public FuzzyModel read(InputStream stream, String name, ReadOptions options) {
    return ModelReader.read(
        new TextInput(stream, name, options.encoding().orElse(null)),
        format == ModelFormat.MPS,
        format == ModelFormat.LP);
  }
}
