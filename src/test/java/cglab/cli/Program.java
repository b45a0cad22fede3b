package cglab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that a test starts as a user would. Closing it ends whatever is left of it. */
final class Program implements AutoCloseable {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final Path JAR =
      Path.of(System.getProperty("cglab.jar", "target/cglab.jar")).toAbsolutePath();
  static final Duration PATIENCE = Duration.ofMinutes(5);

  record Ending(int code, String out, String err) {
    Ending succeeded() {
      assertThat(code).as("exit code, after%n%s%n%s", out, err).isZero();
      return this;
    }
  }

  final Process process;
  private final Path out = Files.createTempFile("cglab", ".out");
  private final Path err = Files.createTempFile("cglab", ".err");

  Program(Path folder, Map<String, String> variables, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(variables);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  static List<String> cglab(Path jar, String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA, "-jar", jar.toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** A copy of the jar that is alone in a folder, as after a download. */
  static Path jarIn(Path folder) throws IOException {
    return Files.copy(JAR, Files.createDirectories(folder).resolve("cglab.jar"));
  }

  static Optional<Path> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static Ending run(Path folder, Map<String, String> variables, List<String> command)
      throws IOException, InterruptedException {
    try (Program program = new Program(folder, variables, command)) {
      return program.end();
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait for %s", what).isPositive();
      Thread.sleep(50);
    }
  }

  /** An orphan that has ended counts as alive until it is reaped, but has no command any more. */
  static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  Ending end() throws IOException, InterruptedException {
    assertThat(process.waitFor(30, TimeUnit.MINUTES)).as("ended, after%n%s", err()).isTrue();
    return new Ending(process.exitValue(), Files.readString(out), err());
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }
}
