package cglab.problems;

import static cglab.problems.Definition.andrei;
import static cglab.problems.Definition.jamilYang;
import static cglab.problems.Numbers.cube;
import static cglab.problems.Numbers.fourth;
import static cglab.problems.Numbers.square;
import static cglab.problems.Sizes.EVEN;
import static cglab.problems.Sizes.multipleOf;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Narrow curved valleys, repeated over independent blocks of two or four variables. */
final class Valleys {

  private Valleys() {}

  static List<Definition> all() {
    return List.of(
        andrei("ext-rosenbrock", "pairs 100(b − a²)² + (1 − a)²")
            .sizes(EVEN)
            .start(-1.2, 1)
            .minimum(0)
            .formula(Valleys::rosenbrock),
        andrei("ext-shallow", "pairs (b − a²)² + (1 − a)²")
            .source("Witte and Holst 1964")
            .sizes(EVEN)
            .start(-2)
            .minimum(0)
            .formula((x, g) -> parabolic(1, 1, x, g)),
        andrei("ext-strait", "pairs (b − a²)² + 100(1 − a)²")
            .source("Witte and Holst 1964")
            .sizes(EVEN)
            .start(4)
            .minimum(0)
            .formula((x, g) -> parabolic(1, 100, x, g)),
        andrei("ext-white-holst", "pairs 100(b − a³)² + (1 − a)²")
            .sizes(EVEN)
            .start(-1.2, 1)
            .minimum(0)
            .formula(Valleys::cubic),
        jamilYang("leon", "100(x₂ − x₁³)² + (1 − x₁)²")
            .size(2)
            .start(-0.5)
            .minimum(0)
            .formula(Valleys::cubic),
        andrei("ext-maratos", "pairs a + 100(a² + b² − 1)²")
            .sizes(EVEN)
            .start(1.1, 0.1)
            .minimum(n -> -1.00062422069674 * n / 2)
            .formula(Valleys::maratos),
        andrei("ext-powell", "quads (a + 10b)² + 5(c − e)² + (b − 2c)⁴ + 10(a − e)⁴")
            .sizes(multipleOf(4, 4))
            .start(3, -1, 0, 1)
            .minimum(0)
            .formula(Valleys::powell),
        andrei(
                "ext-wood",
                "quads 100(b − a²)² + (1 − a)² + 90(e − c²)² + (1 − c)² + 10(b + e − 2)² + (b − e)²/10")
            .sizes(multipleOf(4, 4))
            .start(-3, -1)
            .minimum(0)
            .formula((x, g) -> wood(4, x, g)));
  }

  static double rosenbrock(double[] x, double @Nullable [] g) {
    return parabolic(100, 1, x, g);
  }

  private static double parabolic(double wall, double floor, double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i += 2) {
      double a = x[i];
      double r = x[i + 1] - a * a;
      f += wall * r * r + floor * square(a - 1);
      if (g != null) {
        g[i] = 2 * floor * (a - 1) - 4 * wall * a * r;
        g[i + 1] = 2 * wall * r;
      }
    }
    return f;
  }

  static double cubic(double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i += 2) {
      double a = x[i];
      double r = x[i + 1] - cube(a);
      f += 100 * r * r + square(a - 1);
      if (g != null) {
        g[i] = 2 * (a - 1) - 600 * a * a * r;
        g[i + 1] = 200 * r;
      }
    }
    return f;
  }

  private static double maratos(double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i += 2) {
      double a = x[i];
      double b = x[i + 1];
      double r = a * a + b * b - 1;
      f += a + 100 * r * r;
      if (g != null) {
        g[i] = 1 + 400 * a * r;
        g[i + 1] = 400 * b * r;
      }
    }
    return f;
  }

  static double powell(double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i < x.length; i += 4) {
      double p = x[i] + 10 * x[i + 1];
      double q = x[i + 2] - x[i + 3];
      double r = x[i + 1] - 2 * x[i + 2];
      double s = x[i] - x[i + 3];
      f += p * p + 5 * q * q + fourth(r) + 10 * fourth(s);
      if (g != null) {
        g[i] = 2 * p + 40 * cube(s);
        g[i + 1] = 20 * p + 4 * cube(r);
        g[i + 2] = 10 * q - 8 * cube(r);
        g[i + 3] = -10 * q - 40 * cube(s);
      }
    }
    return f;
  }

  /** Wood's function on blocks of four, which overlap when the stride is 2. */
  static double wood(int stride, double[] x, double @Nullable [] g) {
    double f = 0;
    for (int i = 0; i + 3 < x.length; i += stride) {
      double a = x[i];
      double b = x[i + 1];
      double c = x[i + 2];
      double e = x[i + 3];
      double p = b - a * a;
      double q = e - c * c;
      double r = b + e - 2;
      double s = b - e;
      f += 100 * p * p + square(a - 1) + 90 * q * q + square(c - 1) + 10 * r * r + 0.1 * s * s;
      if (g != null) {
        g[i] += 2 * (a - 1) - 400 * a * p;
        g[i + 1] += 200 * p + 20 * r + 0.2 * s;
        g[i + 2] += 2 * (c - 1) - 360 * c * q;
        g[i + 3] += 180 * q + 20 * r - 0.2 * s;
      }
    }
    return f;
  }
}
