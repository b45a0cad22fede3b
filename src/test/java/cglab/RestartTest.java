package cglab;

import static cglab.Specimens.ROSENBROCK;
import static cglab.Specimens.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cglab.linesearch.FirstStep;
import cglab.linesearch.LineSearch;
import cglab.methods.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RestartTest {
  private static final Objective HUBER =
      (x, g) -> {
        g[0] = Math.max(-1, Math.min(1, x[0]));
        return Math.abs(x[0]) <= 1 ? x[0] * x[0] / 2 : Math.abs(x[0]) - 0.5;
      };

  @Test
  void aBetaThatIsNoNumberRestarts() {
    for (Solver rule :
        List.of(
            Solver.of("HS"), Solver.of("DY"), Solver.of("HZ"), Solver.of("?", s -> Double.NaN))) {
      Solver solver = rule.withLineSearch(LineSearch.armijo());
      for (Solver variant : List.of(solver, solver.withFirstStep(FirstStep.constant(1)))) {
        Result result = variant.minimize(HUBER, new double[] {50});
        assertThat(result.x()[0]).isCloseTo(0, within(1e-6));
        assertThat(result.restarts()).as("%s", variant).isPositive();
      }
    }
  }

  @Test
  void anUphillDirectionRestarts() {
    // From x = 1 the step 0.8 gives g = −1.2 and β = 0.96, so the next slope is +0.864.
    Result result =
        Solver.of("PRP")
            .withLineSearch(LineSearch.armijo())
            .withFirstStep(FirstStep.constant(0.8))
            .withTrace()
            .minimize(Specimens.quadratic(2), new double[] {1});
    assertThat(result.trace().get(1).beta()).isCloseTo(0.96, within(1e-12));
    assertThat(result.trace().get(1).restarted()).isTrue();
    assertThat(result.converged()).isTrue();
    assertThat(result.restarts()).isEqualTo(result.iterations() - 1);
  }

  @Test
  void eachTestRestartsExactlyWhenItsConditionHolds() {
    assertRestartsWhen(Restart.powell(), row -> Math.abs(step(row).gp()) > 0.2 * step(row).gg());
    assertRestartsWhen(Restart.everyN(), row -> row.index() % 2 == 0);
    assertRestartsWhen(Restart.every(5).or(Restart.never()), row -> row.index() % 5 == 0);
    assertRestartsWhen(
        Restart.sufficientDescent(0.99),
        row -> row.beta() * step(row).gd() > 0.01 * step(row).gg());
  }

  private static Step step(Iteration row) {
    return row.step().orElseThrow();
  }

  /** Fletcher–Reeves with c2 below ½ never goes uphill, so every restart is the test's. */
  private static void assertRestartsWhen(Restart restart, Predicate<Iteration> due) {
    Result result = Solver.of("FR").withRestart(restart).withTrace().minimize(ROSENBROCK, start());
    List<Iteration> trace = result.trace();
    for (Iteration row : trace.subList(1, trace.size() - 1)) {
      assertThat(row.restarted()).isEqualTo(due.test(row));
      if (row.restarted()) {
        assertThat(trace.get(row.index() + 1).direction())
            .containsExactly(Arrays.stream(row.gradient()).map(g -> -g).toArray(), within(0.0));
      }
    }
    assertThat(trace.stream().filter(Iteration::restarted)).isNotEmpty().hasSize(result.restarts());
  }
}
