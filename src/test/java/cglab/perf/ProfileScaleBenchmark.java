package cglab.perf;

import cglab.bench.Results;
import cglab.bench.Run;
import cglab.bench.TextTable;
import cglab.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Time and memory of {@code cglab profile FILE --out profile.png} as the results file grows. Each
 * size runs in a new JVM with a capped heap, so start-up, reading, the summary and drawing all
 * count. The optional argument is the number of solvers.
 */
public final class ProfileScaleBenchmark {
  private static final String HEAP = "-Xmx768m";
  private static final String SETTINGS =
      "search=strongWolfe(0.01,0.1) first=quadraticFit restart=powell(0.2) tolerance=1e-6 rule=";

  private ProfileScaleBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int solvers = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    TextTable table =
        TextTable.of("rows", "file MB", "seconds", "CPU seconds", "peak resident MB", "time ratio");
    Path folder = Files.createTempDirectory("cglab-profile");
    Path file = folder.resolve("runs.csv");
    Path figure = folder.resolve("profile.png");
    Path usage = folder.resolve("usage.txt");
    try {
      for (int rows : new int[] {100_000, 300_000, 1_000_000}) {
        Files.deleteIfExists(file);
        results(rows, solvers).save(file);
        double seconds = profile(usage, file, figure);
        List<Double> used = Files.readAllLines(usage).stream().map(Double::valueOf).toList();
        double first = table.rowCount() == 0 ? seconds : table.number(0, "seconds");
        table.row(rows, Files.size(file) / 1e6, seconds, used.get(0), used.get(1), seconds / first);
      }
    } finally {
      for (Path path : List.of(file, figure, usage, folder)) {
        Files.deleteIfExists(path);
      }
    }
    System.out.println(table.title(solvers + " solvers, " + HEAP));
  }

  private static double profile(Path usage, Path file, Path figure)
      throws IOException, InterruptedException {
    ProcessBuilder child =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            HEAP,
            "--add-modules=jdk.incubator.vector", // Or the command would start a second JVM.
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Measured.class.getName(),
            usage.toString(),
            file.toString(),
            figure.toString());
    child
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    int code = child.start().waitFor();
    if (code != 0) {
      throw new IOException("cglab profile ended with code " + code);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Results results(int rows, int solvers) {
    Random random = new Random(1);
    List<Run> runs = new ArrayList<>(rows);
    for (int i = 0; i < rows; i++) {
      int problem = i / solvers;
      int solver = i % solvers;
      double steps = Math.ceil(200 * Math.exp(random.nextGaussian() + 0.1 * solver));
      boolean solved = random.nextDouble() < 0.95;
      runs.add(
          Run.builder("problem-" + problem, "solver-" + solver)
              .n(10 + problem % 1000)
              .solved(solved)
              .status(solved ? "CONVERGED" : "ITERATION_LIMIT")
              .iterations(steps)
              .fEvals(2 * steps + 1)
              .gEvals(steps + 1)
              .seconds(steps * 1e-5 * random.nextDouble())
              .f(random.nextDouble())
              .gnormInf(1e-6 * random.nextDouble())
              .restarts(random.nextInt(5))
              .settings((SETTINGS + solver).intern())
              .build());
    }
    return Results.of(runs);
  }

  /** Runs the command, and at exit records its CPU time and, on Linux, its peak resident size. */
  public static final class Measured {
    private Measured() {}

    public static void main(String[] args) throws InterruptedException {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> record(Path.of(args[0]))));
      Main.main(new String[] {"profile", args[1], "--metric", "cost", "--out", args[2]});
    }

    private static void record(Path usage) {
      var system =
          (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
      Path status = Path.of("/proc/self/status");
      try {
        double megabytes = Double.NaN;
        for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
          if (line.startsWith("VmHWM:")) {
            megabytes = Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
          }
        }
        Files.writeString(usage, system.getProcessCpuTime() / 1e9 + "\n" + megabytes + "\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
