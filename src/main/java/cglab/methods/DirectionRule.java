package cglab.methods;

/**
 * A three-term or spectral rule, such as {@code s -> new Direction(1, s.gy() / s.pp(), -s.gd() /
 * s.pp())}. What {@link Beta} says of purity and restarts holds here too.
 */
@FunctionalInterface
public interface DirectionRule {
  /** Returns the direction to search after step {@code s}. */
  Direction apply(Step s);

  /** The two-term direction −g + βd. */
  static DirectionRule of(Beta rule) {
    return s -> new Direction(1, rule.apply(s), 0);
  }
}
