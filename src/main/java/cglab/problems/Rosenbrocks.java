package cglab.problems;

import static cglab.problems.Definition.MORE;
import static cglab.problems.Definition.cutest;
import static cglab.problems.Numbers.square;
import static cglab.problems.Sizes.EVEN;
import static cglab.problems.Sizes.atLeast;
import static cglab.problems.Sizes.between;
import static cglab.problems.Sizes.multipleOf;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** CUTEst's relatives of Rosenbrock's valley, over neighbours (a, b) = (xᵢ, xᵢ₊₁). */
final class Rosenbrocks {

  private Rosenbrocks() {}

  static List<Definition> all() {
    return List.of(
        cutest("ROSENBR", "100(x₂ − x₁²)² + (1 − x₁)²")
            .after(MORE)
            .size(2)
            .start(-1.2, 1)
            .minimum(0)
            .formula(Valleys::rosenbrock),
        cutest("SROSENBR", "pairs 100(b − a²)² + (1 − a)²")
            .sizes(EVEN, 5000)
            .start(1.2, 1)
            .minimum(0)
            .formula(Valleys::rosenbrock),
        cutest("CUBE", "100(x₂ − x₁³)² + (1 − x₁)²")
            .after("Buckley 1989")
            .size(2)
            .start(-1.2, 1)
            .minimum(0)
            .formula(Valleys::cubic),
        cutest("EXTROSNB", "(x₁ − 1)² + chain 100(b − a²)²")
            .after("Toint 1983")
            .sizes(atLeast(2), 1000)
            .start(-1)
            .minimum(0)
            .formula((x, g) -> Chains.anchoredParabolas(100, x, g)),
        cutest("NONSCOMP", "(x₁ − 1)² + chain 4(b − a²)²")
            .after("Lescrenier 1989")
            .sizes(atLeast(2), 5000)
            .start(3)
            .minimum(0)
            .formula((x, g) -> Chains.anchoredParabolas(4, x, g)),
        cutest("FLETCHCR", "chain 100(b − a²)² + (a − 1)²")
            .after("Fletcher 1992")
            .sizes(atLeast(2), 1000)
            .start(0)
            .minimum(0)
            .formula((x, g) -> chained(0, x, g)),
        cutest("GENROSE", "1 + chain 100(b − a²)² + (b − 1)²")
            .after("Nash 1984")
            .sizes(atLeast(2), 500)
            .start((i, n) -> i / (n + 1.0))
            .minimum(1)
            .formula((x, g) -> 1 + chained(1, x, g)),
        cutest("CHNROSNB", "chain 16α²(a − b²)² + (b − 1)², with a table of weights α")
            .after("Toint 1978")
            .sizes(between(2, 50), 50)
            .start(-1)
            .minimum(0)
            .formulaOf(n -> weighted(false)),
        cutest("ERRINROS", "chain (a − 16α²b²)² + (b − 1)², a miscopied CHNROSNB")
            .sizes(between(2, 50), 10)
            .start(-1)
            .minimum(Map.of(10, 6.69463214, 25, 18.4609060, 50, 39.9041540))
            .formulaOf(n -> weighted(true)),
        cutest("OSCIPATH", "(x₁ − 1)²/4 + chain 500(b − 2a² + 1)²")
            .sizes(atLeast(2), 10)
            .start((i, n) -> i == 1 ? -1 : 1)
            .minimum(0)
            .formula(Rosenbrocks::oscillatingPath),
        cutest("WOODS", "Wood's function on independent blocks of four")
            .after(MORE)
            .sizes(multipleOf(4, 4), 4000)
            .start(-3, -1)
            .minimum(0)
            .formula((x, g) -> Valleys.wood(4, x, g)),
        cutest("CHAINWOO", "1 + Wood's function on overlapping blocks of four")
            .sizes(multipleOf(2, 4), 1000)
            .start((i, n) -> i > 4 ? -2 : i % 2 == 1 ? -3 : -1)
            .minimum(1)
            .formula((x, g) -> 1 + Valleys.wood(2, x, g)),
        cutest("POWELLSG", "quads (a + 10b)² + 5(c − e)² + (b − 2c)⁴ + 10(a − e)⁴")
            .after(MORE)
            .sizes(multipleOf(4, 4), 5000)
            .start(3, -1, 0, 1)
            .minimum(0)
            .formula(Valleys::powell));
  }

  /** Σ 100(xᵢ₊₁ − xᵢ²)² + (xᵢ₊ₖ − 1)², where k is 0 or 1. */
  private static double chained(int k, double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length - 1; i++) {
      double r = x[i + 1] - x[i] * x[i];
      double s = x[i + k] - 1;
      f += 100 * r * r + s * s;
      if (g != null) {
        g[i] -= 400 * x[i] * r;
        g[i + 1] = 200 * r;
        g[i + k] += 2 * s;
      }
    }
    return f;
  }

  /** Toint's chain, with the weight 16α² inside or outside the square. */
  private static Formula weighted(boolean inside) {
    double[] alpha = Resources.numbers("toint-weights");
    return (x, g) -> {
      double f = 0;
      for (int i = 1; i < x.length; i++) {
        double weight = 16 * square(alpha[i]);
        double inner = inside ? weight : 1;
        double outer = inside ? 1 : weight;
        double r = x[i - 1] - inner * square(x[i]);
        f += outer * r * r + square(x[i] - 1);
        if (g != null) {
          g[i - 1] += 2 * outer * r;
          g[i] = 2 * (x[i] - 1) - 4 * weight * r * x[i];
        }
      }
      return f;
    };
  }

  private static double oscillatingPath(double[] x, double @Nullable [] g) {
    double f = square(x[0] - 1) / 4;
    if (g != null) {
      g[0] = (x[0] - 1) / 2;
    }
    for (int i = 0; i < x.length - 1; i++) {
      double r = x[i + 1] - (2 * x[i] * x[i] - 1);
      f += 500 * r * r;
      if (g != null) {
        g[i] -= 4000 * x[i] * r;
        g[i + 1] = 1000 * r;
      }
    }
    return f;
  }
}
