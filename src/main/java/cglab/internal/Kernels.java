package cglab.internal;

import static cglab.internal.BlockKernels.DD;
import static cglab.internal.BlockKernels.GD;
import static cglab.internal.BlockKernels.GG;
import static cglab.internal.BlockKernels.GP;
import static cglab.internal.BlockKernels.GY;
import static cglab.internal.BlockKernels.LANES;
import static cglab.internal.BlockKernels.MAX;
import static cglab.internal.BlockKernels.YY;

import java.util.Arrays;
import java.util.function.Supplier;

/** The passes that one solve makes over its vectors of length n. Not thread-safe. */
public final class Kernels {
  /** Entries in a block: few enough that three vectors' blocks stay in the first-level cache. */
  private static final int BLOCK = 512;

  /** Below this length the vector twin gains nothing. */
  private static final int SHORT = 32;

  private final int n;
  private final int whole;
  private final Supplier<BlockKernels> twins;
  private final double[] sums = new double[BlockKernels.SUMS];
  private double[][] lanes = new double[0][];

  /** Kernels for vectors of length n. */
  public Kernels(int n) {
    this(n, Twins::current);
    if (n >= SHORT) {
      var unused = Twins.warmUp();
    }
  }

  Kernels(int n, Supplier<BlockKernels> twins) {
    this.n = n;
    this.whole = n < SHORT ? 0 : n - n % LANES;
    this.twins = twins;
  }

  /** "vector" if this JVM has the vector module, and otherwise "scalar". */
  public static String path() {
    return Twins.VECTOR.isPresent() ? "vector" : "scalar";
  }

  /** Waits for the warm-up, and says whether solvers now run on the vector twin. */
  public static boolean awaitVector() {
    return !(Twins.warmUp().join() instanceof ScalarKernels);
  }

  /** out = x + αd; {@code out} may be {@code x}. */
  public void step(double[] out, double[] x, double alpha, double[] d) {
    BlockKernels twin = twins.get();
    for (int i = 0; i < whole; i += BLOCK) {
      twin.step(out, x, alpha, d, i, end(i));
    }
    ScalarKernels.INSTANCE.step(out, x, alpha, d, whole, n);
  }

  /** Applies the turn to x and d, and writes the first trial point x + td into {@code out}. */
  public void turn(Turn turn, double[] x, double[] d, double t, double[] out) {
    BlockKernels twin = twins.get();
    if (turn.c() == 0) {
      for (int i = 0; i < whole; i += BLOCK) {
        twin.turn(turn, x, d, t, out, i, end(i));
      }
      ScalarKernels.INSTANCE.turn(turn, x, d, t, out, whole, n);
    } else {
      for (int i = 0; i < whole; i += BLOCK) {
        twin.turnWithY(turn, x, d, t, out, i, end(i));
      }
      ScalarKernels.INSTANCE.turnWithY(turn, x, d, t, out, whole, n);
    }
  }

  /** Every product that an iteration needs, in one pass. */
  public Products measure(double[] g, double[] p, double[] d) {
    BlockKernels twin = twins.get();
    Arrays.fill(sums, 0);
    for (int i = 0; i < whole; i += BLOCK) {
      twin.measure(g, p, d, sums, i, end(i));
    }
    ScalarKernels.INSTANCE.measure(g, p, d, sums, whole, n);
    double max = 0;
    for (int lane = 0; lane < LANES; lane++) {
      max = Math.max(max, sums[MAX + lane]);
    }
    return new Products(total(GG), total(GY), total(GD), total(GP), total(YY), total(DD), max);
  }

  /** uᵀv. */
  public double dot(double[] u, double[] v) {
    BlockKernels twin = twins.get();
    Arrays.fill(sums, 0, LANES, 0);
    for (int i = 0; i < whole; i += BLOCK) {
      twin.dot(u, v, sums, i, end(i));
    }
    ScalarKernels.INSTANCE.dot(u, v, sums, whole, n);
    return total(0);
  }

  /** out[j] = vectors[j]ᵀu for the first {@code count} vectors, reading u from memory once. */
  public void dots(double[][] vectors, int count, double[] u, double[] out) {
    BlockKernels twin = twins.get();
    if (lanes.length < count) {
      lanes = new double[vectors.length][LANES];
    }
    for (int j = 0; j < count; j++) {
      Arrays.fill(lanes[j], 0);
    }
    for (int i = 0; i < whole; i += BLOCK) {
      for (int j = 0; j < count; j++) {
        twin.dot(vectors[j], u, lanes[j], i, end(i));
      }
    }
    for (int j = 0; j < count; j++) {
      ScalarKernels.INSTANCE.dot(vectors[j], u, lanes[j], whole, n);
      out[j] = total(lanes[j], 0);
    }
  }

  /** out = base + Σ weights[j] vectors[j] over the first {@code count} ≥ 1 vectors. */
  public void combine(
      double[] out, double[] base, double[] weights, double[][] vectors, int count) {
    BlockKernels twin = twins.get();
    for (int i = 0; i < whole; i += BLOCK) {
      for (int j = 0; j < count; j++) {
        twin.step(out, j == 0 ? base : out, weights[j], vectors[j], i, end(i));
      }
    }
    for (int j = 0; j < count; j++) {
      ScalarKernels.INSTANCE.step(out, j == 0 ? base : out, weights[j], vectors[j], whole, n);
    }
  }

  /** The pair Σ bᵢ sᵢ² and Σ yᵢ²/bᵢ. */
  public double[] weigh(double[] b, double[] s, double[] y) {
    BlockKernels twin = twins.get();
    Arrays.fill(sums, 0, 2 * LANES, 0);
    for (int i = 0; i < whole; i += BLOCK) {
      twin.weigh(b, s, y, sums, i, end(i));
    }
    ScalarKernels.INSTANCE.weigh(b, s, y, sums, whole, n);
    return new double[] {total(0), total(LANES)};
  }

  /** Updates the diagonal b. */
  public void reshape(Reshape by, double[] b) {
    BlockKernels twin = twins.get();
    for (int i = 0; i < whole; i += BLOCK) {
      twin.reshape(by, b, i, end(i));
    }
    ScalarKernels.INSTANCE.reshape(by, b, whole, n);
  }

  private int end(int from) {
    return Math.min(from + BLOCK, whole);
  }

  private double total(int at) {
    return total(sums, at);
  }

  private static double total(double[] sums, int at) {
    return ((sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]))
        + ((sums[at + 4] + sums[at + 5]) + (sums[at + 6] + sums[at + 7]));
  }
}
