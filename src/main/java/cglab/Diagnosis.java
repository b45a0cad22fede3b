package cglab;

import cglab.linesearch.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Works out from the trials of a failed search what went wrong, and words the advice. */
final class Diagnosis {
  private static final int MOST_TRIALS = 1000;
  private static final String CHECK = "check the gradient with GradientCheck.of(objective, x)";

  private final List<Trial> trials = new ArrayList<>();

  void clear() {
    trials.clear();
  }

  void record(Trial trial) {
    if (trials.size() < MOST_TRIALS) {
      trials.add(trial);
    }
  }

  /** Why the search from this origin failed. Tells {@code values} of any noise that it met. */
  Ending explain(Trial origin, Values values) {
    Trial last = trials.isEmpty() ? origin : trials.get(trials.size() - 1);
    trials.sort(Comparator.comparingDouble(Trial::alpha));
    if (contradicts(origin) || contradicts(last)) {
      return new Ending(
          Status.SUSPECT_GRADIENT,
          "f does not fall along the direction in which its gradient says it does. Suspect the"
              + " gradient (a wrong sign or a missing term): "
              + CHECK
              + ". If that passes, x has run out of digits: loosen the tolerance or rescale.");
    }
    if (fallsForever(origin)) {
      return unbounded();
    }
    if (endsAtWall(origin)) {
      return new Ending(
          Status.NOT_FINITE,
          "f still falls where it or its gradient stops being finite, so the minimum may lie on the"
              + " edge of its domain. Change variables, or add a barrier.");
    }
    if (!hasKink(origin, values.noise()) && isNoise(origin, values)) {
      return rounding();
    }
    return new Ending(
        Status.SEARCH_FAILED,
        "No step along the steepest descent was acceptable. f may have a kink or a jump here:"
            + " smooth it, or "
            + CHECK
            + ".");
  }

  /**
   * Whether f fails to fall around a point whose slope says that it does. Noise is not in
   * proportion to the distance, whereas a wrong slope shows alike at three scales.
   */
  private boolean contradicts(Trial anchor) {
    if (!(anchor.isFinite() && anchor.slope() < 0)) {
      return false;
    }
    List<Trial> outwards = new ArrayList<>(trials);
    outwards.sort(Comparator.comparingDouble(trial -> Math.abs(trial.alpha() - anchor.alpha())));
    int agreeing = 0;
    double lastDistance = 0;
    double lastQuotient = Double.NaN;
    for (Trial trial : outwards) {
      double distance = trial.alpha() - anchor.alpha();
      double change = trial.value() - anchor.value();
      if (Math.abs(distance) < 1.9 * lastDistance
          || Math.abs(change) <= 1e-12 * Math.abs(anchor.value())) {
        continue;
      }
      double quotient = change / distance;
      boolean wrong = quotient > 0.2 * anchor.slope() && !(trial.slope() > 0.5 * anchor.slope());
      boolean alike = Math.abs(quotient - lastQuotient) <= 0.05 * Math.abs(quotient);
      agreeing = !wrong || !Double.isFinite(quotient) ? 0 : alike ? agreeing + 1 : 1;
      if (agreeing == 3) {
        return true;
      }
      lastDistance = Math.abs(distance);
      lastQuotient = quotient;
    }
    return false;
  }

  /** Whether φ falls steeply all the way to the first step that is not finite. */
  private boolean endsAtWall(Trial origin) {
    for (Trial trial : trials) {
      if (!Double.isFinite(trial.value())) {
        return true;
      }
      if (trial.slope() > 0.01 * origin.slope() || trial.value() > origin.value()) {
        return false;
      }
    }
    return false;
  }

  /** Whether φ fell steeply at every trial, while the steps grew by many orders of magnitude. */
  private boolean fallsForever(Trial origin) {
    return !trials.isEmpty()
        && trials.get(trials.size() - 1).alpha() > 1e30 * trials.get(0).alpha()
        && trials.stream()
            .allMatch(trial -> trial.value() < origin.value() && !(trial.slope() >= 0));
  }

  /** Whether the slope leaps, and then stays as it is over a stretch that values can resolve. */
  private boolean hasKink(Trial origin, double noise) {
    double fall = -origin.slope();
    for (Trial leap : trials) {
      if (leap.slope() > -fall / 2) {
        return trials.stream()
            .anyMatch(
                far ->
                    far.alpha() > 1000 * leap.alpha()
                        && far.alpha() * fall > 10 * noise
                        && Math.abs(far.slope() - leap.slope()) < 0.01 * fall);
      }
    }
    return false;
  }

  /** Whether the fall that the slopes promise is lost in the scatter of the values. */
  private boolean isNoise(Trial origin, Values values) {
    double scatter = 0;
    double promised = 0;
    for (Trial trial : trials) {
      if (!(trial.slope() < 0 && trial.slope() > 2 * origin.slope())) {
        if (trial.isFinite()) {
          break;
        }
        continue;
      }
      double fall = -trial.alpha() * (origin.slope() + trial.slope()) / 2;
      promised = fall;
      scatter = Math.max(scatter, Math.abs(trial.value() - origin.value() + fall));
    }
    return promised <= Math.max(values.noise(), 10 * scatter) && values.explainsScatter(scatter);
  }

  static Ending rounding() {
    return new Ending(
        Status.ROUNDING_LIMIT,
        "A further decrease of f can no longer be resolved from its rounding errors. Loosen the"
            + " tolerance, or remove any large constant from f. A search that needs lower values"
            + " stops sooner than LineSearch.tolerantWolfe. If the gradient is still large, "
            + CHECK
            + ".");
  }

  static Ending unbounded() {
    return new Ending(
        Status.UNBOUNDED,
        "f kept falling however long the step, so it seems unbounded below. Check its sign, or"
            + " start nearer the minimum that you want.");
  }

  static Ending outOfRange(double gradientSize) {
    if (gradientSize < 1) {
      return rounding();
    }
    return new Ending(
        Status.NOT_FINITE,
        "The slope along a gradient of size " + gradientSize + " overflows. Rescale f.");
  }

  /** Ends the run unless the value and gradient at its start are finite. */
  static void requireFinite(Point start) {
    if (!Double.isFinite(start.value())) {
      throw new Ending(
          Status.NOT_FINITE,
          "f is " + start.value() + " at the start. Start inside the domain of f.");
    }
    double[] g = start.gradient();
    for (int i = 0; i < g.length; i++) {
      if (!Double.isFinite(g[i])) {
        String causes =
            Double.isNaN(g[i])
                ? " The objective must assign every entry: it may never write this one, or add into"
                    + " it with += before setting it. If it does assign it, start"
                : " Start";
        throw new Ending(
            Status.NOT_FINITE,
            "Gradient entry g["
                + i
                + "] is "
                + g[i]
                + " at the start."
                + causes
                + " where the gradient exists.");
      }
    }
  }
}
