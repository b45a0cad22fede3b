package cglab.perf;

import static java.nio.charset.StandardCharsets.UTF_8;

import cglab.Result;
import cglab.Solver;
import cglab.bench.TextTable;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The first solve in a new JVM: its time, and the heap that it takes. */
final class FreshJvm {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";
  private static final int ROUNDS = 7;

  private FreshJvm() {}

  static TextTable cold() throws IOException, InterruptedException {
    TextTable table = TextTable.of("solver", "n", "scalar, ms", "vector, ms", "ratio");
    for (String id : List.of("lean", "recommended")) {
      for (int n : new int[] {100, 10_000, 1_000_000}) {
        double[] scalar = new double[ROUNDS];
        double[] vector = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          scalar[round] = 1e3 * solve(id, n, 100)[0];
          vector[round] = 1e3 * solve(id, n, 100, MODULE)[0];
        }
        double without = IterationTime.median(scalar);
        double with = IterationTime.median(vector);
        table.row(id, n, Math.round(without), Math.round(with), with / without);
      }
    }
    return table.format("ratio", "%.2f").title("The first 100 iterations in a new JVM");
  }

  static TextTable large() throws IOException, InterruptedException {
    TextTable table =
        TextTable.of(
            "solver", "n", "iterations", "seconds", "in the objective", "heap, MB", "vectors");
    for (String id : List.of("lean", "recommended")) {
      for (int n : new int[] {1_000_000, 10_000_000}) {
        double[] run = solve(id, n, 10_000, MODULE, "-Xmx3g");
        table.row(id, n, (int) run[3], run[0], run[1], Math.round(run[2] / 1e6), run[2] / 8 / n);
      }
    }
    return table
        .format("seconds", "%.1f")
        .format("in the objective", "%.1f")
        .format("vectors", "%.1f")
        .title("Solving to the default tolerance in a new JVM; the heap is all that is allocated");
  }

  private static double[] solve(String id, int n, int iterations, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), FreshJvm.class.getName()));
    command.addAll(List.of(id, Integer.toString(n), Integer.toString(iterations)));
    Process process = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("Failed: " + String.join(" ", command));
    }
    return Arrays.stream(output.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Prints the seconds, those inside the objective, the bytes allocated and the iterations. */
  public static void main(String[] args) {
    Solver solver = Solver.of(args[0]).withMaxIterations(Integer.parseInt(args[2]));
    Bowl bowl = new Bowl(Integer.parseInt(args[1]));
    double[] start = bowl.start();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long begin = System.nanoTime();
    Result result = solver.minimize(bowl, start);
    double seconds = (System.nanoTime() - begin) / 1e9;
    allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
    System.out.println(
        seconds + " " + bowl.insideNanos / 1e9 + " " + allocated + " " + result.iterations());
  }
}
