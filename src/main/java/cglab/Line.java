package cglab;

import cglab.internal.Block;
import cglab.internal.Kernels;
import cglab.internal.Products;
import cglab.internal.Turn;
import cglab.linesearch.Ray;
import cglab.linesearch.Trial;
import cglab.methods.Direction;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of a run, seen by a search as the ray from the iterate x along d.
 *
 * <p>Accepting a step and turning only note what is due. The first trial on the new ray then moves
 * x, turns d and writes the trial point in a single pass. The objective only ever sees the trial
 * point, so it cannot harm x.
 */
final class Line implements Ray {
  /** A value or a move beyond this is taken for infinite. */
  private static final double HUGE = 1e300;

  private final Evaluator evaluator;
  private final Kernels kernels;
  private final Lowest lowest;
  private final Values values;
  private final Diagnosis diagnosis = new Diagnosis();
  private final double[] x;
  private final double[] d;
  private final double[] trialX;
  private double[] g;

  /** The latest trial's gradient; after a step is accepted, and until the next trial, p. */
  private double[] trialG;

  private Trial origin;
  private Products atOrigin;
  private Trial latest;
  private Products atLatest;
  private double directionNorm;
  private @Nullable Previous previous;
  private double dueStep;
  private @Nullable Direction dueTurn;

  /** Evaluates the start. */
  Line(Evaluator evaluator, double[] start) {
    int n = start.length;
    this.evaluator = evaluator;
    kernels = new Kernels(n);
    x = start.clone();
    trialX = start.clone();
    d = new double[n];
    trialG = new double[n];
    g = new double[n];
    Arrays.fill(g, Double.NaN); // Shows up an objective that leaves an entry unset, or adds to it.
    origin = new Trial(0, evaluator.evaluate(trialX, g), 0);
    atOrigin = kernels.measure(g, g, d);
    latest = origin;
    atLatest = atOrigin;
    lowest = new Lowest(kernels, origin.value());
    values = new Values(origin.value());
  }

  @Override
  public Trial origin() {
    return origin;
  }

  @Override
  public Trial evaluate(double alpha) {
    if (alpha == 0 || alpha == latest.alpha()) {
      return alpha == 0 ? origin : latest;
    }
    if (!moveTrialPoint(alpha)) {
      return new Trial(alpha, Double.POSITIVE_INFINITY, Double.NaN);
    }
    trialG = lowest.release(trialG);
    double value = evaluator.evaluate(trialX, trialG);
    atLatest = kernels.measure(trialG, g, d);
    latest = new Trial(alpha, value, atLatest.gd());
    if (latest.isFinite()) {
      lowest.offer(alpha, value);
    } else {
      latest = new Trial(alpha, Double.POSITIVE_INFINITY, Double.NaN);
    }
    requireBounded(value);
    diagnosis.record(latest);
    return latest;
  }

  @Override
  public double value(double alpha) {
    if (!isValueCheap() || alpha == 0 || alpha == latest.alpha()) {
      return evaluate(alpha).value();
    }
    double value = moveTrialPoint(alpha) ? evaluator.value(trialX) : Double.NaN;
    requireBounded(value);
    value = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    diagnosis.record(new Trial(alpha, value, Double.NaN));
    return value;
  }

  /** Writes x + αd into the trial point, unless that would leave the range of a double. */
  private boolean moveTrialPoint(double alpha) {
    evaluator.checkLimits();
    if (!(alpha > 0 && alpha <= HUGE && alpha * directionNorm <= HUGE)) {
      if (alpha > latest.alpha() && latest.value() < origin.value() && latest.slope() < 0) {
        throw Diagnosis.unbounded();
      }
      return false;
    }
    if (dueTurn == null) {
      settle();
      kernels.step(trialX, x, alpha, d);
    } else {
      kernels.turn(takeTurn(dueTurn), x, d, alpha, trialX);
    }
    return true;
  }

  private static void requireBounded(double value) {
    if (value < -HUGE) {
      throw Diagnosis.unbounded();
    }
  }

  private Turn takeTurn(Direction next) {
    Turn turn = new Turn(dueStep, next.a(), next.b(), next.c(), g, trialG);
    dueStep = 0;
    dueTurn = null;
    return turn;
  }

  /** Brings x and d up to date. */
  private void settle() {
    if (dueTurn != null) {
      kernels.turn(takeTurn(dueTurn), x, d, 0, trialX);
    } else if (dueStep != 0) {
      kernels.step(x, x, dueStep, d);
      dueStep = 0;
    }
  }

  /** Makes the trial at α the iterate, unless it is not finite. */
  boolean accept(double alpha) {
    Trial end = evaluate(alpha);
    if (!(alpha > 0 && end.isFinite())) {
      return false;
    }
    lowest.accept(end.value(), x, g, d);
    values.add(end.value());
    previous = new Previous(origin, end, directionNorm);
    double[] p = g;
    g = trialG;
    trialG = p;
    atOrigin = atLatest;
    dueStep = alpha;
    origin = new Trial(0, end.value(), 0);
    latest = origin;
    return true;
  }

  /** Turns along −a g + b d + c y, whose slope and norm the caller knows from the products. */
  void turn(Direction next, double slope, double norm) {
    dueTurn = next;
    aim(slope, norm);
  }

  /** The array d, for the caller to overwrite as it calls {@link #aim(Kernels.Work)}. */
  double[] direction() {
    settle();
    return d;
  }

  /** Sweeps with work on the direction just searched, and moves x along it in the same pass. */
  void sweepStep(int slots, BiConsumer<Block, double[]> work) {
    double alpha = dueStep;
    dueStep = 0;
    kernels.sweep(
        slots,
        block -> {
          block.step(x, x, alpha, d);
          work.accept(block, d);
        });
  }

  /** Finishes d with this work and takes it up. Says whether it is finite and downhill. */
  boolean aim(Kernels.Work finish) {
    kernels.sweep(
        2,
        block -> {
          finish.on(block);
          block.dot(0, g, d);
          block.dot(1, d, d);
        });
    aim(kernels.total(0), euclidean(kernels.total(1), d));
    return origin.isFinite() && origin.slope() < 0 && Double.isFinite(directionNorm);
  }

  private static double euclidean(double square, double[] v) {
    return square > 1e-280 && square < HUGE ? Math.sqrt(square) : Norm.EUCLIDEAN.of(v);
  }

  private void aim(double slope, double norm) {
    origin = new Trial(0, origin.value(), slope);
    latest = origin;
    directionNorm = norm;
    diagnosis.clear();
  }

  /** Turns along −g, scaled if its square would overflow or underflow. */
  void aimSteepest() {
    double size = atOrigin.max();
    double scale = size > 1e-140 && size < 1e140 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
    settle();
    if (!aim(block -> block.scale(d, -scale, g))) {
      throw Diagnosis.outOfRange(size);
    }
  }

  /** Gives up a ray on which the search failed, and says why it did. */
  Ending abandon() {
    settle();
    trialG = lowest.release(trialG);
    lowest.leaveRay(x, d);
    return diagnosis.explain(origin, values);
  }

  /** The iterate. Its arrays are the run's own. */
  Point iterate() {
    settle();
    return new Point(x, origin.value(), g);
  }

  /** The lowest point of the run, which cannot go on after this. */
  Point lowest() {
    Point iterate = iterate();
    lowest.release(trialG);
    lowest.leaveRay(x, d);
    return lowest.or(iterate);
  }

  /** The step just accepted. */
  IterationStep step(double pp) {
    Previous last = previous().orElseThrow();
    return IterationStep.of(atOrigin, pp, last);
  }

  double gradientNorm(Norm norm) {
    if (norm == Norm.EUCLIDEAN) {
      return euclidean(atOrigin.gg(), g);
    }
    return Double.isNaN(atOrigin.gg()) ? Double.NaN : atOrigin.max();
  }

  /** The products of the iterate's gradient. */
  Products products() {
    return atOrigin;
  }

  double[] gradient() {
    return g;
  }

  /** The gradient before the step just accepted. The next trial overwrites it. */
  double[] previousGradient() {
    return trialG;
  }

  /** An array that is free until the next trial. */
  double[] scratch() {
    return trialX;
  }

  Kernels kernels() {
    return kernels;
  }

  @Override
  public boolean isValueCheap() {
    return evaluator.isValueCheap();
  }

  @Override
  public double noise() {
    return values.noise();
  }

  @Override
  public double recentMaximum() {
    return values.recentMaximum();
  }

  @Override
  public double directionNorm() {
    return directionNorm;
  }

  @Override
  public double naturalStep() {
    settle();
    double size = Norm.INFINITY.of(x);
    return Math.max(1e-300, Math.min((size > 0 ? size : 1) / Norm.INFINITY.of(d), HUGE));
  }

  @Override
  public Optional<Previous> previous() {
    return Optional.ofNullable(previous);
  }
}
