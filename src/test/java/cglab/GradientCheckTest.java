package cglab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GradientCheckTest {
  private static double rosenbrock(double[] x, double[] g) {
    double f = 0;
    for (int i = 0; i < x.length; i += 2) {
      double valley = x[i + 1] - x[i] * x[i];
      f += 100 * valley * valley + (1 - x[i]) * (1 - x[i]);
      g[i] = -400 * valley * x[i] - 2 * (1 - x[i]);
      g[i + 1] = 200 * valley;
    }
    return f;
  }

  private static Objective wrongAt(int index, DoubleUnaryOperator mistake) {
    return (x, g) -> {
      double f = rosenbrock(x, g);
      g[index] = mistake.applyAsDouble(g[index]);
      return f;
    };
  }

  private static GradientCheck check(DoubleUnaryOperator f, DoubleUnaryOperator slope, double at) {
    return GradientCheck.of(
        (x, g) -> {
          g[0] = slope.applyAsDouble(x[0]);
          return f.applyAsDouble(x[0]);
        },
        new double[] {at});
  }

  private static double[] point(int n, long seed) {
    return new Random(seed).doubles(n, -2, 2).toArray();
  }

  @Property(seed = "5", tries = 60)
  void passesARightGradientAndNamesAWrongEntry(
      @ForAll @IntRange(min = 1, max = 1500) int pairs, @ForAll long seed) {
    double[] x = point(2 * pairs, seed);
    int index = Math.floorMod(seed, x.length);
    assertThat(GradientCheck.of(GradientCheckTest::rosenbrock, x).passed()).isTrue();
    GradientCheck check = GradientCheck.of(wrongAt(index, v -> v + 0.01), x);
    assertThat(check.passed()).isFalse();
    assertThat(check.worstIndex()).isEqualTo(index);
    assertThat(check.analytic() - check.numeric()).isCloseTo(0.01, within(1e-5));
    assertThat(x).isEqualTo(point(2 * pairs, seed));
  }

  @Test
  void findsOneWrongEntryInAMillionWithFewEvaluations() {
    AtomicInteger calls = new AtomicInteger();
    Objective wrong = wrongAt(765_431, v -> v + 0.5);
    double[] unused = new double[1_000_000];
    Objective counted =
        new Objective() {
          @Override
          public double evaluate(double[] x, double[] g) {
            calls.incrementAndGet();
            return wrong.evaluate(x, g);
          }

          @Override
          public double value(double[] x) {
            return evaluate(x, unused);
          }
        };
    GradientCheck check = GradientCheck.of(counted, point(unused.length, 1));
    assertThat(check.toString()).contains("wrong", "g[765431]");
    assertThat(check.error()).isCloseTo(0.5, within(1e-2));
    assertThat(calls.get()).isLessThan(500);
  }

  @Test
  void namesTheWorstOfSeveralAndGuessesTheMistake() {
    Objective twice =
        (x, g) -> {
          double f = wrongAt(3, v -> -v).evaluate(x, g);
          g[1] += 0.1;
          return f;
        };
    assertThat(GradientCheck.of(twice, new double[] {-1.2, 1, -1.2, 1}).toString())
        .contains("2 of 4", "g[3] is 88.0", "sign is reversed");
    assertThat(check(x -> x * x, x -> x, 3).toString()).contains("factor of 2");
  }

  @Test
  void judgesAwkwardFunctionsBothWays() {
    record Case(DoubleUnaryOperator f, DoubleUnaryOperator slope, double at) {}
    Map.of(
            "large constant", new Case(x -> 1e12 + 100 * x * x, x -> 200 * x, 1.3),
            "tiny", new Case(x -> 1e-100 * Math.sin(x), x -> 1e-100 * Math.cos(x), 1),
            "huge", new Case(x -> 1e100 * Math.sin(x), x -> 1e100 * Math.cos(x), 1),
            "near a wall", new Case(Math::log, x -> 1 / x, 1e-20),
            "fast", new Case(x -> Math.sin(1e5 * x), x -> 1e5 * Math.cos(1e5 * x), 0.3),
            "far out", new Case(Math::sin, Math::cos, 1e6),
            "narrow bump",
                new Case(
                    x -> Math.exp(-1e12 * x * x), x -> -2e12 * x * Math.exp(-1e12 * x * x), 1e-6),
            "cancelling", new Case(x -> (1e8 + Math.exp(x)) - 1e8, Math::exp, 0.7),
            "single precision", new Case(x -> (float) Math.exp(x), Math::exp, 0.7),
            "near a kink", new Case(Math::abs, Math::signum, 1e-5))
        .forEach(
            (name, c) -> {
              GradientCheck right = check(c.f, c.slope, c.at);
              assertThat(right.passed()).as("%s: %s", name, right).isTrue();
              GradientCheck wrong = check(c.f, x -> 1.05 * c.slope.applyAsDouble(x), c.at);
              assertThat(wrong.passed()).as("%s: %s", name, wrong).isFalse();
            });
  }

  @Test
  void findsAnEntryUnderRipplesFarFromTheOrigin() {
    Objective rippled =
        (x, g) -> {
          double f = 0;
          for (int i = 0; i < x.length; i++) {
            f += Math.sin(40 * x[i]) + 0.05 * x[i] * x[i];
            g[i] = 40 * Math.cos(40 * x[i]) + 0.1 * x[i] + (i == 700 ? 1 : 0);
          }
          return f;
        };
    GradientCheck check =
        GradientCheck.of(rippled, new Random(3).doubles(2000, 500, 510).toArray());
    assertThat(check.toString()).contains("wrong", "g[700]");
  }

  @Test
  void passesAtAMinimum() {
    assertThat(GradientCheck.of(GradientCheckTest::rosenbrock, new double[] {1, 1}).passed())
        .isTrue();
    assertThat(check(x -> x * x, x -> 2 * x, 0).passed()).isTrue();
  }

  @Test
  void doesNotPassWhatItCannotSee() {
    assertThat(check(x -> 1e20 + x, x -> -1, 1).toString()).contains("cannot be confirmed");
    assertThat(check(Math::abs, x -> 1, 0).toString()).contains("kink");
    assertThat(check(x -> x * Math.sqrt(x), x -> 1.5 * Math.sqrt(x), 0).passed()).isFalse();
  }

  @Test
  void namesAnEntryThatIsNeverWritten() {
    GradientCheck check =
        GradientCheck.of(
            (x, g) -> {
              g[0] = 1;
              g[1] += 3;
              return x[0] + 3 * x[1];
            },
            new double[2]);
    assertThat(check.passed()).isFalse();
    assertThat(check.toString()).contains("g[1] is NaN", "+=");
    assertThat(check.numeric()).isCloseTo(3, within(1e-9));
  }

  @Test
  void noticesAValueMethodThatIsAnotherFunction() {
    Objective split =
        new Objective() {
          @Override
          public double evaluate(double[] x, double[] g) {
            return rosenbrock(x, g);
          }

          @Override
          public double value(double[] x) {
            return rosenbrock(x, new double[2]) + 1;
          }
        };
    assertThat(GradientCheck.of(split, point(2, 1)).toString()).contains("must be one function");
  }

  @Test
  void survivesAnObjectiveThatOverwritesItsArgument() {
    Objective careless =
        (x, g) -> {
          double f = rosenbrock(x, g);
          Arrays.fill(x, 0);
          return f;
        };
    assertThat(GradientCheck.of(careless, point(400, 2)).passed()).isTrue();
  }

  @Test
  void refusesBadPointsAndStopsWhenInterrupted() {
    assertThatIllegalArgumentException().isThrownBy(() -> check(x -> x, x -> 1, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check(Math::log, x -> 1 / x, -1))
        .withMessageContaining("domain");
    assertThatThrownBy(
            () -> {
              Thread.currentThread().interrupt();
              check(x -> x, x -> 1, 0);
            })
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
