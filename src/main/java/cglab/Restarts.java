package cglab;

import cglab.methods.Direction;
import cglab.methods.Step;

/** The built-in restart tests. */
final class Restarts {
  private Restarts() {}

  record Never() implements Restart {
    @Override
    public boolean isDue(Step s, Direction next, int steps, int n) {
      return false;
    }

    @Override
    public String toString() {
      return "never()";
    }
  }

  record Powell(double threshold) implements Restart {
    Powell {
      if (!(threshold > 0)) {
        throw new IllegalArgumentException(
            "Powell's threshold must be positive, but is " + threshold + ".");
      }
    }

    @Override
    public boolean isDue(Step s, Direction next, int steps, int n) {
      return Math.abs(s.gp()) > threshold * s.gg();
    }

    @Override
    public String toString() {
      return "powell(" + threshold + ")";
    }
  }

  record EveryN() implements Restart {
    @Override
    public boolean isDue(Step s, Direction next, int steps, int n) {
      return steps >= n;
    }

    @Override
    public String toString() {
      return "everyN()";
    }
  }

  record Every(int period) implements Restart {
    Every {
      if (period < 1) {
        throw new IllegalArgumentException(
            "The steps between restarts must be at least 1, but are " + period + ".");
      }
    }

    @Override
    public boolean isDue(Step s, Direction next, int steps, int n) {
      return steps >= period;
    }

    @Override
    public String toString() {
      return "every(" + period + ")";
    }
  }

  record SufficientDescent(double c) implements Restart {
    SufficientDescent {
      if (!(0 < c && c <= 1)) {
        throw new IllegalArgumentException(
            "The descent constant must lie in (0, 1], but is " + c + ".");
      }
    }

    @Override
    public boolean isDue(Step s, Direction next, int steps, int n) {
      return next.slope(s) > -c * s.gg();
    }

    @Override
    public String toString() {
      return "sufficientDescent(" + c + ")";
    }
  }

  record Either(Restart first, Restart second) implements Restart {
    @Override
    public boolean isDue(Step s, Direction next, int steps, int n) {
      return first.isDue(s, next, steps, n) || second.isDue(s, next, steps, n);
    }

    @Override
    public String toString() {
      return Fingerprint.name(first) + ".or(" + Fingerprint.name(second) + ")";
    }
  }
}
