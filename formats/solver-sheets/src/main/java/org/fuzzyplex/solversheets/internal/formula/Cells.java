package org.fuzzyplex.solversheets.internal.formula;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.solversheets.internal.book.Address;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.fuzzyplex.solversheets.internal.book.Book;
import org.fuzzyplex.solversheets.internal.book.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The values of a workbook's cells, each computed once and only when something needs it.
 *
 * <p>The cells that wait for others are kept on a stack of their own. Where the recursion gets
 * deep, it is unwound and goes on from the top of that stack, so a chain of any length is safe. The
 * same stack shows a cycle, and gives the path that a refusal names.
 */
public final class Cells {
  /** The formulas, and parts of formulas, that may be open in the JVM's stack. */
  private static final int DEEPEST = 120;

  private static final class Slot {
    final Address address;
    @Nullable ValueEval value;

    /** Whether it follows from a decision or a change, so that a stored value would be stale. */
    boolean moves;

    /** The last cell that gave this one an error. */
    @Nullable Slot errorFrom;

    @Nullable Refusal refusal;

    Slot(Address address) {
      this.address = address;
    }
  }

  private static final class TooDeep extends RuntimeException {
    TooDeep() {
      super(null, null, false, false);
    }
  }

  final Book book;
  final Expansion expansion;
  private final int home;
  private final Evaluator evaluator;
  private final Map<Address, Slot> slots = new HashMap<>();
  private final Map<Address, List<Change>> changes = new HashMap<>();
  private final Deque<Slot> path = new ArrayDeque<>();
  private long steps;
  int depth;

  /** Takes the sheet whose cells are named without a sheet's title. */
  public Cells(Book book, int home, Expansion expansion) {
    this.book = book;
    this.home = home;
    this.expansion = expansion;
    evaluator = new Evaluator(this);
  }

  /** Gives a cell a value in place of its own, before anything is computed. */
  public void put(Address cell, ValueEval value) {
    Slot slot = new Slot(cell);
    slot.value = value;
    slot.moves = true;
    slots.put(cell, slot);
    book.useRowsTo(cell.row());
  }

  /** Changes a cell, before anything is computed. */
  public void change(Address cell, Change change) {
    changes.computeIfAbsent(cell, none -> new ArrayList<>()).add(change);
    book.useRowsTo(cell.row());
  }

  /** Returns the cells that a formula refers to, or its value, as seen from the sheet's corner. */
  public ValueEval evaluate(Formula formula, String role) {
    return run(role, () -> evaluator.evaluate(formula, new Address(home, 0, 0), true));
  }

  /**
   * Returns one value of a block as a form.
   *
   * @param role what needs it, as in "the objective"
   * @throws InputException if it is no number, or is not linear
   */
  public Form form(Block block, int index, String role) {
    return run(
        role,
        () -> {
          ValueEval own = block.at(index);
          ValueEval value = Arithmetic.number(own);
          if (value instanceof ErrorEval error) {
            Slot first = block.isCells() ? slots.get(block.area().cell(index)) : null;
            for (Slot slot = first;
                slot != null;
                slot = own instanceof ErrorEval ? slot.errorFrom : null) {
              path.push(slot);
            }
            throw new Refusal(
                own instanceof StringEval text
                    ? "is the text " + Excerpts.quoted(text.getStringValue()) + ", and no number"
                    : "gives the error " + error.getErrorString());
          }
          return value instanceof Form form ? form : Form.of(((NumberEval) value).getNumberValue());
        });
  }

  /** Returns whether one value of a block is blank, or a text that is no number. */
  public boolean hasNoNumber(Block block, int index, String role) {
    ValueEval value = run(role, () -> block.at(index));
    return value instanceof BlankEval
        || (value instanceof StringEval && Arithmetic.number(value) instanceof ErrorEval);
  }

  /** Returns a form's terms. */
  public List<Term> terms(Form form, String role) {
    return run(role, () -> expansion.terms(form));
  }

  /** Returns a cell's value, or nothing if it cannot be computed. */
  public Optional<ValueEval> tryValue(Address cell) {
    try {
      return Optional.of(run("", () -> value(cell)));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** Returns whether a cell has been read, and follows from a decision or a change. */
  public boolean moves(Address cell) {
    Slot slot = slots.get(cell);
    return slot != null && slot.moves;
  }

  /** Returns an area's name in the model. */
  public String nameOf(Area area) {
    return book.nameOf(area, home);
  }

  Block block(Area area) {
    return new Block(area, this::value);
  }

  /** Counts work against the limit. */
  void step() {
    if (++steps > Limits.STEPS) {
      throw new Refusal("takes the formulas past the limit of 20,000,000 cells and operations");
    }
  }

  ValueEval value(Address cell) {
    step();
    Slot slot = slots.get(cell);
    if (slot == null) {
      if (book.cell(cell) == null && !changes.containsKey(cell)) {
        return BlankEval.instance;
      }
      slot = new Slot(cell);
      slots.put(cell, slot);
      path.push(slot);
      if (depth > DEEPEST) {
        throw new TooDeep();
      }
      finish(slot);
    }
    if (slot.value == null) {
      path.push(slot);
      throw slot.refusal != null ? slot.refusal : new Refusal("depends on itself");
    }
    Slot reader = path.peek();
    if (reader != null) {
      reader.moves |= slot.moves;
      reader.errorFrom = slot.value instanceof ErrorEval ? slot : reader.errorFrom;
    }
    return slot.value;
  }

  private <T> T run(String role, Supplier<T> task) {
    while (true) {
      try {
        while (!path.isEmpty()) {
          finish(path.element());
        }
        return task.get();
      } catch (TooDeep unwound) {
        // The cells on the path are taken up again, the deepest first.
      } catch (Refusal refusal) {
        throw explain(refusal, role);
      } catch (IllegalArgumentException unfit) {
        // The arithmetic of estimates refuses so, as for a divisor that may be zero.
        throw explain(new Refusal("cannot be computed: " + unfit.getMessage()), role);
      }
    }
  }

  private InputException explain(Refusal refusal, String role) {
    List<Address> cells = new ArrayList<>();
    while (!path.isEmpty()) {
      path.element().refusal = refusal;
      cells.add(path.pop().address);
    }
    return refusal.explain(book, home, role, Lists.reverse(cells));
  }

  /** Computes the cell at the top of the path, and takes it off. */
  private void finish(Slot slot) {
    List<Change> changed = changes.getOrDefault(slot.address, List.of());
    boolean replaced = !changed.stream().allMatch(Change::needsValue);
    ValueEval value = replaced ? BlankEval.instance : ownValue(slot);
    slot.value = changed.isEmpty() ? value : apply(changed, value, slot.address);
    slot.moves |= !changed.isEmpty();
    if (slot.value instanceof Form form) {
      form.comesFrom(Area.of(slot.address));
    }
    path.pop();
  }

  private ValueEval ownValue(Slot slot) {
    if (!book.hasFormula(slot.address)) {
      return book.stored(slot.address);
    }
    try {
      return evaluator.valueOf(slot.address);
    } catch (Refusal.NotComputed unknown) {
      evaluator.readPrecedents(slot.address);
      ValueEval stored = book.stored(slot.address);
      // Programs that cannot compute store a zero, and ask Excel to compute on opening.
      boolean placeholder =
          stored instanceof NumberEval number
              && number.getNumberValue() == 0
              && book.workbook().getForceFormulaRecalculation();
      if (slot.moves || placeholder || stored instanceof BlankEval) {
        throw new Refusal(
            unknown.getMessage()
                + (slot.moves
                    ? ", and depends on a decision or a changed cell, so it may not be linear"
                    : ", and the file stores no value for it"));
      }
      return stored;
    }
  }

  /** An estimate becomes the parameter that is named for its cell. */
  private ValueEval apply(List<Change> changed, ValueEval own, Address cell) {
    Quantity value;
    if (own instanceof Form form) {
      if (form.decides() || changed.stream().anyMatch(Change::isSpread)) {
        throw new Refusal(
            "is computed from "
                + (form.decides() ? "the decisions" : "estimates")
                + ", so "
                + changed.get(0)
                + " cannot change it; name its inputs");
      }
      value = expansion.quantity(form);
    } else if (own instanceof NumberEval || own instanceof BlankEval) {
      value = Quantity.of(own instanceof NumberEval number ? number.getNumberValue() : 0);
    } else {
      return own;
    }
    for (Change change : changed) {
      value = change.apply(value);
    }
    return value.value().isCrisp()
        ? new NumberEval(value.value().a())
        : Form.of(value.named(nameOf(Area.of(cell))));
  }
}
