package org.fuzzyplex.solversheets.internal.formula;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.book.Book;

/** Why the cell that is being computed cannot be part of a model. {@link Cells} adds the place. */
class Refusal extends RuntimeException {
  private static final int LONGEST_FORMULA = 200;

  /** The cells that are shown at each end of a long path. */
  private static final int PATH_END = 5;

  /** A formula that cannot be computed here, for which the value that Excel stored may stand in. */
  static final class NotComputed extends Refusal {
    NotComputed(String predicate) {
      super(predicate);
    }
  }

  /** Takes the rest of a sentence that begins with the cell's address. */
  Refusal(String predicate) {
    super(predicate, null, false, false);
  }

  /** Takes what the formula does to the form, as in "divides by". */
  static Refusal notLinear(String action, Form form) {
    return new Refusal(
        "is not linear, since it "
            + action
            + " a value that depends on "
            + (form.decides() ? "the decisions" : "an estimate"));
  }

  /** Returns the error that names the last cell of a path, its formula, and the way to it. */
  InputException explain(Book book, int home, String role, List<Address> path) {
    if (path.isEmpty()) {
      return book.error(role + " " + getMessage());
    }
    Address last = path.get(path.size() - 1);
    Cell cell = book.cell(last);
    String formula =
        cell != null && book.hasFormula(last)
            ? "; its formula is =" + Ascii.truncate(cell.getCellFormula(), LONGEST_FORMULA, "...")
            : "";
    List<String> names =
        new ArrayList<>(Lists.transform(path, step -> book.nameOf(Area.of(step), home)));
    if (names.size() > 2 * PATH_END + 1) {
      List<String> middle = names.subList(PATH_END, names.size() - PATH_END);
      String count = middle.size() + " more";
      middle.clear();
      middle.add(count);
    }
    return book.error(
        last,
        getMessage()
            + formula
            + "; the path to it is "
            + role
            + " -> "
            + String.join(" -> ", names));
  }
}
