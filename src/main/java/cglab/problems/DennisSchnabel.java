package cglab.problems;

import static cglab.problems.Definition.cutest;
import static cglab.problems.Elementary.exp;
import static cglab.problems.Numbers.cube;
import static cglab.problems.Numbers.fourth;
import static cglab.problems.Numbers.square;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Examples from Dennis and Schnabel's textbook. */
final class DennisSchnabel {

  private DennisSchnabel() {}

  static List<Definition> all() {
    return List.of(
        example("A", "x₁⁴ + (x₁ + x₂)² + (exp x₂ − 1)²", 1, 1).formula(DennisSchnabel::a),
        example("B", "(x₁ − 2)²(1 + x₂²) + (x₂ + 1)²", 1, 1).formula(Pairs::denschnb),
        example("D", "(x₁² + x₂³ − x₃⁴)² + (2x₁x₂x₃)² + (2x₁x₂ − 3x₂x₃ + x₁x₃)²", 10, 10, 10)
            .formula(DennisSchnabel::d),
        example("E", "x₁² + (x₂ + x₂²)² + (exp x₃ − 1)²", 2, 3, -8).formula(DennisSchnabel::e),
        example("F", "(2(x₁ + x₂)² + (x₁ − x₂)² − 8)² + (5x₁² + (x₂ − 3)² − 9)²", 2, 0)
            .formula(DennisSchnabel::f));
  }

  private static Definition.Builder example(String letter, String description, double... start) {
    return cutest("DENSCHN" + letter, description)
        .after("Dennis and Schnabel 1983")
        .size(start.length)
        .start(start)
        .minimum(0);
  }

  private static double a(double[] x, double @Nullable [] g) {
    double r = x[0] + x[1];
    double e = exp(x[1]);
    if (g != null) {
      g[0] = 4 * cube(x[0]) + 2 * r;
      g[1] = 2 * r + 2 * (e - 1) * e;
    }
    return fourth(x[0]) + r * r + square(e - 1);
  }

  private static double d(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    double c = x[2];
    double p = a * a + cube(b) - fourth(c);
    double q = 2 * a * b * c;
    double r = 2 * a * b - 3 * b * c + a * c;
    if (g != null) {
      g[0] = 4 * p * a + 4 * q * b * c + 2 * r * (2 * b + c);
      g[1] = 6 * p * b * b + 4 * q * a * c + 2 * r * (2 * a - 3 * c);
      g[2] = -8 * p * cube(c) + 4 * q * a * b + 2 * r * (a - 3 * b);
    }
    return p * p + q * q + r * r;
  }

  private static double e(double[] x, double @Nullable [] g) {
    double r = x[1] + x[1] * x[1];
    double e = exp(x[2]);
    if (g != null) {
      g[0] = 2 * x[0];
      g[1] = 2 * r * (1 + 2 * x[1]);
      g[2] = 2 * (e - 1) * e;
    }
    return x[0] * x[0] + r * r + square(e - 1);
  }

  private static double f(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    double p = 2 * square(a + b) + square(a - b) - 8;
    double q = 5 * a * a + square(b - 3) - 9;
    if (g != null) {
      g[0] = 4 * p * (3 * a + b) + 20 * q * a;
      g[1] = 4 * p * (a + 3 * b) + 4 * q * (b - 3);
    }
    return p * p + q * q;
  }
}
