package cglab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.differentiation.MultivariateDifferentiableFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectivesTest {
  /** Σ xᵢ sin xᵢ₊₁, round a ring. */
  private static double ring(double[] x) {
    double f = 0;
    for (int i = 0; i < x.length; i++) {
      f += x[i] * Math.sin(x[(i + 1) % x.length]);
    }
    return f;
  }

  private static DerivativeStructure ringStructure(DerivativeStructure[] x) {
    DerivativeStructure f = x[0].getField().getZero();
    for (int i = 0; i < x.length; i++) {
      f = f.add(x[i].multiply(x[(i + 1) % x.length].sin()));
    }
    return f;
  }

  private static double[] gradient(Objective f, double... x) {
    double[] g = new double[x.length];
    f.evaluate(x, g);
    return g;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 64, 65, 200})
  void gradientsAgreeWithTheOneWorkedByHand(int n) {
    double[] x = new Random(n).doubles(n, -3, 3).toArray();
    double[] exact = new double[n];
    Arrays.setAll(exact, i -> Math.sin(x[(i + 1) % n]) + x[(i + n - 1) % n] * Math.cos(x[i]));
    Objective automatic = Objectives.autodiff(ObjectivesTest::ringStructure);
    assertThat(gradient(automatic, x)).containsExactly(exact, within(1e-14));
    assertThat(automatic.value(x)).isCloseTo(ring(x), within(1e-12));
    assertThat(automatic.evaluate(x, new double[n])).isEqualTo(automatic.value(x));
    assertThat(gradient(Objectives.fromValues(ObjectivesTest::ring), x))
        .containsExactly(exact, within(1e-8));
  }

  @Test
  void bothSolveRosenbrock() {
    Objective values =
        Objectives.fromValues(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2));
    Objective automatic =
        Objectives.autodiff(
            x -> x[1].subtract(x[0].pow(2)).pow(2).multiply(100).add(x[0].subtract(1).pow(2)));
    for (Objective f : new Objective[] {values, automatic}) {
      Result result = Solver.recommended().minimize(f, new double[] {-1.2, 1});
      assertThat(result.converged()).as(result.message()).isTrue();
      assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-5));
    }
  }

  @Test
  void differencesAreOneSidedAtTheEdgeOfTheDomain() {
    Objective f = Objectives.fromValues(x -> x[0] < 0 || x[0] > 1 ? Double.NaN : Math.exp(x[0]));
    assertThat(gradient(f, 0)[0]).isCloseTo(1, within(1e-9));
    assertThat(gradient(f, 1)[0]).isCloseTo(Math.E, within(1e-9));
    assertThat(gradient(f, 2)[0]).isNaN();
  }

  @Test
  void typicalSizesSetTheStep() {
    Objective f = Objectives.fromValues(x -> Math.sin(1e9 * x[0]) + x[1], 1e-9, 1);
    assertThat(gradient(f, 0, 0)[0]).isCloseTo(1e9, withinPercentage(1e-7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gradient(f, 0, 0, 0))
        .withMessageContaining("2 typical sizes for 3");
    assertThatIllegalArgumentException().isThrownBy(() -> Objectives.fromValues(x -> 0, 0));
  }

  @Test
  void aFunctionMayOverwriteItsArgument() {
    Objective f =
        Objectives.fromValues(
            x -> {
              double product = x[0] * x[1];
              Arrays.fill(x, 0);
              return product;
            });
    assertThat(gradient(f, 2, 3)).containsExactly(new double[] {3, 2}, within(1e-9));
  }

  @Test
  void takesCommonsMathsInterfaceWithConstantsOfItsOwn() {
    Objective f =
        Objectives.autodiff(
            new MultivariateDifferentiableFunction() {
              @Override
              public double value(double[] x) {
                return 5 * x[1];
              }

              @Override
              public DerivativeStructure value(DerivativeStructure[] x) {
                return new DerivativeStructure(x.length, 1, 5.0).multiply(x[1]);
              }
            });
    assertThat(gradient(f, 1, 2)).containsExactly(0, 5);
    assertThat(f.value(new double[] {1, 2})).isEqualTo(10);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gradient(f, new double[70]))
        .withMessageContaining("createConstant");
  }
}
