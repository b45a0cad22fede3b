package cglab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MathUnsupportedOperationException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.GradientMultivariateOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.MultiStartMultivariateOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.Preconditioner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where it can, a test asks the same of Commons Math's optimizer and of ours. */
class ConjugateGradientOptimizerTest {
  private static final ConvergenceChecker<PointValuePair> TIGHT =
      new SimpleValueChecker(1e-14, 1e-18);
  private static final Objective ROSENBROCK =
      (x, g) -> {
        double valley = x[1] - x[0] * x[0];
        g[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
        g[1] = 200 * valley;
        return 3 + 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
      };

  /** Commons Math takes the last datum of each kind, except for the gradient. */
  private static OptimizationData[] data(Objective f, double sign, OptimizationData... more) {
    Stream<OptimizationData> usual =
        Stream.of(
            new MaxEval(100_000),
            new InitialGuess(new double[] {-1.2, 1}),
            sign > 0 ? GoalType.MINIMIZE : GoalType.MAXIMIZE,
            new ObjectiveFunction(x -> sign * f.value(x)),
            new ObjectiveFunctionGradient(
                x -> {
                  double[] g = new double[x.length];
                  f.evaluate(x, g);
                  return Arrays.stream(g).map(v -> sign * v).toArray();
                }));
    return Stream.concat(usual, Stream.of(more)).toArray(OptimizationData[]::new);
  }

  private static List<GradientMultivariateOptimizer> both(ConvergenceChecker<PointValuePair> stop) {
    return List.of(
        new NonLinearConjugateGradientOptimizer(Formula.POLAK_RIBIERE, stop),
        new ConjugateGradientOptimizer(Formula.POLAK_RIBIERE, stop));
  }

  @Test
  void hasEveryConstructorOfTheOriginal() {
    assertThat(
            Stream.of(ConjugateGradientOptimizer.class.getConstructors())
                .map(c -> List.of(c.getParameterTypes())))
        .containsAll(
            Stream.of(NonLinearConjugateGradientOptimizer.class.getConstructors())
                .map(c -> List.of(c.getParameterTypes()))
                .toList());
  }

  @ParameterizedTest
  @EnumSource(Formula.class)
  void minimisesAndMaximisesByEveryConstructor(Formula formula) {
    Preconditioner identity = new NonLinearConjugateGradientOptimizer.IdentityPreconditioner();
    for (GradientMultivariateOptimizer optimizer :
        List.of(
            new NonLinearConjugateGradientOptimizer(formula, TIGHT),
            new ConjugateGradientOptimizer(formula, TIGHT),
            new ConjugateGradientOptimizer(formula, TIGHT, new BrentSolver()),
            new ConjugateGradientOptimizer(formula, TIGHT, 1e-3, 1e-3, 1),
            new ConjugateGradientOptimizer(formula, TIGHT, new BrentSolver(), identity),
            new ConjugateGradientOptimizer(formula, TIGHT, 1e-3, 1e-3, 1, (x, r) -> r),
            new ConjugateGradientOptimizer(TIGHT),
            new ConjugateGradientOptimizer(Solver.lean()),
            new ConjugateGradientOptimizer(Solver.of("MDK+"), TIGHT))) {
      for (double sign : new double[] {1, -1}) {
        PointValuePair best = optimizer.optimize(data(ROSENBROCK, sign));
        assertThat(best.getPoint()).containsExactly(new double[] {1, 1}, within(1e-4));
        assertThat(best.getValue()).isCloseTo(3 * sign, within(1e-9));
      }
    }
  }

  @Test
  void theCheckerSeesConsecutiveIteratesAndCountsAreTheOriginals() {
    List<Integer> asked = new ArrayList<>();
    List<PointValuePair> seen = new ArrayList<>();
    for (GradientMultivariateOptimizer optimizer :
        both(
            (iteration, previous, current) -> {
              asked.add(iteration);
              seen.addAll(List.of(previous, current));
              return iteration == 4;
            })) {
      asked.clear();
      seen.clear();
      AtomicInteger calls = new AtomicInteger();
      ObjectiveFunction counted =
          new ObjectiveFunction(
              x -> {
                calls.incrementAndGet();
                return -ROSENBROCK.value(x);
              });
      PointValuePair best = optimizer.optimize(data(ROSENBROCK, -1, counted));
      assertThat(asked).containsExactly(2, 3, 4);
      assertThat(seen.get(0).getPoint()).containsExactly(-1.2, 1);
      assertThat(seen.get(2)).isSameAs(seen.get(1));
      assertThat(seen).allMatch(pair -> pair.getValue() == -ROSENBROCK.value(pair.getPoint()));
      assertThat(best).isSameAs(seen.get(5));
      assertThat(optimizer.getIterations()).isEqualTo(4);
      assertThat(optimizer.getEvaluations()).isEqualTo(calls.get());
    }
  }

  @Test
  void limitsAndBoundsThrowAsInTheOriginal() {
    for (GradientMultivariateOptimizer optimizer : both(TIGHT)) {
      assertThatThrownBy(() -> optimizer.optimize(data(ROSENBROCK, 1, new MaxEval(5))))
          .isInstanceOf(TooManyEvaluationsException.class);
      assertThatThrownBy(() -> optimizer.optimize(data(ROSENBROCK, 1, new MaxIter(3))))
          .isInstanceOf(TooManyIterationsException.class);
      assertThatThrownBy(() -> optimizer.optimize(data(ROSENBROCK, 1, SimpleBounds.unbounded(2))))
          .isInstanceOf(MathUnsupportedOperationException.class);
    }
  }

  @Test
  void aPreconditionerThatDependsOnThePointGetsThePointAndItsResidual() {
    Objective stiff =
        (x, g) -> {
          g[0] = Math.sinh(x[0]);
          g[1] = 1e6 * Math.sinh(x[1]);
          return Math.cosh(x[0]) + 1e6 * Math.cosh(x[1]);
        };
    Preconditioner newton =
        (x, r) -> {
          assertThat(r[0]).isCloseTo(-Math.sinh(x[0]), within(1e-12));
          return new double[] {r[0] / Math.cosh(x[0]), r[1] / (1e6 * Math.cosh(x[1]))};
        };
    for (double sign : new double[] {1, -1}) {
      var optimizer = new ConjugateGradientOptimizer(Formula.POLAK_RIBIERE, TIGHT, 1, 1, 1, newton);
      assertThat(optimizer.optimize(data(stiff, sign)).getPoint())
          .containsExactly(new double[2], within(1e-5));
      assertThat(optimizer.getIterations()).isLessThan(10);
    }
  }

  @Test
  void aStartAtTheMinimumOrANoisyGradientIsNoFailure() {
    Objective differenced =
        (x, g) -> {
          double f = ROSENBROCK.value(x);
          g[0] = (ROSENBROCK.value(new double[] {x[0] + 1e-7, x[1]}) - f) / 1e-7;
          g[1] = (ROSENBROCK.value(new double[] {x[0], x[1] + 1e-7}) - f) / 1e-7;
          return f;
        };
    InitialGuess minimum = new InitialGuess(new double[] {1, 1});
    for (GradientMultivariateOptimizer optimizer : both(TIGHT)) {
      assertThat(optimizer.optimize(data(ROSENBROCK, 1, minimum)).getValue()).isEqualTo(3);
      assertThat(optimizer.optimize(data(differenced, 1)).getValue()).isCloseTo(3, within(1e-7));
    }
  }

  @Test
  void aWrongGradientIsAnExceptionThatSaysSo() {
    var optimizer = new ConjugateGradientOptimizer(Formula.FLETCHER_REEVES, TIGHT);
    Objective wrong =
        (x, g) -> {
          Arrays.fill(g, 1);
          return ROSENBROCK.value(x);
        };
    assertThatThrownBy(() -> optimizer.optimize(data(wrong, 1)))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("GradientCheck");
    assertThat(optimizer.lastResult().orElseThrow().status()).isEqualTo(Status.SUSPECT_GRADIENT);
  }

  @Test
  void worksInsideAMultiStartOptimizer() {
    var restarts =
        new MultiStartMultivariateOptimizer(
            new ConjugateGradientOptimizer(TIGHT), 3, () -> new double[] {2, -1});
    assertThat(restarts.optimize(data(ROSENBROCK, 1)).getValue()).isCloseTo(3, within(1e-9));
    assertThat(restarts.getOptima()).hasSize(3);
  }
}
