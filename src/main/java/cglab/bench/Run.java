package cglab.bench;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One solver's run on one problem: a row of a results file. Immutable.
 *
 * <p>A figure that was not recorded is NaN. Counts are doubles, since other people's files hold
 * gaps and averages.
 *
 * <pre>{@code
 * Run run = Run.builder("rosenbrock", "mine").n(2).solved(true).iterations(31).build();
 * }</pre>
 */
public final class Run {
  private final String problem;
  private final String solver;
  private final int n;
  private final String start;
  private final boolean solved;
  private final String status;
  private final double iterations;
  private final double fEvals;
  private final double gEvals;
  private final double seconds;
  private final double f;
  private final double gnormInf;
  private final double restarts;
  private final double cost;
  private final double measure;
  private final String message;
  private final String settings;
  private final String source;
  private final int line;

  private Run(Builder builder) {
    problem = builder.problem;
    solver = builder.solver;
    n = builder.n;
    start = builder.start;
    solved = builder.solved;
    status = builder.status;
    iterations = builder.iterations;
    fEvals = builder.fEvals;
    gEvals = builder.gEvals;
    seconds = builder.seconds;
    f = builder.f;
    gnormInf = builder.gnormInf;
    restarts = builder.restarts;
    cost = builder.cost;
    measure = builder.measure;
    message = builder.message;
    settings = builder.settings;
    source = builder.source;
    line = builder.line;
  }

  /** Starts a run that is unsolved and has no figures. */
  public static Builder builder(String problem, String solver) {
    return new Builder().problem(problem).solver(solver);
  }

  /** Starts a changed copy of this run. */
  public Builder toBuilder() {
    return builder(problem, solver)
        .n(n)
        .start(start)
        .solved(solved)
        .status(status)
        .iterations(iterations)
        .fEvals(fEvals)
        .gEvals(gEvals)
        .seconds(seconds)
        .f(f)
        .gnormInf(gnormInf)
        .restarts(restarts)
        .cost(cost)
        .measure(measure)
        .message(message)
        .settings(settings)
        .origin(source, line);
  }

  /** The problem's id. With {@link #n()} and {@link #start()} it identifies an instance. */
  public String problem() {
    return problem;
  }

  /** The solver's id. */
  public String solver() {
    return solver;
  }

  /** The number of variables, or 0 if it is not recorded. */
  public int n() {
    return n;
  }

  /** The label of the starting point; {@code standard} unless another was used. */
  public String start() {
    return start;
  }

  /** Whether the run counts as a success. Nothing else decides that. */
  public boolean solved() {
    return solved;
  }

  /** How the run ended, such as {@code CONVERGED}; may be empty. */
  public String status() {
    return status;
  }

  /** Iterations taken. */
  public double iterations() {
    return iterations;
  }

  /** Evaluations of the function. */
  public double fEvals() {
    return fEvals;
  }

  /** Evaluations of the gradient. */
  public double gEvals() {
    return gEvals;
  }

  /** Elapsed time. */
  public double seconds() {
    return seconds;
  }

  /** The final value of the function. */
  public double f() {
    return f;
  }

  /** The largest entry of the final gradient, in absolute value. */
  public double gnormInf() {
    return gnormInf;
  }

  /** Restarts made. */
  public double restarts() {
    return restarts;
  }

  /** The cost that a file stated, or else {@code fEvals() + 3 * gEvals()}. */
  public double cost() {
    return Double.isNaN(cost) ? fEvals + 3 * gEvals : cost;
  }

  /** The cost as stated, which is NaN if it is only derived from the counts. */
  double statedCost() {
    return cost;
  }

  /** A figure from a file that does not say what it measures; it stands in for any metric. */
  public double measure() {
    return measure;
  }

  /** The solver's explanation of the ending, or an error's message; may be empty. */
  public String message() {
    return message;
  }

  /** Everything that affected the run, as one line; may be empty. */
  public String settings() {
    return settings;
  }

  /** The instance in words, such as {@code rosenbrock (n = 2, start 3 3)}. */
  String instance() {
    String size = n > 0 ? "n = " + n : "";
    String from = start.equals("standard") ? "" : "start " + start;
    String detail = size.isEmpty() || from.isEmpty() ? size + from : size + ", " + from;
    return detail.isEmpty() ? problem : problem + " (" + detail + ")";
  }

  /** Where the run was read, such as {@code runs.csv, line 7}, or empty. Not part of equality. */
  String origin() {
    return line > 0 ? source + ", line " + line : "";
  }

  private List<Object> fields() {
    return List.of(
        problem,
        solver,
        n,
        start,
        solved,
        status,
        iterations,
        fEvals,
        gEvals,
        seconds,
        f,
        gnormInf,
        restarts,
        cost,
        measure,
        message,
        settings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run && fields().equals(run.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    String outcome = (solved ? "solved" : "failed") + (status.isEmpty() ? "" : ", " + status);
    return solver + " on " + instance() + ": " + outcome;
  }

  /** Collects the fields of a {@link Run}. Each method sets the field of the same name. */
  public static final class Builder {
    private String problem = "";
    private String solver = "";
    private int n;
    private String start = "standard";
    private boolean solved;
    private String status = "";
    private double iterations = Double.NaN;
    private double fEvals = Double.NaN;
    private double gEvals = Double.NaN;
    private double seconds = Double.NaN;
    private double f = Double.NaN;
    private double gnormInf = Double.NaN;
    private double restarts = Double.NaN;
    private double cost = Double.NaN;
    private double measure = Double.NaN;
    private String message = "";
    private String settings = "";
    private String source = "";
    private int line;

    private Builder() {}

    /** Sets {@link Run#problem()}. */
    public Builder problem(String problem) {
      this.problem = Objects.requireNonNull(problem, "problem");
      return this;
    }

    /** Sets {@link Run#solver()}. */
    public Builder solver(String solver) {
      this.solver = Objects.requireNonNull(solver, "solver");
      return this;
    }

    /** Sets {@link Run#n()}. */
    public Builder n(int n) {
      this.n = n;
      return this;
    }

    /** Sets {@link Run#start()}. */
    public Builder start(String start) {
      this.start = Objects.requireNonNull(start, "start");
      return this;
    }

    /** Sets {@link Run#solved()}. */
    public Builder solved(boolean solved) {
      this.solved = solved;
      return this;
    }

    /** Sets {@link Run#status()}. */
    public Builder status(String status) {
      this.status = Objects.requireNonNull(status, "status");
      return this;
    }

    /** Sets {@link Run#iterations()}. */
    public Builder iterations(double iterations) {
      this.iterations = iterations;
      return this;
    }

    /** Sets {@link Run#fEvals()}. */
    public Builder fEvals(double fEvals) {
      this.fEvals = fEvals;
      return this;
    }

    /** Sets {@link Run#gEvals()}. */
    public Builder gEvals(double gEvals) {
      this.gEvals = gEvals;
      return this;
    }

    /** Sets {@link Run#seconds()}. */
    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    /** Sets {@link Run#f()}. */
    public Builder f(double f) {
      this.f = f;
      return this;
    }

    /** Sets {@link Run#gnormInf()}. */
    public Builder gnormInf(double gnormInf) {
      this.gnormInf = gnormInf;
      return this;
    }

    /** Sets {@link Run#restarts()}. */
    public Builder restarts(double restarts) {
      this.restarts = restarts;
      return this;
    }

    /** Sets {@link Run#cost()}. */
    public Builder cost(double cost) {
      this.cost = cost;
      return this;
    }

    /** Sets {@link Run#measure()}. */
    public Builder measure(double measure) {
      this.measure = measure;
      return this;
    }

    /** Sets {@link Run#message()}. */
    public Builder message(String message) {
      this.message = Objects.requireNonNull(message, "message");
      return this;
    }

    /** Sets {@link Run#settings()}. */
    public Builder settings(String settings) {
      this.settings = Objects.requireNonNull(settings, "settings");
      return this;
    }

    /** Records the file and line that the run came from, for messages. */
    Builder origin(String source, int line) {
      this.source = source;
      this.line = line;
      return this;
    }

    /** The run. The builder may be changed and used again. */
    public Run build() {
      return new Run(this);
    }
  }
}
