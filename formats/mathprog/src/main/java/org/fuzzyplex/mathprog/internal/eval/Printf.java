package org.fuzzyplex.mathprog.internal.eval;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Type;
import org.fuzzyplex.mathprog.internal.value.Numerals;

/** A {@code printf} statement. Numbers are rounded as in C, from their exact binary value. */
final class Printf {
  private static final Pattern SPECIAL =
      Pattern.compile("\\\\(.)|%%|%([-+ #0]*)(\\d{0,4})(?:\\.(\\d{0,3}))?(.?)", Pattern.DOTALL);
  private static final int USUAL_PRECISION = 6;

  private final List<Symbols.TextCode> texts = new ArrayList<>();
  private final List<NumberCode> numbers = new ArrayList<>();
  private final Site site;

  /** Takes the format, and then its values. */
  Printf(Compiler compiler, List<Expr> operands, Site site) {
    this.site = site;
    for (Expr operand : operands) {
      if (operand.type() == Type.CONDITION) {
        ConditionCode condition = compiler.condition(operand);
        texts.add(frame -> condition.holds(frame) ? "T" : "F");
        numbers.add(frame -> condition.holds(frame) ? 1 : 0);
      } else if (operand.type().isScalar()) {
        texts.add(Symbols.text(compiler, operand));
        numbers.add(compiler.number(operand));
      } else {
        throw operand.place().error("printf cannot print " + operand.type());
      }
    }
  }

  String text(int[] frame) {
    StringBuilder text = new StringBuilder();
    Matcher special = SPECIAL.matcher(texts.get(0).of(frame));
    int next = 1;
    while (special.find()) {
      special.appendReplacement(text, "");
      String escaped = special.group(1);
      if (escaped != null) {
        text.append(escaped.equals("n") ? "\n" : escaped.equals("t") ? "\t" : escaped);
      } else if (special.group().equals("%%")) {
        text.append('%');
      } else if (next < texts.size()) {
        text.append(field(special, next++, frame));
      } else {
        throw site.error(frame, "the format has more fields than there are values");
      }
    }
    return special.appendTail(text).toString();
  }

  private String field(Matcher special, int operand, int[] frame) {
    String flags = special.group(2);
    int width = Integer.parseInt("0" + special.group(3));
    int precision = special.group(4) == null ? -1 : Integer.parseInt("0" + special.group(4));
    String conversion = special.group(5);
    String field;
    if (conversion.equals("s")) {
      field = texts.get(operand).of(frame);
      field = precision < 0 ? field : field.substring(0, Math.min(precision, field.length()));
    } else if (conversion.length() == 1 && "difFeEgG".contains(conversion)) {
      double value = numbers.get(operand).crisp(frame);
      value = "di".contains(conversion) ? Math.floor(value + 0.5) : value;
      String sign = value < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
      String digits =
          digits(new BigDecimal(Math.abs(value)), conversion.toLowerCase(Locale.ROOT), precision);
      digits = "EG".contains(conversion) ? digits.toUpperCase(Locale.ROOT) : digits;
      boolean zeros = flags.contains("0") && !flags.contains("-");
      field = sign + Strings.padStart(digits, zeros ? width - sign.length() : 0, '0');
    } else {
      throw site.error(
          frame, "a format has %d, %f, %e, %g and %s, but not " + Excerpts.quoted(special.group()));
    }
    return flags.contains("-")
        ? Strings.padEnd(field, width, ' ')
        : Strings.padStart(field, width, ' ');
  }

  private static String digits(BigDecimal size, String conversion, int given) {
    int precision = given < 0 ? USUAL_PRECISION : given;
    return switch (conversion) {
      case "f" -> size.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
      case "e" -> Numerals.scientific(size, precision);
      case "g" -> Numerals.general(size, Math.max(1, precision));
      default -> Strings.padStart(size.toPlainString(), given, '0');
    };
  }
}
