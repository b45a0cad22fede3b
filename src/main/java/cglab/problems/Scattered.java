package cglab.problems;

import static cglab.problems.Definition.cutest;
import static cglab.problems.Elementary.cos;
import static cglab.problems.Elementary.sin;
import static cglab.problems.Sizes.ANY;

import java.util.Arrays;
import java.util.List;

/** Sparse functions whose terms pick their variables by modular arithmetic, with no band. */
final class Scattered {
  private static final int[] MULTIPLIERS = {1, 2, 3, 5, 7, 11};

  private Scattered() {}

  static List<Definition> all() {
    return List.of(
        cutest("NONCVXU2", "Σ v² + 4 cos v, where v adds xᵢ and two variables far from it")
            .sizes(ANY, 5000)
            .start((i, n) -> i)
            .minimum(n -> 2.316808419788213 * n)
            .formulaOf(Scattered::nonconvex),
        cutest("SPARSINE", "Σ i(Σ sin xⱼ)²/2, j = i, 2i, 3i, 5i, 7i, 11i modulo n")
            .sizes(ANY, 5000)
            .start(0.5)
            .minimum(0)
            .formulaOf(n -> sixfold(true, n)),
        cutest("SPARSQUR", "Σ i(Σ xⱼ²/2)²/2, j = i, 2i, 3i, 5i, 7i, 11i modulo n")
            .sizes(ANY, 10000)
            .start(0.5)
            .minimum(0)
            .formulaOf(n -> sixfold(false, n)));
  }

  /** For i from 1, the index from 0 that is (multiplier · i − shift) modulo n. */
  private static int[] indices(int multiplier, int shift, int n) {
    int[] indices = new int[n];
    Arrays.setAll(indices, i -> Math.floorMod(multiplier * (i + 1L) - shift, n));
    return indices;
  }

  private static Formula nonconvex(int n) {
    int[] second = indices(3, 2, n);
    int[] third = indices(7, 3, n);
    return (x, g) -> {
      double f = 0;
      for (int i = 0; i < n; i++) {
        double v = x[i] + x[second[i]] + x[third[i]];
        f += v * v + 4 * cos(v);
        if (g != null) {
          double slope = 2 * v - 4 * sin(v);
          g[i] += slope;
          g[second[i]] += slope;
          g[third[i]] += slope;
        }
      }
      return f;
    };
  }

  /** Sums of six elements, each sin x or x²/2, which are computed once for every variable. */
  private static Formula sixfold(boolean sines, int n) {
    int[][] picks =
        Arrays.stream(MULTIPLIERS).mapToObj(m -> indices(m, 1, n)).toArray(int[][]::new);
    double[] element = new double[n];
    double[] sums = new double[n];
    return (x, g) -> {
      for (int j = 0; j < n; j++) {
        element[j] = sines ? sin(x[j]) : x[j] * x[j] / 2;
      }
      Arrays.fill(sums, 0);
      for (int[] pick : picks) {
        for (int i = 0; i < n; i++) {
          sums[i] += element[pick[i]];
        }
      }
      double f = Quadratics.graded(0.5, sums, null);
      if (g != null) {
        for (int[] pick : picks) {
          for (int i = 0; i < n; i++) {
            g[pick[i]] += (i + 1) * sums[i];
          }
        }
        for (int j = 0; j < n; j++) {
          g[j] *= sines ? cos(x[j]) : x[j];
        }
      }
      return f;
    };
  }
}
