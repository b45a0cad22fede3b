package cglab;

import cglab.linesearch.Trial;
import java.util.Optional;

/** One run: the iteration that every solver shares. */
final class Minimization {
  /** Steps that may pass with no new least value or gradient, beyond as many as came before. */
  private static final int PATIENCE = 100;

  /** A gradient that is partly wrong may still lead downhill after each restart, but nowhere. */
  private static final int MOST_SUSPICIONS = 3;

  private final Settings settings;
  private final Stop stop;
  private final Evaluator evaluator;
  private final Line line;
  private final Steering steering;
  private final Observer observer;
  private final double threshold;
  private int iterations;
  private int restarts;
  private int suspicions;
  private int lastProgress;
  private double leastValue = Double.POSITIVE_INFINITY;
  private double leastNorm = Double.POSITIVE_INFINITY;

  Minimization(Settings settings, Objective objective, double[] start) {
    this.settings = settings;
    stop = settings.stop();
    evaluator = new Evaluator(objective, stop);
    line = new Line(evaluator, start);
    Restart restart = Restarts.forOneRun(settings.restart());
    steering = settings.scheme().start(line, restart, settings.preconditioner());
    observer = new Observer(settings.listeners(), settings.tracing(), line, evaluator);
    threshold = stop.threshold(gradientNorm());
  }

  Result run() {
    try {
      iterate();
      return result(line.iterate(), gradientNorm(), converged());
    } catch (Ending ending) {
      Point lowest = line.lowest();
      double norm = stop.norm().of(lowest.gradient());
      boolean small =
          norm <= threshold
              && Double.isFinite(lowest.value())
              && ending.status() != Status.UNBOUNDED;
      return result(lowest, norm, small ? converged() : ending);
    }
  }

  /** Returns once the gradient is small. Every other ending is thrown. */
  private void iterate() {
    Diagnosis.requireFinite(line.iterate());
    observer.capture();
    boolean stopped = observer.show(0, gradientNorm(), null, false);
    if (!isOver()) {
      steering.restart();
    }
    while (gradientNorm() > threshold) {
      requireMayGoOn(stopped);
      step();
      Steering.Choice choice = steering.choose();
      observer.capture();
      boolean restart = !isOver() && !steering.follow();
      if (restart) {
        restart();
      }
      stopped = observer.show(iterations, gradientNorm(), choice, restart);
    }
  }

  /** Searches the line and moves. A failed search is made once more, along the steepest descent. */
  private void step() {
    while (!search()) {
      double noise = line.noise();
      Ending cause = line.abandon();
      suspicions += cause.status() == Status.SUSPECT_GRADIENT ? 1 : 0;
      boolean worthRetrying = !steering.isFresh() || line.noise() > 2 * noise;
      if (!worthRetrying || suspicions == MOST_SUSPICIONS) {
        throw cause;
      }
      restart();
      observer.restartedAfterAll();
    }
    iterations++;
  }

  private boolean search() {
    double first = settings.firstStep().choose(line);
    first = first > 0 && Double.isFinite(first) ? first : line.naturalStep();
    Optional<Trial> found = settings.lineSearch().search(line, first);
    return found.isPresent() && line.accept(found.get().alpha());
  }

  private void restart() {
    restarts++;
    steering.restart();
  }

  private boolean isOver() {
    return gradientNorm() <= threshold || iterations >= stop.maxIterations();
  }

  private void requireMayGoOn(boolean stopped) {
    if (stopped) {
      throw new Ending(Status.STOPPED, "A listener stopped the run. Go on from x() to resume.");
    }
    if (iterations >= stop.maxIterations()) {
      throw new Ending(
          Status.ITERATION_LIMIT,
          "Reached the limit of "
              + iterations
              + " iterations. Raise withMaxIterations, rescale the variables or add a"
              + " preconditioner.");
    }
    if (line.origin().value() < leastValue || gradientNorm() < leastNorm) {
      leastValue = Math.min(leastValue, line.origin().value());
      leastNorm = Math.min(leastNorm, gradientNorm());
      lastProgress = iterations;
    } else if (iterations - lastProgress > PATIENCE + lastProgress) {
      throw Diagnosis.rounding();
    }
  }

  private double gradientNorm() {
    return line.gradientNorm(stop.norm());
  }

  /** Formatting numbers into this message would take longer than a small solve. */
  private static Ending converged() {
    return new Ending(Status.CONVERGED, "The gradient is within the tolerance.");
  }

  private Result result(Point point, double norm, Ending ending) {
    var work = new Result.Work(iterations, evaluator.values(), evaluator.gradients(), restarts);
    return new Result(settings.id(), point, norm, ending, work, observer.trace());
  }
}
