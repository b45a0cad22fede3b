package cglab;

import cglab.internal.Kernels;

/**
 * The latest pairs (s, y) of a limited-memory BFGS method, oldest first.
 *
 * <p>The direction is that of Nocedal's two-loop recursion (1980). Its loops run here on the small
 * matrix of products sᵢᵀyⱼ, so the long vectors are read in four sweeps, not in 4m passes.
 */
final class Pairs {
  private final Kernels kernels;
  private final int n;
  private final double[][] s;
  private final double[][] y;

  /** sy[j][i] = sᵢᵀyⱼ for i ≤ j. */
  private final double[][] sy;

  /** Pair j stands for (sⱼ, boost[j] yⱼ). */
  private final double[] boost;

  private final double[] sg;
  private final double[] first;
  private final double[] second;
  private int count;

  Pairs(Kernels kernels, int n, int capacity) {
    this.kernels = kernels;
    this.n = n;
    s = new double[capacity][0];
    y = new double[capacity][0];
    sy = new double[capacity][capacity];
    boost = new double[capacity];
    sg = new double[capacity];
    first = new double[capacity];
    second = new double[capacity];
  }

  void clear() {
    count = 0;
  }

  /** Adds the step αd that changed the gradient from p to g, and shows it to the seed. */
  void add(IterationStep step, double[] d, double[] g, double[] p, double newBoost, Seed seed) {
    if (count == s.length) {
      dropOldest();
    }
    int k = count++;
    if (s[k].length == 0) {
      s[k] = new double[n];
      y[k] = new double[n];
    }
    scale(s[k], step.alpha(), d);
    kernels.step(y[k], g, -1, p);
    seed.update(step, s[k], y[k], newBoost);
    boost[k] = newBoost;
    // sg holds the products with p, so those with y are a difference.
    kernels.dots(s, k, g, first);
    for (int i = 0; i < k; i++) {
      sy[k][i] = first[i] - sg[i];
      sg[i] = first[i];
    }
    sy[k][k] = step.sy();
    sg[k] = step.gs();
  }

  /** d = −H g, where g is the gradient of the latest pair. */
  void direction(double[] g, Seed seed, double[] d) {
    for (int i = count - 1; i >= 0; i--) {
      double sq = sg[i];
      for (int j = i + 1; j < count; j++) {
        sq += first[j] * sy[j][i];
      }
      first[i] = -sq / sy[i][i];
    }
    kernels.combine(d, g, first, y, count);
    seed.applyNegated(d);
    kernels.dots(y, count, d, second);
    for (int j = 0; j < count; j++) {
      double yd = second[j];
      for (int i = 0; i < j; i++) {
        yd += second[i] * sy[j][i];
      }
      second[j] = first[j] / boost[j] - yd / sy[j][j];
    }
    kernels.combine(d, d, second, s, count);
  }

  private void dropOldest() {
    count--;
    rotate(s);
    rotate(y);
    rotate(sy);
    for (int j = 0; j < count; j++) {
      System.arraycopy(sy[j], 1, sy[j], 0, j + 1);
    }
    System.arraycopy(boost, 1, boost, 0, count);
    System.arraycopy(sg, 1, sg, 0, count);
  }

  private static void rotate(double[][] rows) {
    double[] oldest = rows[0];
    System.arraycopy(rows, 1, rows, 0, rows.length - 1);
    rows[rows.length - 1] = oldest;
  }

  private static void scale(double[] out, double factor, double[] v) {
    for (int i = 0; i < out.length; i++) {
      out[i] = factor * v[i];
    }
  }
}
