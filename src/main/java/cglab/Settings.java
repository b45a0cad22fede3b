package cglab;

import cglab.linesearch.FirstStep;
import cglab.linesearch.LineSearch;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everything that a solver is made of. */
record Settings(
    String id,
    Scheme scheme,
    LineSearch lineSearch,
    FirstStep firstStep,
    Restart restart,
    @Nullable Preconditioner preconditioner,
    Stop stop,
    List<Consumer<Iteration>> listeners,
    boolean tracing) {

  Settings {
    if (id.isBlank()) {
      throw new IllegalArgumentException("A solver needs an id, but got \"" + id + "\".");
    }
  }

  /** The defaults of a conjugate gradient rule. */
  static Settings of(String id, Scheme scheme) {
    return new Settings(
        id,
        scheme,
        LineSearch.tolerantWolfe(1e-4, 0.1),
        FirstStep.quadraticFit(),
        Restart.never(),
        null,
        Stop.DEFAULT,
        List.of(),
        false);
  }

  /** A copy with the changes made. */
  Settings with(Consumer<Draft> changes) {
    Draft draft = new Draft(this);
    changes.accept(draft);
    return new Settings(
        draft.id,
        scheme,
        draft.lineSearch,
        draft.firstStep,
        draft.restart,
        draft.preconditioner,
        draft.stop,
        draft.listeners,
        draft.tracing);
  }

  /** All that affects the iterates. */
  String describe() {
    return "direction="
        + scheme
        + "; search="
        + Fingerprint.name(lineSearch)
        + "; first="
        + Fingerprint.name(firstStep)
        + "; restart="
        + Fingerprint.name(restart)
        + (preconditioner == null ? "" : "; preconditioner=" + Fingerprint.name(preconditioner))
        + "; "
        + stop;
  }

  static final class Draft {
    String id;
    LineSearch lineSearch;
    FirstStep firstStep;
    Restart restart;
    @Nullable Preconditioner preconditioner;
    Stop stop;
    List<Consumer<Iteration>> listeners;
    boolean tracing;

    private Draft(Settings from) {
      id = from.id;
      lineSearch = from.lineSearch;
      firstStep = from.firstStep;
      restart = from.restart;
      preconditioner = from.preconditioner;
      stop = from.stop;
      listeners = from.listeners;
      tracing = from.tracing;
    }
  }
}
