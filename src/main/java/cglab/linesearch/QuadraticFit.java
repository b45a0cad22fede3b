package cglab.linesearch;

/** A probe, and the minimiser of the parabola through it. */
record QuadraticFit() implements FirstStep {
  @Override
  public double choose(Ray ray) {
    Trial origin = ray.origin();
    double probe =
        ray.previous().map(last -> last.end().alpha()).orElseGet(() -> 0.01 * ray.naturalStep());
    double fit;
    if (ray.isValueCheap() && -probe * origin.slope() > 100 * ray.noise()) {
      double value = ray.value(probe);
      fit = Double.isFinite(value) ? Interpolation.quadratic(origin, probe, value) : 0.1 * probe;
    } else {
      Trial trial = ray.evaluate(probe);
      fit = trial.isFinite() ? Wolfe.guess(origin, trial, ray.noise()) : 0.1 * probe;
    }
    return fit > 0 ? Math.max(1e-4 * probe, Math.min(fit, 1e4 * probe)) : 10 * probe;
  }

  @Override
  public String toString() {
    return "quadraticFit()";
  }
}
