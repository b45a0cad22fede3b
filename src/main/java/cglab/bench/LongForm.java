package cglab.bench;

import cglab.bench.internal.Figures;
import cglab.bench.internal.Heading;
import cglab.bench.internal.Numeral;
import cglab.bench.internal.Row;
import cglab.bench.internal.Table;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Reads a table that has a row for each run. */
final class LongForm {
  private final Table table;
  private final RunCollector runs;
  private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
  private final Figures figures;

  private LongForm(Table table, RunCollector runs) throws IOException {
    this.table = table;
    this.runs = runs;
    Map<Integer, Heading> numeric = new HashMap<>();
    for (Heading heading : Heading.values()) {
      int column = table.column(heading);
      if (column >= 0) {
        columns.put(heading, column);
      }
      if (column >= 0 && (RunColumns.isFigure(heading) || heading == Heading.N)) {
        numeric.put(column, heading);
      }
    }
    figures = new Figures(table, numeric);
  }

  static void read(Table table, RunCollector runs) throws IOException {
    LongForm form = new LongForm(table, runs);
    for (Row row : table.firstRows()) {
      form.refuseNewer(row); // Before anything that a later version may have changed.
    }
    table.require(Heading.PROBLEM);
    table.require(Heading.SOLVER);
    table.require(Heading.SOLVED);
    runs.expect(table.source(), table.size());
    table.read(form::accept);
  }

  private int column(Heading heading) {
    return columns.getOrDefault(heading, -1);
  }

  private void accept(Row row) throws IOException {
    if (isTotal(row)) {
      table.warn(row, "a row of totals was left out.");
      return;
    }
    refuseNewer(row);
    Run.Builder run =
        Run.builder(
                runs.name(table, row, column(Heading.PROBLEM)),
                runs.name(table, row, column(Heading.SOLVER)))
            .origin(table.source(), row.line())
            .n(figures.size(row, column(Heading.N)))
            .start(runs.start(table, row, column(Heading.START)))
            .solved(RunColumns.solved(table, row, column(Heading.SOLVED)))
            .status(runs.text(row.cell(column(Heading.STATUS))))
            .message(runs.text(row.cell(column(Heading.MESSAGE))))
            .settings(runs.text(row.cell(column(Heading.SETTINGS))));
    for (Map.Entry<Heading, Integer> column : columns.entrySet()) {
      if (RunColumns.isFigure(column.getKey())) {
        RunColumns.set(run, column.getKey(), figures.number(row, column.getValue()));
      }
    }
    runs.add(run.build());
  }

  private boolean isTotal(Row row) {
    return row.cell(column(Heading.SOLVER)).isEmpty()
        && (RunCollector.isSummary(row.cell(column(Heading.PROBLEM)))
            || RunCollector.isSummary(row.cell(0)));
  }

  private void refuseNewer(Row row) throws IOException {
    String version = row.cell(column(Heading.CGLAB_FORMAT));
    if (!version.isEmpty()
        && !isTotal(row)
        && Numeral.of(version).withPoint() > ResultsFormat.VERSION) {
      throw table.error(row, ResultsFormat.newer(version));
    }
  }
}
