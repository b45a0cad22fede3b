package cglab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cglab.linesearch.LineSearch;
import cglab.problems.Problem;
import cglab.problems.Problems;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreconditionerTest {
  @ParameterizedTest
  @ValueSource(strings = {"recommended", "lean", "L-BFGS", "FR", "PS"})
  void theExactInverseNeedsOneIteration(String id) {
    Result result =
        Solver.of(id)
            .withLineSearch(LineSearch.exact())
            .withPreconditioner(
                (g, out) -> {
                  out[0] = g[0];
                  out[1] = g[1] / 1e6;
                  g[0] = Double.NaN;
                })
            .minimize(Specimens.quadratic(1, 1e6), new double[] {1, 1});
    assertThat(result.converged()).isTrue();
    assertThat(result.iterations()).isEqualTo(1);
  }

  /** M = C² must give the run that no preconditioner gives on f(C u). */
  @ParameterizedTest
  @ValueSource(strings = {"L-BFGS", "PRP", "HZ", "RMIL", "ARM", "MDK", "PS"})
  void aPreconditionerIsAChangeOfVariables(String id) {
    Problem problem = Problems.get("cutest/GENROSE", 4);
    double[] c = {0.5, 2, 1, 3};
    Objective changed =
        (u, g) -> {
          double value = problem.objective().evaluate(times(c, u), g);
          Arrays.setAll(g, i -> c[i] * g[i]);
          return value;
        };
    double[] u = problem.start();
    Arrays.setAll(u, i -> u[i] / c[i]);
    Solver solver =
        Solver.of(id)
            .withLineSearch(LineSearch.strongWolfe(1e-4, 0.5))
            .withFirstStep(ray -> 1e-3)
            .withMaxIterations(8);
    Result preconditioned =
        solver
            .withPreconditioner((g, out) -> Arrays.setAll(out, i -> c[i] * c[i] * g[i]))
            .minimize(problem.objective(), problem.start());
    assertThat(preconditioned.x())
        .containsExactly(times(c, solver.minimize(changed, u).x()), within(1e-8));
  }

  private static double[] times(double[] c, double[] u) {
    double[] x = new double[u.length];
    Arrays.setAll(x, i -> c[i] * u[i]);
    return x;
  }

  @ParameterizedTest
  @ValueSource(strings = {"recommended", "lean"})
  void aFaultyPreconditionerIsNamed(String id) {
    Preconditioner negative = (g, out) -> Arrays.setAll(out, i -> -g[i]);
    for (Preconditioner faulty : new Preconditioner[] {negative, (g, out) -> out[0] = g[0]}) {
      Result result =
          Solver.of(id)
              .withPreconditioner(faulty)
              .minimize(Specimens.ROSENBROCK, Specimens.start());
      assertThat(result.converged()).isFalse();
      assertThat(result.message()).contains("preconditioner", "positive definite");
      assertThat(result.x()).containsExactly(Specimens.start());
    }
  }
}
