package cglab.perf;

import cglab.bench.Benchmark;
import cglab.bench.Metric;
import cglab.bench.Minimizer;
import cglab.bench.Results;
import cglab.bench.Summary;
import cglab.bench.TextTable;
import cglab.problems.Suite;
import java.time.Duration;
import java.util.Locale;

/** Time to solution on the 118 CUTEst problems, objective included. */
final class SolutionTime {
  private SolutionTime() {}

  static TextTable againstCommonsMath() {
    Minimizer peer = Minimizer.commonsMathPolakRibiere();
    Results results =
        Benchmark.of(Suite.named("mdk"))
            .methods("recommended", "lean")
            .minimizers(peer)
            .timeLimit(Duration.ofSeconds(20))
            .sequential()
            .run();
    Summary summary = results.summary(Metric.SECONDS).against(peer.id());
    TextTable table = TextTable.of("solver", "solved", "times as fast");
    for (String id : results.solvers()) {
      String speed =
          String.format(
              Locale.ROOT,
              "%.1f (%.1f–%.1f)",
              1 / summary.ratio(id),
              1 / summary.high(id),
              1 / summary.low(id));
      table.row(id, results.solved(id), speed);
    }
    return table.title("Time to solution against Commons Math, with 95 % intervals");
  }
}
