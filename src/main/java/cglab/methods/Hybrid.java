package cglab.methods;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The convex combination β = (1 − θ) A + θ B of two rules, with θ clipped to [0, 1].
 *
 * <p>Most published hybrids choose θ so that β equals a target T. Then θ = (T − A)/(B − A), and β
 * is the median of A, B and T. CLCS is
 *
 * <pre>{@code
 * Hybrid.of(Methods.beta("LS"), Methods.beta("CD"), Hybrid.secant())
 * }</pre>
 */
public final class Hybrid implements Beta {
  private final Beta a;
  private final Beta b;
  private final ToDoubleFunction<Step> weight;
  private final @Nullable Beta target;

  private Hybrid(Beta a, Beta b, ToDoubleFunction<Step> weight, @Nullable Beta target) {
    this.a = a;
    this.b = b;
    this.weight = weight;
    this.target = target;
  }

  /** The hybrid that comes as near to {@code target} as it can. θ is 0 where A equals B. */
  public static Hybrid of(Beta a, Beta b, Beta target) {
    return new Hybrid(
        a,
        b,
        s -> {
          double from = a.apply(s);
          double width = b.apply(s) - from;
          return width == 0 ? 0 : (target.apply(s) - from) / width;
        },
        target);
  }

  /** The hybrid whose θ, before clipping, has a formula of its own. */
  public static Hybrid weighted(Beta a, Beta b, ToDoubleFunction<Step> theta) {
    return new Hybrid(a, b, theta, null);
  }

  /** The target that makes the next direction conjugate, yᵀd⁺ = 0. It is HS. */
  public static Beta conjugacy() {
    return s -> s.gy() / s.dy();
  }

  /** The target from Newton's direction and the secant equation, yᵀd⁺ = −gᵀs. It is DL(t=1). */
  public static Beta secant() {
    return s -> (s.gy() - s.gs()) / s.dy();
  }

  @Override
  public double apply(Step s) {
    double theta = unclippedTheta(s);
    if (Double.isNaN(theta)) {
      return Double.NaN;
    }
    if (theta <= 0) {
      return a.apply(s);
    }
    if (theta >= 1) {
      return b.apply(s);
    }
    // The combination cancels where A and B are far larger than the target between them.
    return target != null ? target.apply(s) : (1 - theta) * a.apply(s) + theta * b.apply(s);
  }

  /** The weight of B, in [0, 1]; NaN where it is undefined. */
  public double theta(Step s) {
    return Math.max(0, Math.min(1, unclippedTheta(s)));
  }

  /** θ as its formula gives it, which may lie outside [0, 1]. */
  public double unclippedTheta(Step s) {
    return weight.applyAsDouble(s);
  }

  /** Whether θ fell outside [0, 1], so that β is plainly A or B. */
  public boolean clipped(Step s) {
    double theta = unclippedTheta(s);
    return theta < 0 || theta > 1;
  }
}
