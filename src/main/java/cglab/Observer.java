package cglab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows the iterations of one run to its listeners and its trace.
 *
 * <p>An iteration says whether the run restarts from it, which is known only once the line has been
 * turned. So the vectors are captured before the turn, and the iteration is shown after it.
 */
final class Observer {
  private final List<Consumer<Iteration>> listeners;
  private final boolean tracing;
  private final Line line;
  private final Evaluator evaluator;
  private final List<Iteration> trace = new ArrayList<>();
  private double @Nullable [] direction;

  Observer(List<Consumer<Iteration>> listeners, boolean tracing, Line line, Evaluator evaluator) {
    this.listeners = listeners;
    this.tracing = tracing;
    this.line = line;
    this.evaluator = evaluator;
  }

  /** Keeps the direction just searched, if anyone could ask for it. */
  void capture() {
    if (!listeners.isEmpty() || (tracing && isSmall())) {
      double[] d = line.direction();
      direction = direction == null ? new double[d.length] : direction;
      System.arraycopy(d, 0, direction, 0, d.length);
    }
  }

  /** Shows the iterate, and says whether a listener wants the run to stop. */
  boolean show(int index, double gradientNorm, Steering.@Nullable Choice choice, boolean restart) {
    if (listeners.isEmpty() && !tracing) {
      return false;
    }
    Iteration.Vectors vectors = null;
    if (direction != null) {
      Point iterate = line.iterate();
      vectors = new Iteration.Vectors(iterate.x(), iterate.gradient(), direction);
      vectors = isSmall() ? vectors.copy() : vectors;
    }
    double value = line.origin().value();
    var iteration = new Iteration(index, value, gradientNorm, choice, restart, evaluator, vectors);
    if (tracing) {
      trace.add(iteration);
    }
    listeners.forEach(listener -> listener.accept(iteration));
    if (!isSmall()) {
      iteration.dropVectors();
    }
    return iteration.isStopped();
  }

  /** Notes in the trace that the search from the last iterate failed, and was made again. */
  void restartedAfterAll() {
    if (!trace.isEmpty()) {
      trace.get(trace.size() - 1).markRestarted();
    }
  }

  List<Iteration> trace() {
    return trace;
  }

  private boolean isSmall() {
    return line.gradient().length <= Iteration.MOST_KEPT;
  }
}
