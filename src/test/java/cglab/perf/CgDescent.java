package cglab.perf;

import cglab.Objective;
import cglab.bench.Run;
import cglab.problems.Problem;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** CG_DESCENT 6.8 in a Python process, which is installed under a folder on first use. */
final class CgDescent implements AutoCloseable {
  private static final String PIN = "pycgdescent==0.12.1";
  private static final int SOLVE = 0;
  private static final int TIME = 1;
  private static final int VALUE = 0;
  private static final int GRADIENT = 1;
  private static final int DONE = 3;

  private final Process process;
  private final DataInputStream in;
  private final OutputStream out;

  CgDescent(Path folder) throws IOException, InterruptedException {
    Path python = install(folder);
    Path script = folder.resolve("cg_descent_peer.py");
    try (InputStream source = CgDescent.class.getResourceAsStream("cg_descent_peer.py")) {
      Files.write(script, source.readAllBytes());
    }
    ProcessBuilder builder = new ProcessBuilder(python.toString(), script.toString());
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    process = builder.redirectError(Redirect.INHERIT).start();
    in = new DataInputStream(process.getInputStream());
    out = process.getOutputStream();
  }

  private static Path install(Path folder) throws IOException, InterruptedException {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Path python = folder.resolve(windows ? "Scripts/python.exe" : "bin/python");
    Path stamp = folder.resolve(PIN);
    if (!Files.exists(stamp)) {
      run(List.of(windows ? "python" : "python3", "-m", "venv", folder.toString()));
      run(List.of(python.toString(), "-m", "pip", "install", "--quiet", PIN));
      Files.createFile(stamp);
    }
    return python;
  }

  private static void run(List<String> command) throws IOException, InterruptedException {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("Could not install " + PIN + ": " + String.join(" ", command));
    }
  }

  static String id(int memory) {
    return "CG_DESCENT-6.8-memory" + memory;
  }

  /** Solves the problem with our objective. The counts and the verdict are made here. */
  Run solve(Problem problem, int memory) throws IOException {
    Objective objective = problem.objective();
    int n = problem.n();
    double[] g = new double[n];
    int values = 0;
    int gradients = 0;
    send(SOLVE, n, memory, 10_000);
    send(problem.start());
    for (out.flush(); ; out.flush()) {
      int kind = (int) receive(1)[0];
      double[] x = receive(n);
      if (kind == DONE) {
        double f = objective.evaluate(x, g);
        double norm = Arrays.stream(g).map(Math::abs).max().orElseThrow();
        return Run.builder(problem.id(), id(memory))
            .n(n)
            .start(problem.startLabel())
            .solved(norm <= 1e-6 && Double.isFinite(f))
            .iterations(receive(1)[0])
            .fEvals(values)
            .gEvals(gradients)
            .f(f)
            .gnormInf(norm)
            .build();
      }
      values += kind == GRADIENT ? 0 : 1;
      gradients += kind == VALUE ? 0 : 1;
      send(kind == VALUE ? objective.value(x) : objective.evaluate(x, g));
      if (kind != VALUE) {
        send(g);
      }
    }
  }

  /** Seconds outside the callbacks, and iterations, on ½ Σ diagonalᵢ xᵢ² from (1, …, 1). */
  double[] time(double[] diagonal, int memory, int iterations) throws IOException {
    send(TIME, diagonal.length, memory, iterations);
    send(diagonal);
    out.flush();
    return receive(2);
  }

  private void send(double... numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(numbers);
    out.write(bytes.array());
  }

  private double[] receive(int count) throws IOException {
    byte[] bytes = new byte[8 * count];
    in.readFully(bytes);
    double[] numbers = new double[count];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(numbers);
    return numbers;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
