package cglab;

import cglab.methods.Direction;
import cglab.methods.Step;
import org.jspecify.annotations.Nullable;

/** Directions −H g from the latest pairs. With exact steps on a quadratic they are those of CG. */
final class QuasiNewtonSteering implements Steering {
  /** The curvature at the end of a step is taken to be within this factor of its mean. */
  private static final double MOST_BOOST = 10;

  /** Values say something about curvature only if sᵀy is this many times their noise. */
  private static final double VISIBLE = 1e4;

  /** A step over which the curvature strays this much from its mean has passed a bend. */
  private static final double BENT = 0.1;

  /** After this many bends, what the pairs and the seed have learnt misleads more than it helps. */
  private static final int MOST_BENDS = 100;

  private final Line line;
  private final Pairs pairs;
  private final Seed seed;
  private final Restart restart;
  private final boolean usesValues;
  private double pp;
  private int steps;
  private int bends;

  private @Nullable IterationStep step;

  QuasiNewtonSteering(Line line, Pairs pairs, Seed seed, Restart restart, boolean usesValues) {
    this.line = line;
    this.pairs = pairs;
    this.seed = seed;
    this.restart = restart;
    this.usesValues = usesValues;
    pp = line.products().gg();
  }

  @Override
  public void restart() {
    steps = 0;
    bends = 0;
    pairs.clear();
    seed.reset();
    if (!pairs.aim()) {
      if (seed instanceof Seed.Preconditioned) {
        throw Preconditioning.unusable(-line.origin().slope());
      }
      line.aimSteepest();
    }
  }

  @Override
  public boolean isFresh() {
    return steps == 0;
  }

  @Override
  public Choice choose() {
    steps++;
    step = line.step(pp);
    pp = step.gg();
    return new Choice(step, Double.NaN, Double.NaN);
  }

  @Override
  public boolean follow() {
    if (step == null || !(step.sy() > 0)) {
      return false;
    }
    double boost = boost(step);
    bends += Math.abs(boost - 1) > BENT ? 1 : 0;
    if (bends > MOST_BENDS) {
      return false;
    }
    pairs.add(step, boost);
    if (!pairs.aim()) {
      return false;
    }
    // A restart test sees the multiple of −g that has the same slope.
    Direction alike = new Direction(-line.origin().slope() / step.gg(), 0, 0);
    return !restart.isDue(step, alike, steps, line.gradient().length);
  }

  /**
   * The curvature at the end of the step over its mean, by the cubic through both values and slopes
   * (Zhang, Deng and Chen 1999).
   */
  private double boost(Step s) {
    if (!usesValues || s.sy() <= VISIBLE * line.noise()) {
      return 1;
    }
    double w = 6 * (s.previousF() - s.f()) + 3 * (s.ps() + s.gs());
    return Math.max(1 / MOST_BOOST, Math.min(1 + w / s.sy(), MOST_BOOST));
  }
}
