package cglab.linesearch;

/**
 * A point of a {@link Ray}.
 *
 * @param alpha the step α
 * @param value φ(α) = f(x + αd)
 * @param slope φ′(α) = ∇f(x + αd)ᵀd
 */
public record Trial(double alpha, double value, double slope) {
  /** Whether the value and the slope are finite. No search accepts any other point. */
  public boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(slope);
  }
}
