package cglab.bench;

import java.util.ArrayList;
import java.util.List;

/** Results from rows of costs, with problems p0, p1, … and solvers A, B, …. */
final class CostRows {
  static final double FAILED = Double.POSITIVE_INFINITY;

  private CostRows() {}

  static double[] row(double... costs) {
    return costs;
  }

  static String solver(int index) {
    return String.valueOf((char) ('A' + index));
  }

  /** A failed run is cheap, so that any use of its cost shows. */
  static Run run(String problem, String solver, double cost) {
    return Run.builder(problem, solver)
        .solved(cost != FAILED)
        .iterations(cost == FAILED ? 1 : cost)
        .build();
  }

  static Results results(double[]... rows) {
    List<Run> runs = new ArrayList<>();
    for (int p = 0; p < rows.length; p++) {
      for (int s = 0; s < rows[p].length; s++) {
        runs.add(run("p" + p, solver(s), rows[p][s]));
      }
    }
    return Results.of(runs);
  }
}
