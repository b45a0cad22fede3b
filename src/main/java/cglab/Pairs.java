package cglab;

import cglab.internal.Block;
import cglab.internal.Kernels;

/**
 * The latest pairs (s, y) of a limited-memory BFGS method, oldest first.
 *
 * <p>The direction is that of Nocedal's two-loop recursion (1980). Its loops run here on the small
 * matrix of products sᵢᵀyⱼ, so the long vectors are read in three sweeps, not in 4m passes.
 */
final class Pairs {
  private final Line line;
  private final Kernels kernels;
  private final Seed seed;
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

  Pairs(Line line, Seed seed, int capacity) {
    this.line = line;
    this.kernels = line.kernels();
    this.seed = seed;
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

  /** Adds the step that the line has just accepted, and shows it to the seed. */
  void add(IterationStep step, double newBoost) {
    if (count == s.length) {
      dropOldest();
    }
    int k = count++;
    double[] g = line.gradient();
    if (s[k].length == 0) {
      s[k] = new double[g.length];
      y[k] = new double[g.length];
    }
    line.sweepStep(
        Seed.SLOTS + k,
        (block, d) -> {
          block.scale(s[k], step.alpha(), d);
          block.step(y[k], g, -1, line.previousGradient());
          seed.observe(block, s[k], y[k]);
          for (int i = 0; i < k; i++) {
            block.dot(Seed.SLOTS + i, s[i], g);
          }
        });
    // sg holds the products with p, so those with y are a difference.
    for (int i = 0; i < k; i++) {
      double product = kernels.total(Seed.SLOTS + i);
      sy[k][i] = product - sg[i];
      sg[i] = product;
    }
    sy[k][k] = step.sy();
    sg[k] = step.gs();
    boost[k] = newBoost;
    seed.update(step, s[k], y[k], newBoost);
  }

  /** Aims the line along −H g, and says whether that is finite and downhill. */
  boolean aim() {
    double[] g = line.gradient();
    double[] d = line.direction();
    for (int i = count - 1; i >= 0; i--) {
      double sq = sg[i];
      for (int j = i + 1; j < count; j++) {
        sq += first[j] * sy[j][i];
      }
      first[i] = -sq / sy[i][i];
    }
    seed.applyNegated(
        d,
        block -> combine(block, d, g, first, y),
        count,
        block -> {
          for (int j = 0; j < count; j++) {
            block.dot(j, y[j], d);
          }
        });
    for (int j = 0; j < count; j++) {
      double yd = kernels.total(j);
      for (int i = 0; i < j; i++) {
        yd += second[i] * sy[j][i];
      }
      second[j] = first[j] / boost[j] - yd / sy[j][j];
    }
    return line.aim(block -> combine(block, d, d, second, s));
  }

  /** out = base + Σ weights[j] vectors[j]. */
  private void combine(
      Block block, double[] out, double[] base, double[] weights, double[][] vectors) {
    if (count == 0) {
      block.scale(out, 1, base);
    }
    for (int j = 0; j < count; j++) {
      block.step(out, j == 0 ? base : out, weights[j], vectors[j]);
    }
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
}
