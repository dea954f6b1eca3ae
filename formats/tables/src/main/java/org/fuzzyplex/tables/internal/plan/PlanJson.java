package org.fuzzyplex.tables.internal.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.PlanValues;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** The plan in a result that was written as JSON. All else in the file is skipped as it is read. */
public final class PlanJson {
  private record Entry(
      String name, double value, @Nullable FuzzyNumber fuzzy, JsonLocation place) {}

  private final String file;
  private List<Entry> entries = List.of();

  /** How many plans its levels and its front have. */
  private int parts;

  private PlanJson(String file) {
    this.file = file;
  }

  /** Reads a result's own plan, or else that of its only level or point. */
  public static PlanJson read(Path file) {
    PlanJson plan = new PlanJson(file.toString());
    try (InputStream stream = FileErrors.open(file);
        JsonParser json = new JsonFactory().createParser(stream)) {
      json.nextToken();
      List<Entry> own = plan.result(json);
      plan.entries = own.isEmpty() && plan.parts == 1 ? plan.entries : own;
    } catch (JsonProcessingException malformed) {
      throw plan.error(
          malformed.getLocation(), "this is no result in JSON: " + malformed.getOriginalMessage());
    } catch (IOException failure) {
      throw FileErrors.unreadable(file.toString(), failure);
    }
    if (plan.entries.isEmpty()) {
      throw new InputException(
          file + ": " + (plan.parts > 1 ? PlanTables.SEVERAL_PLANS : PlanTables.NO_PLAN));
    }
    return plan;
  }

  /** Puts its values into a plan. A crisp variable takes the crisp value. */
  public void fill(PlanValues plan) {
    for (Entry entry : entries) {
      boolean fuzzy = plan.find(entry.name).map(Variable::kind).orElse(null) == Variable.Kind.FUZZY;
      try {
        plan.put(
            entry.name,
            fuzzy && entry.fuzzy != null ? entry.fuzzy : FuzzyNumber.crisp(entry.value));
      } catch (InputException refusal) {
        throw error(entry.place, String.valueOf(refusal.getMessage()));
      }
    }
  }

  /** Returns a result's own variables, and keeps those of the last of its parts. */
  private List<Entry> result(JsonParser json) throws IOException {
    List<Entry> own = new ArrayList<>();
    expect(json, JsonToken.START_OBJECT, "an object");
    for (String field = nextField(json); field != null; field = nextField(json)) {
      if (field.equals("variables")) {
        expect(json, JsonToken.START_OBJECT, "the variables by their names");
        for (String name = nextField(json); name != null; name = nextField(json)) {
          own.add(variable(name, json));
        }
      } else if (field.equals("levels") || field.equals("front")) {
        expect(json, JsonToken.START_ARRAY, "a list");
        while (json.nextToken() != JsonToken.END_ARRAY) {
          List<Entry> part = result(json);
          entries = part.isEmpty() ? entries : part;
          parts += part.isEmpty() ? 0 : 1;
        }
      } else {
        json.skipChildren();
      }
    }
    return own;
  }

  private static Entry variable(String name, JsonParser json) throws IOException {
    JsonLocation place = json.currentTokenLocation();
    double value = Double.NaN;
    FuzzyNumber fuzzy = null;
    expect(json, JsonToken.START_OBJECT, "an object with a value");
    for (String field = nextField(json); field != null; field = nextField(json)) {
      if (field.equals("value")) {
        value = json.getDoubleValue();
      } else if (field.equals("fuzzy")) {
        fuzzy = fuzzy(json);
      } else {
        json.skipChildren();
      }
    }
    if (!Double.isFinite(value)) {
      throw new JsonParseException(json, name + " has no value", place);
    }
    return new Entry(name, value, fuzzy, place);
  }

  private static FuzzyNumber fuzzy(JsonParser json) throws IOException {
    List<Double> points = new ArrayList<>();
    expect(json, JsonToken.START_OBJECT, "a fuzzy number");
    for (String field = nextField(json); field != null; field = nextField(json)) {
      if (field.equals("points")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          points.add(json.getDoubleValue());
        }
      }
      json.skipChildren();
    }
    try {
      return FuzzyNumber.polygon(Doubles.toArray(points));
    } catch (IllegalArgumentException wrong) {
      throw new JsonParseException(json, wrong.getMessage(), wrong);
    }
  }

  /** Moves to the value of an object's next field, and returns its name; null at the end. */
  private static @Nullable String nextField(JsonParser json) throws IOException {
    String name = json.nextFieldName();
    if (name != null) {
      json.nextToken();
    }
    return name;
  }

  private static void expect(JsonParser json, JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw new JsonParseException(json, "expected " + what, json.currentTokenLocation());
    }
  }

  private InputException error(@Nullable JsonLocation location, String cause) {
    int line = location == null ? 0 : Math.max(0, location.getLineNr());
    int column = location == null ? 0 : Math.max(0, location.getColumnNr());
    return new InputException(new InputException.Place(file, line, column) + ": " + cause)
        .at(file, line, column);
  }
}
