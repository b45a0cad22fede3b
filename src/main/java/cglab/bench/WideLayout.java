package cglab.bench;

import cglab.bench.internal.Heading;
import cglab.bench.internal.Row;
import cglab.bench.internal.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the columns of a wide table hold. An absent column is −1.
 *
 * @param solvers for each solver's name as written, the column of each of its figures
 * @param unnamed columns with no name, which must be blank
 */
record WideLayout(
    int problem,
    int n,
    int start,
    Map<String, Map<Heading, Integer>> solvers,
    List<Integer> unnamed) {
  private static final Set<String> COUNTERS =
      Set.of("no", "nr", "num", "number", "index", "id", "row", "n°", "sn", "s/n", "unnamed:0");
  private static final Set<String> ASIDES =
      Set.of(
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "source",
          "reference",
          "best",
          "min",
          "max",
          "winner");

  static WideLayout of(Table table) throws IOException {
    Row names = table.names();
    int problem = problemColumn(table);
    int n = sizeColumn(table, problem);
    int start = table.column(Heading.START);
    List<Integer> unnamed = new ArrayList<>();
    List<Integer> rest = new ArrayList<>();
    for (int i = 0; i < names.extent(); i++) {
      String name = names.cell(i);
      boolean counter =
          i < problem && (Heading.key(name).isEmpty() || COUNTERS.contains(Heading.key(name)));
      if (i == problem || i == n || i == start || counter) {
        continue;
      }
      if (name.isEmpty()) {
        unnamed.add(i);
      } else if (ASIDES.contains(Heading.key(name))
          || (RunCollector.isSummary(name) && Heading.of(name) == null)) {
        table.warn(names, "column '" + name + "' was left out. If it is a solver, rename it.");
      } else {
        rest.add(i);
      }
    }
    boolean grouped = rest.stream().map(names::cell).anyMatch(WideLayout::namesPartOfRun);
    var solvers = grouped ? groups(table, rest) : singles(table, rest);
    if (solvers.isEmpty()) {
      throw table.missing(Heading.SOLVER);
    }
    return new WideLayout(problem, n, start, solvers, unnamed);
  }

  private static boolean namesPartOfRun(String name) {
    return Heading.namesMetric(name) || Heading.of(name) == Heading.SOLVED;
  }

  /** Without its name, a column of numbers may be problems' numbers or the first solver's costs. */
  private static int problemColumn(Table table) throws IOException {
    int problem = table.column(Heading.PROBLEM);
    if (problem >= 0) {
      return problem;
    }
    String first = table.names().cell(0);
    boolean labels = Heading.key(first).isEmpty() || COUNTERS.contains(Heading.key(first));
    if (Heading.of(first) != null || !(labels || table.hasWords(0))) {
      throw table.missing(Heading.PROBLEM);
    }
    return !table.hasWords(0) && table.hasWords(1) && Heading.of(table.names().cell(1)) == null
        ? 1
        : 0;
  }

  /** N is also the name of a rule, so it is taken for the size only beside the problem. */
  private static int sizeColumn(Table table, int problem) throws IOException {
    int n = table.column(Heading.N);
    int start = table.column(Heading.START);
    boolean beside =
        Math.abs(n - problem) == 1 || (Math.abs(n - problem) == 2 && 2 * start == n + problem);
    if (n >= 0 && !beside && table.names().cell(n).equals("N")) {
      throw table.error(
          table.names(),
          "column 'N' may be the size or a solver. Call it 'dimension', or give the solver a longer name.");
    }
    return n;
  }

  /** A column for each solver. A worksheet named after a metric says what the figures are. */
  private static Map<String, Map<Heading, Integer>> singles(Table table, List<Integer> columns)
      throws IOException {
    Heading named = Heading.of(table.sheetName());
    Heading metric = named != null && named.isMetric() ? named : Heading.MEASURE;
    Map<String, Map<Heading, Integer>> solvers = new LinkedHashMap<>();
    for (int column : columns) {
      if (solvers.put(table.names().cell(column), Map.of(metric, column)) != null) {
        throw table.error(table.names(), column, "appears twice. Give each solver its own name.");
      }
    }
    return solvers;
  }

  /** Several columns for each solver, whose name stands above the first of them. */
  private static Map<String, Map<Heading, Integer>> groups(Table table, List<Integer> columns)
      throws IOException {
    Row above = table.above();
    if (above == null
        || columns.stream().map(above::cell).filter(c -> !c.isEmpty()).distinct().count() < 2
        || columns.stream().map(table.names()::cell).map(Heading::key).distinct().count()
            == columns.size()) {
      throw table.missing(Heading.SOLVER);
    }
    Map<String, Map<Heading, Integer>> solvers = new LinkedHashMap<>();
    String solver = "";
    for (int column : columns) {
      solver = above.cell(column).isEmpty() ? solver : above.cell(column);
      Heading heading = Heading.of(table.names().cell(column));
      var group = solvers.computeIfAbsent(solver, name -> new EnumMap<>(Heading.class));
      if (heading == null || !(RunColumns.isFigure(heading) || heading == Heading.SOLVED)) {
        table.warn(
            table.names(),
            "column '"
                + table.names().cell(column)
                + "' of "
                + solver
                + " is not a known figure, and was left out.");
      } else if (solver.isEmpty() || group.put(heading, column) != null) {
        throw table.error(
            above,
            "no solver's name stands above column "
                + (column + 1)
                + ". Put each name above the first of its columns.");
      }
    }
    solvers.values().removeIf(Map::isEmpty);
    return solvers;
  }
}
