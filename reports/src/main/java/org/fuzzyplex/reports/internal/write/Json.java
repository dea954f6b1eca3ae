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
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Records;
import org.jspecify.annotations.Nullable;

/**
 * Streams {@link Records} as JSON. An object that holds no further records stands on one line, so
 * that grep finds a whole variable or row.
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

  /** Both write to the same place: this one the indented frame, and the other what fills a line. */
  private final JsonGenerator frame;

  private final JsonGenerator line;
  private final SerializerProvider mapper;

  private Json(Writer out) throws IOException {
    frame = generator(out, SEPARATORS, new DefaultIndenter("  ", "\n"));
    line =
        generator(
            out,
            SEPARATORS.withObjectEntrySpacing(Spacing.AFTER).withArrayValueSpacing(Spacing.AFTER),
            DefaultPrettyPrinter.NopIndenter.instance);
    OwnTypes own = new OwnTypes();
    SimpleModule module =
        new SimpleModule()
            .addSerializer(Double.class, own)
            .addSerializer(FuzzyNumber.class, own)
            .addSerializer(Interval.class, own);
    mapper = new ObjectMapper(FACTORY).registerModule(module).getSerializerProviderInstance();
  }

  /** Writes a document after its schema and our version, and leaves the writer open. */
  public static void write(Records.One<?> document, Writer out) throws IOException {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("schema", SCHEMA);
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
      mapper.defaultSerializeValue(cells == null ? value : cells, line);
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
  private static final class OwnTypes extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider mapper)
        throws IOException {
      if (value instanceof FuzzyNumber number) {
        mapper.defaultSerializeValue(
            ImmutableMap.of("points", Doubles.asList(number.points()), "height", number.height()),
            out);
      } else if (value instanceof Interval ends) {
        mapper.defaultSerializeValue(List.of(ends.lower(), ends.upper()), out);
      } else if (value instanceof Double number && Double.isFinite(number)) {
        out.writeNumber(Numbers.exact(number));
      } else {
        out.writeNull();
      }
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
