package cglab.bench.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of a table. A cell such as {@code 1,500} is settled by how the table's other
 * numbers are spelt, which takes a second pass over it; if they do not settle it, it is refused.
 */
public final class Figures {
  private static final char UNKNOWN = '?';

  /** How the cells that have only one reading are spelt. */
  private static final class Habits {
    boolean point;
    boolean comma;
    boolean whole;

    void note(Numeral numeral) {
      point |= Double.isNaN(numeral.withComma());
      comma |= Double.isNaN(numeral.withPoint());
      whole |= numeral.withPoint() == numeral.withComma();
    }

    char mark() {
      return point == comma ? UNKNOWN : point ? '.' : ',';
    }
  }

  private final Table table;
  private final Map<Integer, Heading> columns;
  private final Map<Integer, Habits> byColumn = new HashMap<>();
  private @Nullable Habits overall;
  private boolean warned;

  /** A reader of these columns, each with what it measures. */
  public Figures(Table table, Map<Integer, Heading> columns) {
    this.table = table;
    this.columns = Map.copyOf(columns);
  }

  /** A cell's number; NaN if the cell says that there is none, or the column is −1. */
  public double number(Row row, int column) throws IOException {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return Double.NaN;
    } else if (row.isStoredNumber(column)) {
      return Double.parseDouble(cell);
    }
    Numeral numeral = Numeral.of(cell);
    if (!numeral.isNumber()) {
      return word(row, column);
    }
    char mark = table.options().decimalMark();
    if (mark == Options.INFER && !numeral.isDoubtful()) {
      return Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint();
    } else if (mark == Options.INFER) {
      mark = settle(row, column);
    }
    double value = mark == '.' ? numeral.withPoint() : numeral.withComma();
    if (Double.isNaN(value)) {
      throw table.error(row, column, "is not a number with the decimal mark '" + mark + "'.");
    }
    return value;
  }

  /** A number of variables, or 0 if none is given. */
  public int size(Row row, int column) throws IOException {
    if (row.cell(column).isEmpty()) {
      return 0;
    }
    double n = number(row, column);
    if (Double.isNaN(n) && !row.cell(column).regionMatches(true, 0, "f", 0, 1)) {
      return 0;
    } else if (!(n >= 1 && n <= Integer.MAX_VALUE && n == Math.rint(n))) {
      throw table.error(row, column, "is not a whole number from 1 to 2,147,483,647.");
    }
    return (int) n;
  }

  private double word(Row row, int column) throws IOException {
    String cell = row.cell(column);
    if (Numeral.isInfinite(cell)) {
      return Double.POSITIVE_INFINITY;
    } else if (cell.startsWith("-") && Numeral.isInfinite(cell.substring(1))) {
      return Double.NEGATIVE_INFINITY;
    } else if (Numeral.isAbsent(cell)
        || (cell.equals("#NAME?") && columns.get(column) == Heading.F)) {
      return Double.NaN; // Excel takes -Inf for a formula, and saves its error.
    }
    throw table.error(
        row, column, "is not a number. Write one number, or F or nothing where there is none.");
  }

  /** The decimal mark under which to read a cell that has two readings. */
  private char settle(Row row, int column) throws IOException {
    String cell = Numeral.ascii(row.cell(column));
    char sign = cell.charAt(cell.length() - 4);
    char other = sign == '.' ? ',' : '.';
    if (table.isOwn() && table.separator() == ',' && sign == '.') {
      return sign;
    }
    Habits all = survey();
    Habits here = byColumn.getOrDefault(column, all);
    Heading heading = columns.getOrDefault(column, Heading.MEASURE);
    if (here.mark() != UNKNOWN) {
      return here.mark();
    }
    char mark = all.mark();
    boolean unmarked = !all.point && !all.comma;
    if (heading.isCount()) {
      // A count has decimals only where it is an average, or where all are padded, as 12.000 is.
      boolean padded = !here.whole && cell.endsWith("000");
      boolean average = sign == '.' && heading != Heading.N && (mark == sign || !here.whole);
      if (mark == other || (heading == Heading.N && here.whole)) {
        return other;
      } else if (unmarked && sign == usualGrouping()) {
        return here.whole || heading == Heading.N ? other : assume(row, column, other);
      } else if ((padded || average) && (mark == sign || (unmarked && table.separator() == ','))) {
        return sign;
      } else if (unmarked && sign == ',' && here.whole && !cell.endsWith("000")) {
        return assume(row, column, other);
      }
    } else if (mark != UNKNOWN) {
      return mark;
    } else if (unmarked && sign == '.' && table.separator() != ';') {
      if (table.separator() == ',') {
        return sign;
      } else if (!here.whole) {
        return assume(row, column, sign);
      }
    } else if (unmarked && sign == ',' && table.separator() == ',' && heading != Heading.SECONDS) {
      return assume(row, column, other);
    }
    Numeral numeral = Numeral.of(cell);
    throw table.error(
        row,
        column,
        "is ambiguous: it may be "
            + plain(numeral.withPoint())
            + " or "
            + plain(numeral.withComma())
            + ". Save the numbers without thousands separators, or give --decimal point or"
            + " --decimal comma.");
  }

  /** Spreadsheets separate cells with semicolons where the comma is the decimal mark. */
  private char usualGrouping() {
    return table.separator() == ';' ? '.' : table.separator() == ',' ? ',' : UNKNOWN;
  }

  /** Takes the likelier reading, and says so once. */
  private char assume(Row row, int column, char mark) {
    if (!warned) {
      warned = true;
      Numeral numeral = Numeral.of(row.cell(column));
      table.warn(
          row,
          "'"
              + row.cell(column)
              + "' was read as "
              + plain(mark == '.' ? numeral.withPoint() : numeral.withComma())
              + ", and its like in the same way. If that is wrong, give --decimal "
              + (mark == '.' ? "comma." : "point."));
    }
    return mark;
  }

  private Habits survey() throws IOException {
    if (overall == null) {
      Habits all = new Habits();
      columns.keySet().forEach(column -> byColumn.put(column, new Habits()));
      table.skim(row -> byColumn.forEach((column, habits) -> note(row, column, habits, all)));
      overall = all;
    }
    return overall;
  }

  private static void note(Row row, int column, Habits here, Habits all) {
    if (!row.isStoredNumber(column) && !row.cell(column).isEmpty() && !(here.point && here.comma)) {
      Numeral numeral = Numeral.of(row.cell(column));
      if (numeral.isNumber()) {
        here.note(numeral);
        all.note(numeral);
      }
    }
  }

  private static String plain(double x) {
    return BigDecimal.valueOf(x).stripTrailingZeros().toPlainString();
  }
}
