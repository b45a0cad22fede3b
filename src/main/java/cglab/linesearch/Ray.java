package cglab.linesearch;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The function φ(α) = f(x + αd) for α ≥ 0, whose slope at 0 is negative.
 *
 * <p>A solver's ray ends the run, by an unchecked exception, when a limit is reached. A search must
 * let that pass.
 */
public interface Ray {
  /** The ray with this φ and φ′, for trying a search on its own. */
  static Ray of(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
    Trial origin = new Trial(0, value.applyAsDouble(0), slope.applyAsDouble(0));
    if (!origin.isFinite() || origin.slope() >= 0) {
      throw new IllegalArgumentException(
          "A ray must start downhill, but φ(0) = %s and φ′(0) = %s."
              .formatted(origin.value(), origin.slope()));
    }
    return new Ray() {
      @Override
      public Trial origin() {
        return origin;
      }

      @Override
      public Trial evaluate(double alpha) {
        return new Trial(alpha, value.applyAsDouble(alpha), slope.applyAsDouble(alpha));
      }
    };
  }

  /** The point α = 0, which costs no evaluation. */
  Trial origin();

  /** The value and slope at α. Asking a solver's ray for its latest point again costs nothing. */
  Trial evaluate(double alpha);

  /** φ(α) alone. */
  default double value(double alpha) {
    return evaluate(alpha).value();
  }

  /** Whether {@link #value} costs less than {@link #evaluate}. */
  default boolean isValueCheap() {
    return false;
  }

  /** A bound on the rounding error in a value near the origin. */
  default double noise() {
    return 1e-13 * Math.abs(origin().value());
  }

  /** The highest value at the last ten iterates, this ray's origin included. */
  default double recentMaximum() {
    return origin().value();
  }

  /** ‖d‖₂. */
  default double directionNorm() {
    return 1;
  }

  /** A step that changes x by about its own size, or by 1 if x is zero. May cost a pass over x. */
  default double naturalStep() {
    return 1;
  }

  /** The search that led to this ray's origin; empty at the start of a run. */
  default Optional<Previous> previous() {
    return Optional.empty();
  }

  /**
   * A search that is over.
   *
   * @param origin where it began
   * @param end the point that it accepted
   * @param directionNorm ‖d‖₂ of its direction
   */
  record Previous(Trial origin, Trial end, double directionNorm) {}
}
