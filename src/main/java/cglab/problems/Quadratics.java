package cglab.problems;

import static cglab.problems.Definition.andrei;
import static cglab.problems.Definition.jamilYang;
import static cglab.problems.Numbers.addMultiple;
import static cglab.problems.Numbers.square;
import static cglab.problems.Numbers.sumOfSquares;
import static cglab.problems.Sizes.EVEN;
import static cglab.problems.Sizes.atLeast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Convex quadratics that are diagonal, or nearly so. */
final class Quadratics {

  private Quadratics() {}

  static List<Definition> all() {
    return List.of(
        jamilYang("sphere", "xᵀx").start(-4).minimum(0).formula(Quadratics::sphere),
        jamilYang("sum-squares", "Σ i xᵢ²").start(5).minimum(0).formula((x, g) -> graded(1, x, g)),
        andrei("power", "Σ (i xᵢ)²").start(1).minimum(0).formula(Quadratics::power),
        andrei("diagonal-4", "pairs (a² + 100b²)/2")
            .sizes(EVEN)
            .start(1)
            .minimum(0)
            .formula(Quadratics::diagonal4),
        andrei("qf1", "Σ i xᵢ²/2 − xₙ").start(1).minimum(n -> -0.5 / n).formula(Quadratics::qf1),
        andrei("perturbed-quadratic", "Σ i xᵢ² + (Σ xᵢ)²/100")
            .start(0.5)
            .minimum(0)
            .formula(Quadratics::perturbed),
        andrei("almost-perturbed-quadratic", "Σ i xᵢ² + (x₁ + xₙ)²/100")
            .sizes(atLeast(2))
            .start(0.5)
            .minimum(0)
            .formula(Quadratics::almostPerturbed),
        andrei("perturbed-tridiagonal-quadratic", "x₁² + Σ i xᵢ² + (xᵢ₋₁ + xᵢ + xᵢ₊₁)², 1 < i < n")
            .sizes(atLeast(3))
            .start(0.5)
            .minimum(0)
            .formula(Quadratics::perturbedTridiagonal));
  }

  private static double sphere(double[] x, double @Nullable [] g) {
    if (g != null) {
      addMultiple(2, x, g);
    }
    return sumOfSquares(x);
  }

  /** scale Σ i xᵢ². */
  static double graded(double scale, double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i++) {
      double t = (i + 1) * x[i];
      f += t * x[i];
      if (g != null) {
        g[i] = 2 * scale * t;
      }
    }
    return scale * f;
  }

  private static double power(double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i++) {
      double weight = i + 1;
      double t = weight * x[i];
      f += t * t;
      if (g != null) {
        g[i] = 2 * weight * t;
      }
    }
    return f;
  }

  private static double diagonal4(double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i += 2) {
      f += square(x[i]) + 100 * square(x[i + 1]);
      if (g != null) {
        g[i] = x[i];
        g[i + 1] = 100 * x[i + 1];
      }
    }
    return f / 2;
  }

  private static double qf1(double[] x, double @Nullable [] g) {
    int last = x.length - 1;
    double f = graded(0.5, x, g) - x[last];
    if (g != null) {
      g[last] -= 1;
    }
    return f;
  }

  private static double perturbed(double[] x, double @Nullable [] g) {
    double total = Numbers.total(x);
    double f = graded(1, x, g) + total * total / 100;
    if (g != null) {
      for (int i = 0; i < x.length; i++) {
        g[i] += total / 50;
      }
    }
    return f;
  }

  private static double almostPerturbed(double[] x, double @Nullable [] g) {
    int last = x.length - 1;
    double ends = x[0] + x[last];
    double f = graded(1, x, g) + ends * ends / 100;
    if (g != null) {
      g[0] += ends / 50;
      g[last] += ends / 50;
    }
    return f;
  }

  private static double perturbedTridiagonal(double[] x, double @Nullable [] g) {
    double f = x[0] * x[0];
    if (g != null) {
      g[0] = 2 * x[0];
    }
    for (int i = 1; i < x.length - 1; i++) {
      double t = (i + 1) * x[i];
      double r = x[i - 1] + x[i] + x[i + 1];
      f += t * x[i] + r * r;
      if (g != null) {
        g[i - 1] += 2 * r;
        g[i] += 2 * (t + r);
        g[i + 1] = 2 * r;
      }
    }
    return f;
  }
}
