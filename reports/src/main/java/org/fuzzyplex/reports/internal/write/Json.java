package org.fuzzyplex.reports.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueWriter;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.jspecify.annotations.Nullable;

/**
 * Streams {@link Records} as JSON. An object that holds no further records stands on one line, so
 * that grep finds a whole variable or row.
 *
 * <p>Jackson jr maps the cells. Jackson databind would add a tenth of a second to every command.
 */
public final class Json {
  /** The version of every document's shape. */
  public static final int SCHEMA = 1;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new TerminalEscapes())
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private static final Separators SEPARATORS =
      Separators.createDefaultInstance()
          .withRootSeparator("")
          .withObjectFieldValueSpacing(Spacing.AFTER)
          .withObjectEmptySeparator("")
          .withArrayEmptySeparator("");

  private static final List<Field<FuzzyNumber>> FUZZY =
      Fields.<FuzzyNumber>of()
          .add("points", number -> Doubles.asList(number.points()))
          .add(
              "levels",
              number ->
                  number.isEvenlySpaced() ? Optional.empty() : Doubles.asList(number.levels()))
          .add("height", FuzzyNumber::height)
          .add("inner", number -> number.isNested() ? number.inner() : Optional.empty())
          .in(Form.JSON);

  private static final JSON MAPPER =
      JSON.builder(FACTORY)
          .register(
              new JacksonJrExtension() {
                @Override
                protected void register(ExtensionContext context) {
                  context.insertProvider(new FuzzyValues());
                }
              })
          .build();

  /** Both write to the same place: this one the indented frame, and the other what fills a line. */
  private final JsonGenerator frame;

  private final JsonGenerator line;

  private Json(Writer out) throws IOException {
    frame = generator(out, SEPARATORS, new DefaultIndenter("  ", "\n"));
    Separators spaced =
        SEPARATORS.withObjectEntrySpacing(Spacing.AFTER).withArrayValueSpacing(Spacing.AFTER);
    line = new ExactNumbers(generator(out, spaced, DefaultPrettyPrinter.NopIndenter.instance));
  }

  /** Writes a document after its schema and our version, and leaves the writer open. */
  public static void write(Records.One<?> document, Writer out) throws IOException {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("schema", SCHEMA);
    cells.put("version", Version.current());
    cells.putAll(document.cells());
    Json json = new Json(out);
    json.object(cells);
    json.frame.flush();
    out.append('\n').flush();
  }

  private void value(Object value) throws IOException {
    if (value instanceof Records.Many<?> many) {
      many(many);
      return;
    }
    Map<String, Object> cells = value instanceof Records.One<?> one ? one.cells() : null;
    if (cells != null && Iterables.any(cells.values(), cell -> cell instanceof Records)) {
      object(cells);
    } else {
      frame.writeRawValue("");
      frame.flush();
      MAPPER.write(cells == null ? value : cells, line);
      line.flush();
    }
  }

  private void object(Map<String, Object> cells) throws IOException {
    frame.writeStartObject();
    for (Map.Entry<String, Object> cell : cells.entrySet()) {
      frame.writeFieldName(cell.getKey());
      value(cell.getValue());
    }
    frame.writeEndObject();
  }

  private <T> void many(Records.Many<T> many) throws IOException {
    List<Field<T>> fields = many.fields();
    if (many.byName()) {
      frame.writeStartObject();
      for (T item : many.items()) {
        frame.writeFieldName(String.valueOf(fields.get(0).cell(item)));
        value(new Records.One<>(fields.subList(1, fields.size()), item));
      }
      frame.writeEndObject();
    } else {
      frame.writeStartArray();
      for (T item : many.items()) {
        value(new Records.One<>(fields, item));
      }
      frame.writeEndArray();
    }
  }

  private static JsonGenerator generator(
      Writer out, Separators separators, DefaultPrettyPrinter.Indenter indenter)
      throws IOException {
    return FACTORY
        .createGenerator(out)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
  }

  /** Writes a number with its shortest exact digits, or as null if it is not finite. */
  private static final class ExactNumbers extends JsonGeneratorDelegate {
    ExactNumbers(JsonGenerator out) {
      super(out);
    }

    @Override
    public void writeNumber(double number) throws IOException {
      writeNumber(Double.isFinite(number) ? Numbers.exact(number) : "null");
    }
  }

  /** Writes an interval by its ends, and a fuzzy number by its points. */
  private static final class FuzzyValues extends ReaderWriterProvider implements ValueWriter {
    @Override
    public @Nullable ValueWriter findValueWriter(JSONWriter mapper, Class<?> type) {
      return type == FuzzyNumber.class || type == Interval.class ? this : null;
    }

    @Override
    public Class<?> valueType() {
      return Object.class;
    }

    @Override
    public void writeValue(JSONWriter mapper, JsonGenerator out, Object value) throws IOException {
      mapper.writeValue(
          value instanceof Interval ends
              ? List.of(ends.lower(), ends.upper())
              : new Records.One<>(FUZZY, (FuzzyNumber) value).cells());
    }
  }

  /** JSON itself lets through the controls beyond ASCII, which a terminal would obey. */
  private static final class TerminalEscapes extends CharacterEscapes {
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return DisplayText.isControl(c) ? new SerializedString(DisplayText.escape((char) c)) : null;
    }
  }
}
