package cglab.linesearch;

/** The first steps that cost no evaluation. */
final class FirstSteps {
  private FirstSteps() {}

  record Constant(double alpha) implements FirstStep {
    @Override
    public double choose(Ray ray) {
      return alpha;
    }

    @Override
    public String toString() {
      return "constant(" + alpha + ")";
    }
  }

  record LastStep() implements FirstStep {
    @Override
    public double choose(Ray ray) {
      return ray.previous().map(last -> last.end().alpha()).orElseGet(() -> ray.naturalStep() / 2);
    }
  }

  record SameDecrease() implements FirstStep {
    @Override
    public double choose(Ray ray) {
      return ray.previous()
          .map(last -> last.end().alpha() * (last.origin().slope() / ray.origin().slope()))
          .orElse(1.0);
    }

    @Override
    public String toString() {
      return "sameDecrease()";
    }
  }

  record RootRatio() implements FirstStep {
    @Override
    public double choose(Ray ray) {
      return ray.previous()
          .map(last -> last.end().alpha() * Math.sqrt(last.directionNorm() / ray.directionNorm()))
          .orElse(1 / ray.directionNorm());
    }

    @Override
    public String toString() {
      return "rootRatio()";
    }
  }
}
