package cglab.problems;

import static cglab.problems.Definition.MORE;
import static cglab.problems.Definition.cutest;
import static cglab.problems.Numbers.square;
import static cglab.problems.Sizes.ANY;
import static cglab.problems.Sizes.atLeast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** CUTEst's convex quadratics. The ARGLIN problems have m = 2n residuals. */
final class LinearSystems {

  private LinearSystems() {}

  static List<Definition> all() {
    return List.of(
        cutest("ARGLINA", "linear least squares of full rank, with 2n residuals")
            .after(MORE)
            .sizes(ANY, 200)
            .start(1)
            .minimum(n -> n)
            .formula(LinearSystems::fullRank),
        cutest("ARGLINB", "Σ (i Σ j xⱼ − 1)², i ≤ 2n; rank 1")
            .after(MORE)
            .sizes(ANY, 10)
            .start(1)
            .minimum(n -> rankOneMinimum(2.0 * n))
            .formula((x, g) -> rankOne(0, x, g)),
        cutest("ARGLINC", "ARGLINB with its first and last rows and columns zero")
            .after(MORE)
            .sizes(atLeast(3), 10)
            .start(1)
            .minimum(n -> 2 + rankOneMinimum(2.0 * n - 2))
            .formula((x, g) -> 2 + rankOne(1, x, g)),
        cutest("BIGGSB1", "(x₁ − 1)² + Σ (xᵢ₊₁ − xᵢ)² + (xₙ − 1)²")
            .after("Bartholomew-Biggs and Hernandez 1992")
            .sizes(atLeast(2), 5000)
            .start(0)
            .minimum(0)
            .formula((x, g) -> string(0, x, g)),
        cutest("DIXON3DQ", "(x₁ − 1)² + Σ (xᵢ₊₁ − xᵢ)² + (xₙ − 1)², i ≥ 2")
            .after("Buckley 1989")
            .sizes(atLeast(2), 1000)
            .start(-1)
            .minimum(0)
            .formula((x, g) -> string(1, x, g)),
        cutest("DQDRTIC", "Σ xᵢ² + 100xᵢ₊₁² + 100xᵢ₊₂²")
            .sizes(atLeast(3), 5000)
            .start(3)
            .minimum(0)
            .formula(LinearSystems::diagonal),
        cutest("HILBERTA", "xᵀHx/2 with Hilbert's matrix; an evaluation costs O(n²)")
            .after("Schittkowski 1987")
            .sizes(ANY, 2)
            .start(-3)
            .minimum(0)
            .formula((x, g) -> hilbert(0, x, g)),
        cutest("HILBERTB", "xᵀ(H + 10I)x/2 with Hilbert's matrix; an evaluation costs O(n²)")
            .after("Buckley 1989")
            .sizes(ANY, 10)
            .start(-3)
            .minimum(0)
            .formula((x, g) -> hilbert(10, x, g)),
        cutest("TRIDIA", "(x₁ − 1)² + Σ i(2xᵢ − xᵢ₋₁)², i ≥ 2")
            .after("Toint 1983")
            .sizes(atLeast(2), 5000)
            .start(1)
            .minimum(0)
            .formula(LinearSystems::tridia));
  }

  /** The residuals are xᵢ − c and, n more times, −c, where c is 1 + the mean of x. */
  private static double fullRank(double[] x, double @Nullable [] g) {
    int n = x.length;
    double c = 1 + Numbers.total(x) / n;
    double f = n * c * c;
    for (int i = 0; i < n; i++) {
      f += square(x[i] - c);
      if (g != null) {
        g[i] = 2 * (x[i] + 1);
      }
    }
    return f;
  }

  /** Leaves out {@code margin} rows and columns at either end. */
  private static double rankOne(int margin, double[] x, double @Nullable [] g) {
    int n = x.length;
    double inner = 0;
    for (int j = margin; j < n - margin; j++) {
      inner += (j + 1) * x[j];
    }
    double f = 0;
    double slope = 0;
    for (int i = 1; i <= 2 * (n - margin); i++) {
      double r = i * inner - 1;
      f += r * r;
      slope += 2 * r * i;
    }
    if (g != null) {
      for (int j = margin; j < n - margin; j++) {
        g[j] = (j + 1) * slope;
      }
    }
    return f;
  }

  private static double rankOneMinimum(double rows) {
    return rows * (rows - 1) / (4 * rows + 2);
  }

  /** A string held at 1 at both ends, with its links from index {@code from} on. */
  private static double string(int from, double[] x, double @Nullable [] g) {
    int last = x.length - 1;
    double f = square(x[0] - 1);
    for (int i = from; i < last; i++) {
      double r = x[i + 1] - x[i];
      f += r * r;
      if (g != null) {
        g[i] -= 2 * r;
        g[i + 1] = 2 * r;
      }
    }
    if (g != null) {
      g[0] += 2 * (x[0] - 1);
      g[last] += 2 * (x[last] - 1);
    }
    return f + square(x[last] - 1);
  }

  private static double diagonal(double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length - 2; i++) {
      f += square(x[i]) + 100 * (square(x[i + 1]) + square(x[i + 2]));
      if (g != null) {
        g[i] += 2 * x[i];
        g[i + 1] += 200 * x[i + 1];
        g[i + 2] = 200 * x[i + 2];
      }
    }
    return f;
  }

  private static double hilbert(double shift, double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i++) {
      double below = 0;
      for (int j = 0; j < i; j++) {
        double entry = 1.0 / (i + j + 1);
        below += entry * x[j];
        if (g != null) {
          g[j] += entry * x[i];
        }
      }
      double diagonal = (1.0 / (2 * i + 1) + shift) * x[i];
      f += (below + diagonal / 2) * x[i];
      if (g != null) {
        g[i] = below + diagonal;
      }
    }
    return f;
  }

  private static double tridia(double[] x, double @Nullable [] g) {
    double f = square(x[0] - 1);
    if (g != null) {
      g[0] = 2 * (x[0] - 1);
    }
    for (int i = 1; i < x.length; i++) {
      double weight = i + 1;
      double r = 2 * x[i] - x[i - 1];
      f += weight * r * r;
      if (g != null) {
        g[i - 1] -= 2 * weight * r;
        g[i] = 4 * weight * r;
      }
    }
    return f;
  }
}
