package cglab.bench.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that have a meaning, with the other names that people give them. */
public enum Heading {
  PROBLEM(
      "problems problemname prob function functions functionname testfunction testproblem name instance"),
  N("dim dimension dimensions size nvar"),
  START("x0 startingpoint startpoint initialpoint initialpoints"),
  SOLVER("method algorithm solvername"),
  SOLVED("success converged"),
  STATUS(""),
  ITERATIONS("iter iters itr ni noi nit niter"),
  F_EVALS("nf nof nfe nfev feval funccount functionevaluations"),
  G_EVALS("ng nge ngev njev geval gradientevaluations"),
  SECONDS("time times cpu cputime cputimes cpus"),
  COST(""),
  MEASURE(""),
  F("fval"),
  GNORM_INF(""),
  RESTARTS(""),
  MESSAGE(""),
  SETTINGS(""),
  CGLAB_FORMAT("");

  private static final Pattern FILLER = Pattern.compile("[\\s_.()\\[\\]]|^[#%]|-(?=\\p{L})");
  private static final Map<String, Heading> BY_KEY = new HashMap<>();

  static {
    for (Heading heading : values()) {
      for (String alias : (heading.id() + " " + heading.aliases).strip().split(" ", -1)) {
        BY_KEY.put(key(alias), heading);
      }
    }
  }

  private final String aliases;

  Heading(String aliases) {
    this.aliases = aliases;
  }

  /** The column that a header cell names, or null. */
  public static @Nullable Heading of(String cell) {
    return cell.length() > 40 ? null : BY_KEY.get(key(cell));
  }

  /** Whether a header cell names something that solvers can be compared on. */
  public static boolean namesMetric(String cell) {
    Heading heading = of(cell);
    return heading != null && heading.isMetric();
  }

  /** A header cell without letter case, spaces and punctuation. */
  public static String key(String cell) {
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return FILLER.matcher(plain).replaceAll("");
  }

  /** The column's name in a results file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether solvers can be compared on this column. */
  public boolean isMetric() {
    return switch (this) {
      case ITERATIONS, F_EVALS, G_EVALS, SECONDS, COST, MEASURE -> true;
      default -> false;
    };
  }

  /** Whether the column holds whole numbers, unless they are averages. */
  boolean isCount() {
    return switch (this) {
      case N, ITERATIONS, F_EVALS, G_EVALS, RESTARTS -> true;
      default -> false;
    };
  }
}
