package cglab.perf;

import cglab.Solver;
import cglab.bench.TextTable;
import cglab.methods.Methods;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;

/** Time outside the objective. The contenders take turns, and each gets its median. */
final class IterationTime {
  private static final int ITERATIONS = 200;

  /** Lean reads or writes twelve vectors in an iteration, as six copies do. */
  private static final int COPIES = 6;

  private IterationTime() {}

  static TextTable againstPeers() throws Exception {
    Map<String, Double> small;
    Map<String, Double> large;
    try (CgDescent peer = new CgDescent(Performance.OUT.resolve("python"))) {
      small = contest(new Bowl(100_000), peer);
      large = contest(new Bowl(1_000_000), peer);
    }
    TextTable table = TextTable.of("", "n = 1e5", "n = 1e6");
    small.keySet().forEach(name -> table.row(name, small.get(name), large.get(name)));
    for (String[] pair :
        new String[][] {
          {"lean", "CG_DESCENT 0"},
          {"lean, no cheap value", "CG_DESCENT 0"},
          {"lean", "Commons Math"},
          {"lean", "copies"},
          {"recommended", "CG_DESCENT 11"},
          {"recommended, no cheap value", "CG_DESCENT 11"}
        }) {
      table.row(
          pair[0] + " / " + pair[1],
          small.get(pair[0]) / small.get(pair[1]),
          large.get(pair[0]) / large.get(pair[1]));
    }
    return table
        .format("n = 1e5", "%.2f")
        .format("n = 1e6", "%.2f")
        .title("Nanoseconds outside the objective for each variable and iteration, and ratios");
  }

  private static Map<String, Double> contest(Bowl bowl, CgDescent peer) throws Exception {
    Map<String, Callable<Double>> contenders = new LinkedHashMap<>();
    for (String id : new String[] {"lean", "recommended"}) {
      contenders.put(id, () -> bowl.overhead(Solver.of(id), ITERATIONS, true));
      contenders.put(
          id + ", no cheap value", () -> bowl.overhead(Solver.of(id), ITERATIONS, false));
    }
    for (int memory : new int[] {0, 11}) {
      contenders.put(
          "CG_DESCENT " + memory,
          () -> {
            double[] measured = peer.time(bowl.diagonal, memory, ITERATIONS);
            return bowl.perEntry(Math.round(1e9 * measured[0]), measured[1]);
          });
    }
    contenders.put("Commons Math", () -> commonsMath(bowl));
    contenders.put("copies", () -> copies(bowl));
    return medians(contenders, 5);
  }

  static TextTable ofLambda() throws Exception {
    TextTable table = TextTable.of("n", "lambda / built-in", "after all other rules");
    int[] sizes = {10, 1000, 100_000};
    double[] before = new double[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      before[i] = lambdaRatio(sizes[i]);
    }
    Bowl other = new Bowl(100);
    for (String id : Methods.ids()) {
      for (int round = 0; round < 100; round++) {
        other.overhead(Solver.of(id), 50, true);
      }
    }
    for (int i = 0; i < sizes.length; i++) {
      table.row(sizes[i], before[i], lambdaRatio(sizes[i]));
    }
    return table
        .format("lambda / built-in", "%.2f")
        .format("after all other rules", "%.2f")
        .title("Time of Hestenes–Stiefel as a lambda, over the catalogue's");
  }

  private static double lambdaRatio(int n) throws Exception {
    Bowl bowl = new Bowl(n);
    Solver builtIn = Solver.of("HS");
    Solver lambda = Solver.of("mine", s -> s.gy() / s.dy());
    int iterations = Math.min(n, 50);
    Map<String, Callable<Double>> contenders = new LinkedHashMap<>();
    contenders.put("built-in", () -> bowl.overhead(builtIn, iterations, true));
    contenders.put("lambda", () -> bowl.overhead(lambda, iterations, true));
    Map<String, Double> times = medians(contenders, Math.max(41, Math.min(2_000_000 / n, 20_000)));
    return times.get("lambda") / times.get("built-in");
  }

  /** The first round only warms up. */
  private static Map<String, Double> medians(Map<String, Callable<Double>> contenders, int rounds)
      throws Exception {
    Map<String, double[]> times = new LinkedHashMap<>();
    for (int round = -1; round < rounds; round++) {
      for (var contender : contenders.entrySet()) {
        double[] own = times.computeIfAbsent(contender.getKey(), name -> new double[rounds]);
        own[Math.max(0, round)] = contender.getValue().call();
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    times.forEach((name, own) -> medians.put(name, median(own)));
    return medians;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double commonsMath(Bowl bowl) {
    int iterations = ITERATIONS / 5;
    double[] g = new double[bowl.diagonal.length];
    var optimizer =
        new NonLinearConjugateGradientOptimizer(
            Formula.POLAK_RIBIERE, (iteration, before, now) -> iteration > iterations);
    InitialGuess start = new InitialGuess(bowl.start());
    bowl.insideNanos = 0;
    long begin = System.nanoTime();
    optimizer.optimize(
        MaxEval.unlimited(),
        GoalType.MINIMIZE,
        start,
        new ObjectiveFunction(bowl::value),
        new ObjectiveFunctionGradient(
            x -> {
              bowl.evaluate(x, g);
              return g;
            }));
    return bowl.perEntry(System.nanoTime() - begin - bowl.insideNanos, iterations);
  }

  private static double copies(Bowl bowl) {
    int n = bowl.diagonal.length;
    double[][] vectors = new double[5][n];
    long begin = System.nanoTime();
    for (int copy = 0; copy < COPIES * ITERATIONS; copy++) {
      System.arraycopy(vectors[2 * copy % 5], 0, vectors[(2 * copy + 1) % 5], 0, n);
    }
    return bowl.perEntry(System.nanoTime() - begin, ITERATIONS);
  }
}
