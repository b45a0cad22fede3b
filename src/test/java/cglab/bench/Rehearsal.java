package cglab.bench;

import cglab.Objective;
import cglab.problems.Problem;
import cglab.problems.Suite;
import java.util.List;

/** Small problems and benchmarks for the runner's tests. */
final class Rehearsal {
  /** (x − 3)² + 10 y², whose minimum is 0 at (3, 0). */
  static final Objective BOWL =
      (x, g) -> {
        g[0] = 2 * (x[0] - 3);
        g[1] = 20 * x[1];
        return (x[0] - 3) * (x[0] - 3) + 10 * x[1] * x[1];
      };

  private Rehearsal() {}

  static Problem bowl(String id) {
    return Problem.of(id, BOWL, 1, 1);
  }

  /** The bowl, with something that happens before each evaluation. */
  static Problem bowl(String id, Runnable before) {
    return Problem.of(
        id,
        (x, g) -> {
          before.run();
          return BOWL.evaluate(x, g);
        },
        1,
        1);
  }

  static Benchmark quick(Problem... problems) {
    return quick(Suite.of("test", problems));
  }

  static Benchmark quick(Suite suite) {
    return Benchmark.of(suite).withoutRepeats().quiet();
  }

  static List<Run> untimed(Results results) {
    return results.runs().stream().map(run -> run.toBuilder().seconds(0).build()).toList();
  }
}
