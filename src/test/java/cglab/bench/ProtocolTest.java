package cglab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import cglab.Iteration;
import cglab.Norm;
import cglab.Restart;
import cglab.Result;
import cglab.Solver;
import cglab.linesearch.FirstStep;
import cglab.linesearch.LineSearch;
import cglab.methods.Step;
import cglab.problems.Problem;
import cglab.problems.Problems;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
  @ParameterizedTest
  @CsvSource({
    "clcs, INFINITY,  1e-4, 10000, 1e-4, 1e-3, true,  true",
    "hlb,  EUCLIDEAN, 1e-6, 2000,  1e-4, 1e-3, true,  false",
    "mdk,  INFINITY,  1e-6, 10000, 0.01, 0.1,  true,  false",
    "arm,  EUCLIDEAN, 1e-6, 10000, 0,    1e-5, true,  false",
    "v1v2, EUCLIDEAN, 1e-6, 2000,  1e-4, 0.9,  false, true"
  })
  void everyStepMeetsThePapersConditions(
      String name,
      Norm norm,
      double tolerance,
      int limit,
      double c1,
      double c2,
      boolean strong,
      boolean powell) {
    Solver solver = Protocol.named(name).solver("mine", s -> s.gg() / s.dy());
    Problem problem = Problems.get("ext-beale", 2);
    Result result = solver.withTrace().minimize(problem.objective(), problem.start());

    assertThat(solver.id()).isEqualTo("mine");
    assertThat(solver.norm()).isEqualTo(norm);
    assertThat(solver.tolerance()).isEqualTo(tolerance);
    assertThat(solver.maxIterations()).isEqualTo(limit);
    assertThat(result.converged()).isTrue();
    assertThat(result.iterations()).isGreaterThan(3);
    for (Iteration iteration : result.trace().subList(1, result.iterations())) {
      Step s = iteration.step().orElseThrow();
      assertThat(s.f()).isLessThanOrEqualTo(s.previousF() + c1 * s.ps());
      assertThat(s.gd()).isBetween(c2 * s.pd(), strong ? -c2 * s.pd() : Double.MAX_VALUE);
      // Dai–Yuan goes downhill after any Wolfe step, so only Powell's test can restart it.
      assertThat(iteration.restarted()).isEqualTo(powell && Math.abs(s.gp()) > 0.2 * s.gg());
    }
  }

  /** Al-Bayati, Salim and Abbo's Table 1, at n = 100. */
  @ParameterizedTest
  @CsvSource({"V1, 97, 149", "V2, 95, 142", "HS, 100, 152"})
  void withoutTheSquareRootQf1HasThePublishedCounts(String id, int iterations, int evaluations) {
    FirstStep sameLength =
        ray ->
            ray.previous().map(last -> last.end().alpha() * last.directionNorm()).orElse(1.0)
                / ray.directionNorm();
    Problem qf1 = Problems.get("qf1", 100);
    Solver solver = Protocol.named("v1v2").solver(id).withFirstStep(sameLength);
    Result result = solver.minimize(qf1.objective(), qf1.start());

    assertThat(result.iterations()).isEqualTo(iterations);
    assertThat(result.valueEvaluations()).isEqualTo(evaluations);
  }

  /** Faramarzi and Amini's Table 1 has 205 iterations for both MDK+ and HZ+ on DIXMAANF. */
  @Test
  void hzTiesWithMdkOnlyWithoutItsFactorTwo() {
    Protocol mdk = Protocol.named("mdk");
    Problem problem = Problems.get("cutest/DIXMAANF");
    ToIntFunction<Solver> iterations =
        solver -> solver.minimize(problem.objective(), problem.start()).iterations();
    Solver halved = mdk.solver("HZ, 1", s -> (s.gy() - s.yy() * s.gd() / s.dy()) / s.dy());

    assertThat(iterations.applyAsInt(mdk.solver("MDK+")))
        .isCloseTo(205, withinPercentage(10))
        .isEqualTo(iterations.applyAsInt(halved))
        .isLessThan(iterations.applyAsInt(mdk.solver("HZ+")));
  }

  @Test
  void itOverridesWhatTheSolverHad() {
    Solver odd =
        Solver.of("HS")
            .withLineSearch(LineSearch.armijo())
            .withFirstStep(FirstStep.constant(7))
            .withRestart(Restart.every(2))
            .withRelativeTolerance(0.5)
            .withMaxIterations(1);
    for (String name : Protocol.names()) {
      Protocol protocol = Protocol.named(name);
      assertThat(protocol.apply(odd).settings()).isEqualTo(protocol.solver("HS").settings());
    }
  }

  @Test
  void aMisspeltNameGetsTheNearest() {
    assertThat(Protocol.named(" MDK").table().toString()).contains("c₁ = 0.01");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Protocol.named("mkd"))
        .withMessageContainingAll("mkd", "Nearest: mdk");
  }
}
