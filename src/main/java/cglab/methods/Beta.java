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

  /** max(0, β), the "+" of PRP+. A NaN stays NaN, so that the solver restarts. */
  static Beta clip(Beta rule) {
    return s -> Math.max(0, rule.apply(s));
  }

  /** max(floor, β), as in HZ+ and DK+. */
  static Beta clip(Beta rule, Beta floor) {
    return s -> Math.max(floor.apply(s), rule.apply(s));
  }

  /** max(lower, min(β, upper)). Where the bounds cross, the lower one holds. */
  static Beta bound(Beta rule, Beta lower, Beta upper) {
    return s -> Math.max(lower.apply(s), Math.min(rule.apply(s), upper.apply(s)));
  }
}
