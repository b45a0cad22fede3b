package cglab.methods;

/**
 * A two-term rule: the next direction is −g + βd. Hestenes–Stiefel is {@code s -> s.gy() / s.dy()}.
 *
 * <p>A rule should be a pure function of its step. It need not guard its denominators: where β is
 * not finite or the direction is not downhill, the solver restarts along −g and counts it.
 */
@FunctionalInterface
public interface Beta {
  /** Returns the β that multiplies the previous direction d. */
  double apply(Step s);
}
