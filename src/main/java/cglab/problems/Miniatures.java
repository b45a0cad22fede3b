package cglab.problems;

import static cglab.problems.Definition.cutest;
import static cglab.problems.Elementary.cos;
import static cglab.problems.Elementary.exp;
import static cglab.problems.Elementary.log;
import static cglab.problems.Elementary.sin;
import static cglab.problems.Numbers.cube;
import static cglab.problems.Numbers.fourth;
import static cglab.problems.Numbers.square;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** CUTEst's other functions of two to four variables. */
final class Miniatures {

  private Miniatures() {}

  static List<Definition> all() {
    return List.of(
        cutest("ALLINITU", "a mixture of polynomials and squared sines in four variables")
            .size(4)
            .start(0)
            .minimum(5.74438491)
            .formula(Miniatures::allInIt),
        cutest(
                "BRKMCC",
                "(x₁ − 2)² + (x₂ − 1)² + 0.04/(1 − x₁²/4 − x₂²) + 5(x₁ − 2x₂ + 1)²; unbounded below")
            .after("Buckley 1989")
            .size(2)
            .start(2)
            .formula(Miniatures::brkmcc),
        cutest("HIMMELBG", "(2x₁² + 3x₂²) exp(−x₁ − x₂)")
            .after("Himmelblau 1972")
            .size(2)
            .start(0.5)
            .minimum(0)
            .formula(Miniatures::himmelbg),
        cutest("HIMMELBH", "x₁³ − 3x₁ + x₂² − 2x₂ + 2; unbounded below")
            .after("Himmelblau 1972")
            .size(2)
            .start(0, 2)
            .formula(Miniatures::himmelbh),
        cutest("LOGHAIRY", "the logarithm of a bowl covered in sharp ripples")
            .size(2)
            .start(-500, -700)
            .minimum(log(1.2))
            .formula(Miniatures::logHairy),
        cutest("S308", "(x₁² + x₁x₂ + x₂²)² + sin² x₁ + cos² x₂")
            .after("Schittkowski 1987")
            .size(2)
            .start(3, 0.1)
            .minimum(0.7731990565)
            .formula(Miniatures::s308),
        cutest("SINEVAL", "1000(x₂ − sin x₁)² + x₁²/4")
            .after("Xiao and Zhou 1992")
            .size(2)
            .start(4.712389, -1)
            .minimum(0)
            .formula(Miniatures::sineValley),
        cutest("SISSER", "3x₁⁴ + 2x₁²x₂² + 3x₂⁴")
            .after("Sisser 1981")
            .size(2)
            .start(1, 0.1)
            .minimum(0)
            .formula(Miniatures::sisser),
        cutest("SNAIL", "r²(1 + r(3 − cos(r − θ))/2)/(1 + r²), a spiral valley in polar form")
            .size(2)
            .start(10)
            .minimum(0)
            .formula(Miniatures::snail),
        cutest("ZANGWIL2", "(16x₁² + 16x₂² − 8x₁x₂ − 56x₁ − 256x₂ + 991)/15")
            .after("Buckley 1989")
            .size(2)
            .start(3, 8)
            .minimum(-18.2)
            .formula(Miniatures::zangwill));
  }

  private static double allInIt(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    double c = x[2];
    double e = x[3];
    double waveC = square(sin(c));
    double waveE = square(sin(e));
    double p = c * c + square(e + a);
    double q = a - 4 + waveE + square(b * c);
    if (g != null) {
      g[0] = 2 * a * (1 + b * b) + 4 * p * (e + a) + 2 * q;
      g[1] = 2 * b * (1 + a * a) + 4 * cube(b) + 4 * q * b * c * c;
      g[2] = 1 + 2 * (c + e) + 2 * sin(2 * c) + 4 * p * c + 4 * q * b * b * c;
      g[3] = 2 * c + 4 * e - 1 + 4 * p * (e + a) + 2 * (q + waveE) * sin(2 * e);
    }
    double plain = c + e - 4 + a * a + b * b + square(c + e) + 2 * waveC + square(a * b);
    return plain + square(e - 1) + fourth(b) + p * p + q * q + waveE * waveE;
  }

  private static double brkmcc(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    double room = 1 - a * a / 4 - b * b;
    double r = a - 2 * b + 1;
    if (g != null) {
      double barrier = 0.04 / (room * room);
      g[0] = 2 * (a - 2) + barrier * a / 2 + 10 * r;
      g[1] = 2 * (b - 1) + barrier * 2 * b - 20 * r;
    }
    return square(a - 2) + square(b - 1) + 0.04 / room + 5 * r * r;
  }

  private static double himmelbg(double[] x, double @Nullable [] g) {
    double bowl = 2 * x[0] * x[0] + 3 * x[1] * x[1];
    double e = exp(-x[0] - x[1]);
    if (g != null) {
      g[0] = (4 * x[0] - bowl) * e;
      g[1] = (6 * x[1] - bowl) * e;
    }
    return bowl * e;
  }

  private static double himmelbh(double[] x, double @Nullable [] g) {
    if (g != null) {
      g[0] = 3 * x[0] * x[0] - 3;
      g[1] = 2 * x[1] - 2;
    }
    return cube(x[0]) - 3 * x[0] + x[1] * x[1] - 2 * x[1] + 2;
  }

  private static double logHairy(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    double s = sin(7 * a);
    double c = cos(7 * b);
    double diagonalCup = Math.sqrt(0.01 + square(a - b));
    double firstCup = Math.sqrt(0.01 + a * a);
    double height = 100 + 30 * square(s * c) + 100 * (diagonalCup + firstCup);
    if (g != null) {
      double across = 100 * (a - b) / diagonalCup;
      g[0] = (210 * sin(14 * a) * c * c + across + 100 * a / firstCup) / height;
      g[1] = (-210 * s * s * sin(14 * b) - across) / height;
    }
    return log(height / 100);
  }

  private static double s308(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    double r = a * a + a * b + b * b;
    if (g != null) {
      g[0] = 2 * r * (2 * a + b) + sin(2 * a);
      g[1] = 2 * r * (a + 2 * b) - sin(2 * b);
    }
    return r * r + square(sin(a)) + square(cos(b));
  }

  private static double sineValley(double[] x, double @Nullable [] g) {
    double r = x[1] - sin(x[0]);
    if (g != null) {
      g[0] = x[0] / 2 - 2000 * r * cos(x[0]);
      g[1] = 2000 * r;
    }
    return 1000 * r * r + x[0] * x[0] / 4;
  }

  private static double sisser(double[] x, double @Nullable [] g) {
    double three = 1 / 0.3333333; // as CUTEst writes it
    double a = x[0];
    double b = x[1];
    if (g != null) {
      g[0] = 4 * a * (three * a * a + b * b);
      g[1] = 4 * b * (three * b * b + a * a);
    }
    return three * (fourth(a) + fourth(b)) + 2 * square(a * b);
  }

  private static double snail(double[] x, double @Nullable [] g) {
    double rr = x[0] * x[0] + x[1] * x[1];
    double r = Math.sqrt(rr);
    double phase = r - StrictMath.atan2(x[1], x[0]);
    double ridge = (3 - cos(phase)) / 2;
    double damping = 1 / (1 + rr);
    double height = 1 + r * ridge;
    if (g != null) {
      // (∂f/∂r)/r and (∂f/∂θ)/r², in forms that stay finite at the origin.
      double swing = r * sin(phase) / 2;
      double radial = damping * (2 * damping * height + r * (ridge + swing));
      double angular = -damping * swing;
      g[0] = radial * x[0] - angular * x[1];
      g[1] = radial * x[1] + angular * x[0];
    }
    return rr * damping * height;
  }

  private static double zangwill(double[] x, double @Nullable [] g) {
    double a = x[0];
    double b = x[1];
    if (g != null) {
      g[0] = (32 * a - 8 * b - 56) / 15;
      g[1] = (32 * b - 8 * a - 256) / 15;
    }
    return (16 * a * a + 16 * b * b - 8 * a * b - 56 * a - 256 * b + 991) / 15;
  }
}
