package cglab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cglab.Solver;
import cglab.problems.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/benchmarks.md. */
class BenchmarksManualTest {
  @Test
  void runsABenchmark() {
    Solver mine = Solver.of("mine", s -> Math.max(0, s.gy() / s.dy()));
    Results results =
        Benchmark.of(Suite.named("arm").maxN(4)).solvers(mine).methods("HZ+", "DK+").run();
    Profile profile = results.profile(Metric.ITERATIONS);

    assertThat(profile.solvers()).containsExactly("mine", "HZ+", "DK+");
    assertThat(results.runs()).hasSize(3 * Suite.named("arm").maxN(4).size());
  }

  @Test
  void appliesProtocols() {
    Protocol mdk = Protocol.named("mdk");
    Solver rule = mdk.solver("mine", s -> s.gy() / s.dy());
    Solver rival = mdk.solver("HZ+");
    Protocol loose = Protocol.of("loose", solver -> mdk.apply(solver).withTolerance(1e-3));

    assertThat(rule.settings()).contains("nocedalWright(0.01, 0.1)");
    assertThat(loose.apply(rival).tolerance()).isEqualTo(1e-3);
  }

  @Test
  void runsAStudy() {
    Study study = Study.named("mdk").maxN(2);
    Reproduction reproduction = study.run(); // displays each claim beside its measurement
    Claim fewest = reproduction.claim("iterations");
    double gap = fewest.measured("MDK+") - fewest.published("MDK+"); // shares, from 0 to 1
    TextTable rows = reproduction.rowByRow(); // mdk and v1v2: the paper's Table 1 beside our runs

    Results withHs = study.benchmark().methods("HS").withoutRepeats().run();
    Reproduction again = study.assess(withHs); // passes over other solvers

    assertThat(gap + 0.65).isCloseTo(again.claim("iterations").measured("MDK+"), within(1e-15));
    assertThat(rows.rowCount()).isEqualTo(study.suite().size());
    assertThat(withHs.solvers()).containsExactly("MDK+", "HZ+", "DK+", "HS");
  }

  @Test
  void entersOtherMinimisers() {
    Minimizer fixedStep =
        Minimizer.of(
            "fixed step",
            task -> {
              double[] x = task.start(), g = new double[x.length];
              task.objective().evaluate(x, g);
              while (!task.isFinished(g)) {
                for (int i = 0; i < x.length; i++) x[i] -= 0.05 * g[i];
                task.addIterations(1);
                task.objective().evaluate(x, g);
              }
              return x;
            });
    Results guests =
        Benchmark.of(Suite.named("hlb").only("booth"))
            .methods("lean")
            .minimizers(fixedStep, Minimizer.commonsMathPolakRibiere())
            .run();

    assertThat(guests.runs()).hasSize(9).allMatch(Run::solved);
  }

  @Test
  void theSnippetsAreTheOnesAbove() throws IOException {
    List<String> snippets =
        Pattern.compile("```java(.*?)```")
            .matcher(withoutSpace("docs/benchmarks.md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(withoutSpace("src/test/java/cglab/bench/BenchmarksManualTest.java"))
        .contains(snippets);
  }

  private static String withoutSpace(String file) throws IOException {
    return Files.readString(Path.of(file)).replaceAll("\\s", "");
  }
}
