package cglab;

import org.jspecify.annotations.Nullable;

/**
 * Limited-memory BFGS directions.
 *
 * @param tuned whether the memory suits n, the seed is a learnt diagonal, and the pairs use values
 */
record QuasiNewton(boolean tuned) implements Scheme {
  private static final int PLAIN_PAIRS = 10;
  private static final int FEWEST_PAIRS = 3;
  private static final int MOST_PAIRS = 40;

  /** Pairs beyond the fewest are kept while all fit in this many doubles, and so in the cache. */
  private static final int ROOM = 90_000;

  int pairs(int n) {
    int affordable = Math.max(FEWEST_PAIRS, ROOM / 2 / n);
    return tuned ? (int) Math.min(Math.min(2L * n, MOST_PAIRS), affordable) : PLAIN_PAIRS;
  }

  @Override
  public Steering start(Line line, Restart restart, @Nullable Preconditioner preconditioner) {
    int n = line.gradient().length;
    Seed seed;
    if (preconditioner != null) {
      seed = new Seed.Preconditioned(preconditioner, line);
    } else {
      seed = tuned ? new DiagonalSeed(line.kernels(), n) : new Seed.Scalar(line.kernels());
    }
    Pairs pairs = new Pairs(line, seed, pairs(n));
    return new QuasiNewtonSteering(line, pairs, seed, restart, tuned);
  }

  @Override
  public int vectors(int n) {
    return 2 * pairs(n) + (tuned ? 1 : 0);
  }

  @Override
  public String toString() {
    return tuned ? "scaled L-BFGS" : "L-BFGS(" + PLAIN_PAIRS + ")";
  }
}
