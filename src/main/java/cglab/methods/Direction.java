package cglab.methods;

/**
 * The direction −a g + b d + c y, in the notation of {@link Step}.
 *
 * @param a 1 for a classical rule, and the scaling of a spectral one
 * @param b β
 * @param c 0 unless the rule has three terms
 */
public record Direction(double a, double b, double c) {
  /** The slope gᵀd of this direction at the end of step {@code s}; negative if it is downhill. */
  public double slope(Step s) {
    return -a * s.gg() + b * s.gd() + c * s.gy();
  }
}
