package cglab.bench;

import cglab.internal.Names;
import java.util.List;
import java.util.function.Predicate;

/** The runs of some solvers on some problems. Immutable. */
public final class Results {
  private final List<Run> runs;

  private Results(List<Run> runs) {
    this.runs = runs;
  }

  /** Results that hold these runs, in this order. */
  public static Results of(List<Run> runs) {
    return new Results(List.copyOf(runs));
  }

  /** Every run. */
  public List<Run> runs() {
    return runs;
  }

  /** The solvers' ids, in order of first appearance. */
  public List<String> solvers() {
    return runs.stream().map(Run::solver).distinct().toList();
  }

  /** The runs of these solvers alone. */
  public Results only(String... solvers) {
    List<String> known = solvers();
    for (String solver : solvers) {
      if (!known.contains(solver)) {
        throw Names.unknown("solver", solver, known);
      }
    }
    List<String> kept = List.of(solvers);
    return filter(run -> kept.contains(run.solver()));
  }

  /** The runs that pass a test. */
  public Results filter(Predicate<Run> keep) {
    return new Results(runs.stream().filter(keep).toList());
  }
}
