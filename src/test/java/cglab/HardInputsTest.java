package cglab;

import static cglab.Specimens.ROSENBROCK;
import static cglab.Specimens.affine;
import static cglab.Specimens.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cglab.Specimens.Counter;
import cglab.linesearch.LineSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Objectives that break other solvers, with and without a cheap value. */
@ParameterizedClass
@CsvSource({
  "recommended, false",
  "recommended, true",
  "lean, false",
  "lean, true",
  "HZ+, false",
  "PS, true"
})
class HardInputsTest {
  private static final double[] ONES = {1, 1};

  private final Solver solver;
  private final boolean cheap;

  HardInputsTest(String id, boolean cheap) {
    this.solver = Solver.of(id);
    this.cheap = cheap;
  }

  /** Every run also has its counts checked against a wrapper's. */
  private Result run(Solver with, Objective objective, double... start) {
    Counter counter = Counter.of(objective, cheap);
    Result result = with.minimize(counter, start);
    assertThat(result.valueEvaluations()).isEqualTo(counter.values);
    assertThat(result.gradientEvaluations()).isEqualTo(counter.gradients);
    return result;
  }

  @Test
  void aLargeConstantIsPassedBySlopesAndStopsAPlainWolfeSearch() {
    Objective lifted = affine(1e12, 1, ROSENBROCK);
    for (Solver with : List.of(solver, solver.withLineSearch(LineSearch.approximateWolfe()))) {
      Result result = run(with, lifted, start());
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.x()).containsExactly(ONES, within(1e-5));
    }
    Result plain = run(solver.withLineSearch(LineSearch.strongWolfe(1e-4, 0.1)), lifted, start());
    assertThat(plain.status()).isEqualTo(Status.ROUNDING_LIMIT);
    assertThat(plain.message()).contains("can no longer be resolved");
  }

  @Test
  void theScaleOfFDoesNotMatter() {
    assertThat(run(solver, affine(0, 1e12, ROSENBROCK), start()).x())
        .containsExactly(ONES, within(1e-8));
    for (double scale : new double[] {1e-100, 1e-12, 1e12, 1e100}) {
      Result result =
          run(solver.withRelativeTolerance(1e-9), affine(0, scale, ROSENBROCK), start());
      assertThat(result.status()).as("scale %s", scale).isEqualTo(Status.CONVERGED);
      assertThat(result.x()).containsExactly(ONES, within(1e-5));
    }
  }

  @Test
  void aGradientWhoseSquareLeavesTheRangeIsStillFollowed() {
    for (double scale : new double[] {1e-200, 1e200}) {
      Solver relative = solver.withNorm(Norm.EUCLIDEAN).withRelativeTolerance(1e-8);
      Result result = run(relative, affine(0, scale, Specimens.quadratic(1, 4)), 1, 1);
      assertThat(result.status()).as("scale %s", scale).isEqualTo(Status.CONVERGED);
      assertThat(result.x()).containsExactly(new double[2], within(1e-6));
    }
  }

  @Test
  void aStepOutOfTheDomainIsShortened() {
    for (double outside : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      Objective barrier =
          (x, g) -> {
            g[0] = 100 - 1 / x[0];
            return x[0] > 0 ? 100 * x[0] - Math.log(x[0]) : outside;
          };
      Result result = run(solver.withTrace(), barrier, 0.5);
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.x()[0]).isCloseTo(0.01, within(1e-9));
      assertThat(result.trace()).allMatch(iteration -> iteration.x()[0] > 0);
    }
  }

  @Test
  void aMinimumOnTheEdgeOfTheDomainIsNamed() {
    Objective edge =
        (x, g) -> {
          g[0] = 1;
          return x[0] >= 1 ? x[0] : Double.NaN;
        };
    Result result = run(solver, edge, 3);
    assertThat(result.status()).isEqualTo(Status.NOT_FINITE);
    assertThat(result.x()[0]).isCloseTo(1, within(1e-9));
  }

  @Test
  void aKinkGivesTheLowestPointSeen() {
    Counter kink =
        Counter.of(
            (x, g) -> {
              g[0] = x[0] >= 2 ? 1 : -1;
              return Math.abs(x[0] - 2);
            },
            cheap);
    Result result = solver.minimize(kink, new double[] {3.3});
    assertThat(result.status()).isIn(Status.SEARCH_FAILED, Status.ROUNDING_LIMIT);
    assertThat(result.x()[0]).isCloseTo(2, within(1e-12));
    assertThat(result.value()).isEqualTo(kink.least).isEqualTo(Math.abs(result.x()[0] - 2));
    assertThat(result.gradient()).containsExactly(result.x()[0] >= 2 ? 1 : -1);
  }

  @Test
  void aRidgeAtTheStartIsNotMistakenForRounding() {
    Objective largest =
        (x, g) -> {
          int top = x[0] >= x[1] ? 0 : 1;
          g[top] = 1;
          g[1 - top] = 0;
          return x[top];
        };
    Result result = run(solver.withLineSearch(LineSearch.strongWolfe(1e-4, 0.1)), largest, 1, 1);
    assertThat(result.status()).isEqualTo(Status.SEARCH_FAILED);
    assertThat(result.message()).contains("kink");
  }

  @Test
  void anUnboundedFunctionIsFoundOutQuickly() {
    Objective slope =
        (x, g) -> {
          g[0] = -1;
          return -x[0];
        };
    Result result = run(solver, slope, 0);
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.valueEvaluations()).isLessThanOrEqualTo(200);
    assertThat(result.value()).isFinite().isEqualTo(-result.x()[0]);
    for (LineSearch search : Specimens.SEARCHES) {
      Result other = run(solver.withLineSearch(search), slope, 0);
      // Backtracking never lengthens a step, so it may only get as far as the limit.
      boolean backtracks = search.toString().matches("(armijo|nonMonotone).*");
      assertThat(other.status())
          .as("%s", search)
          .isIn(Status.UNBOUNDED, backtracks ? Status.ITERATION_LIMIT : Status.UNBOUNDED);
    }
  }

  @Test
  void aStartThatIsNotFiniteEndsAtOnce() {
    Objective noValue =
        (x, g) -> {
          Arrays.fill(g, 0);
          return Double.NaN;
        };
    Objective noGradient =
        (x, g) -> {
          g[0] = Double.NaN;
          g[1] = 0;
          return 1;
        };
    for (Objective objective : List.of(noValue, noGradient)) {
      Result result = run(solver, objective, start());
      assertThat(result.status()).isEqualTo(Status.NOT_FINITE);
      assertThat(result.valueEvaluations()).isEqualTo(1);
    }
  }

  @Test
  void aGradientThatIsNotAssignedIsNamed() {
    Objective adds =
        (x, g) -> {
          g[0] = 2 * x[0];
          g[1] += 2 * x[1];
          return x[0] * x[0] + x[1] * x[1];
        };
    Result result = run(solver, adds, start());
    assertThat(result.status()).isEqualTo(Status.NOT_FINITE);
    assertThat(result.message()).contains("g[1]", "never write", "+=");
    assertThat(run(solver, (x, g) -> x[0], start()).message()).contains("g[0]");
  }

  @Test
  void aWrongSignIsSuspected() {
    Objective wrong = (x, g) -> -affine(0, -1, ROSENBROCK).evaluate(x, g);
    for (LineSearch search : Specimens.SEARCHES) {
      Result result = run(solver.withLineSearch(search), wrong, start());
      assertThat(result.status()).as("%s", search).isEqualTo(Status.SUSPECT_GRADIENT);
    }
    Result result = run(solver, wrong, start());
    assertThat(result.message()).contains("GradientCheck");
    assertThat(result.valueEvaluations()).isLessThan(100);
    assertThat(result.x()).containsExactly(start());
  }

  @Test
  void aMissingFactorIsSuspected() {
    Objective wrong =
        (x, g) -> {
          double value = ROSENBROCK.evaluate(x, g);
          g[1] /= 20;
          return value;
        };
    Result result = run(solver, wrong, start());
    assertThat(result.status()).isEqualTo(Status.SUSPECT_GRADIENT);
    assertThat(result.iterations()).isLessThan(solver.maxIterations() / 10);
  }

  @Test
  void anObjectiveMayOverwriteItsPoint() {
    Objective vandal =
        (x, g) -> {
          double value = ROSENBROCK.evaluate(x, g);
          Arrays.fill(x, 7);
          return value;
        };
    double[] start = start();
    assertThat(run(solver, vandal, start).x()).containsExactly(run(solver, ROSENBROCK, start).x());
    assertThat(start).containsExactly(start());
  }

  @Test
  void aListenerGetsSnapshots() {
    List<double[]> kept = new ArrayList<>();
    Solver watched =
        solver
            .withListener(iteration -> Arrays.fill(iteration.x(), 7))
            .withListener(iteration -> kept.add(iteration.x()));
    Result result = run(watched, ROSENBROCK, start());
    assertThat(result.x()).containsExactly(run(solver, ROSENBROCK, start()).x());
    assertThat(kept.stream().map(Arrays::toString).distinct()).hasSize(result.iterations() + 1);
    assertThat(kept.get(0)).containsExactly(start());
    assertThat(kept.get(result.iterations())).containsExactly(result.x());
  }

  @Test
  void aStartAtTheMinimumCostsOneEvaluation() {
    Result result = run(solver, ROSENBROCK, ONES);
    assertThat(result.converged()).isTrue();
    assertThat(result.iterations()).isZero();
    assertThat(result.valueEvaluations()).isEqualTo(1);
  }

  @Test
  void convergenceIsTestedBeforeLimits() {
    Result free = run(solver, ROSENBROCK, start());
    Solver tight =
        solver.withMaxIterations(free.iterations()).withMaxEvaluations(free.valueEvaluations());
    assertThat(run(tight, ROSENBROCK, start()).converged()).isTrue();
    assertThat(run(solver.withMaxIterations(free.iterations() - 1), ROSENBROCK, start()).status())
        .isEqualTo(Status.ITERATION_LIMIT);
  }

  @Test
  void aToleranceOfZeroTakesBoundedWork() {
    Objective noExactZero =
        (x, g) -> {
          double value = ROSENBROCK.evaluate(x, g) + Math.sin(x[0] + x[1]);
          g[0] += Math.cos(x[0] + x[1]);
          g[1] += Math.cos(x[0] + x[1]);
          return value;
        };
    for (Objective objective : List.of(ROSENBROCK, noExactZero)) {
      Result result = run(solver.withTolerance(0), objective, start());
      assertThat(result.status()).isIn(Status.CONVERGED, Status.ROUNDING_LIMIT);
      assertThat(result.gradientNorm()).isLessThan(1e-11);
      assertThat(result.valueEvaluations()).isLessThan(5000);
    }
  }

  @Test
  void aValueThatCancelsToZeroStillConverges() {
    Objective cancelling = affine(-1e6, 1, affine(1e6, 1, ROSENBROCK));
    Result result = run(solver.withTolerance(1e-9), cancelling, start());
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void anInterruptStopsAtTheNextEvaluationWithTheBestPoint() {
    for (int calls = 1; calls < 40; calls++) {
      int[] left = {calls};
      Counter counter =
          Counter.of(
              (x, g) -> {
                if (--left[0] == 0) {
                  Thread.currentThread().interrupt();
                }
                return ROSENBROCK.evaluate(x, g);
              },
              cheap);
      Result result = solver.minimize(counter, start());
      assertThat(Thread.interrupted()).isTrue();
      assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
      assertThat(result.valueEvaluations()).isEqualTo(calls);
      double[] g = new double[2];
      assertThat(result.value())
          .isEqualTo(counter.least)
          .isEqualTo(ROSENBROCK.evaluate(result.x(), g));
      assertThat(result.gradient()).containsExactly(g);
    }
  }
}
