package cglab.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HybridTest {
  private static final Step ANY = Vectors.random(1).step();

  /** CLCS as Salihu et al. print it in (15); the others as Hadji et al. do, in §1 and (2.5). */
  private static double printedTheta(String id, Vectors v) {
    double gy = v.g().dotProduct(v.y());
    double gs = v.g().dotProduct(v.s());
    double gp = v.g().dotProduct(v.p());
    double gg = v.g().dotProduct(v.g());
    double pp = v.p().dotProduct(v.p());
    double dd = v.d().dotProduct(v.d());
    double dy = v.d().dotProduct(v.y());
    double sy = v.s().dotProduct(v.y());
    double eta = v.w() / 3;
    return switch (id) {
      case "CLCS" -> (v.s().dotProduct(v.p()) * (gs - gy) - gy * sy) / (gp * sy);
      case "HLB" ->
          (gy * pp * dd - gy * dy * dd)
              / ((v.g().dotProduct(v.y().subtract(v.d())) * pp - gy * dd) * dy);
      case "CCOMB" -> (gy * sy - gy * pp) / (gy * sy - gg * pp);
      case "NDOMB" -> ((gy - gs) * pp - gy * sy) / (gg * pp - gy * sy);
      case "HSDY" -> -gs / gp;
      case "HYBRIDM" ->
          ((eta / v.s().dotProduct(v.s()) - 1) * gs - gy / sy * eta) / (gp + gp / sy * eta);
      default -> throw new AssertionError(id);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"CLCS", "HLB", "CCOMB", "NDOMB", "HSDY", "HYBRIDM"})
  void thetaIsThePrintedOne(String id) {
    Hybrid hybrid = (Hybrid) Methods.beta(id);
    int interior = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Vectors v = Vectors.random(seed);
      double printed = printedTheta(id, v);
      assertThat(hybrid.unclippedTheta(v.step()))
          .isCloseTo(printed, within(1e-9 * (1 + Math.abs(printed))));
      assertThat(hybrid.theta(v.step())).isCloseTo(Math.max(0, Math.min(1, printed)), within(1e-9));
      assertThat(hybrid.clipped(v.step())).isEqualTo(printed < 0 || printed > 1);
      interior += hybrid.clipped(v.step()) ? 0 : 1;
    }
    assertThat(interior).as("both branches were reached").isBetween(100, 1900);
  }

  @Property(seed = "4", tries = 300)
  void betaIsTheMedianAndTheConvexCombination(
      @ForAll @DoubleRange(min = -3, max = 3) double a,
      @ForAll @DoubleRange(min = -3, max = 3) double b,
      @ForAll @DoubleRange(min = -3, max = 3) double target) {
    Hybrid hybrid = Hybrid.of(s -> a, s -> b, s -> target);
    double[] sorted = {a, b, target};
    Arrays.sort(sorted);
    double theta = hybrid.theta(ANY);
    assertThat(hybrid.apply(ANY))
        .isCloseTo(sorted[1], within(0.0))
        .isCloseTo((1 - theta) * a + theta * b, within(1e-14));
  }

  @Test
  void targetsMeetTheirConditions() {
    Vectors v = Vectors.random(2);
    assertThat(v.next(DirectionRule.of(Hybrid.conjugacy())).dotProduct(v.y()))
        .isCloseTo(0, within(1e-12));
    assertThat(v.next(DirectionRule.of(Hybrid.secant())).dotProduct(v.y()))
        .isCloseTo(-v.g().dotProduct(v.s()), within(1e-12));
  }

  @Test
  void thetaIsZeroWhereTheEndsMeet() {
    Hybrid hybrid = Hybrid.of(s -> 2, s -> 2, s -> 7);
    assertThat(hybrid.theta(ANY)).isZero();
    assertThat(hybrid.clipped(ANY)).isFalse();
    assertThat(hybrid.apply(ANY)).isEqualTo(2);
  }

  @Test
  void noCombinatorHidesAnUndefinedBeta() {
    Beta undefined = s -> Double.NaN;
    assertThat(Hybrid.of(s -> 0, s -> 1, undefined).apply(ANY)).isNaN();
    assertThat(Hybrid.weighted(s -> 0, s -> 1, undefined::apply).apply(ANY)).isNaN();
    assertThat(Beta.clip(undefined).apply(ANY)).isNaN();
    assertThat(Beta.bound(undefined, s -> 0, s -> 1).apply(ANY)).isNaN();
  }
}
