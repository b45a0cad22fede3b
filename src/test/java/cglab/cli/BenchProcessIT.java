package cglab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only real processes can show: signals, a lock between them, and a small heap. */
@Timeout(600)
@DisabledOnOs(OS.WINDOWS)
class BenchProcessIT {
  private static final String BENCH = "bench --suite arm --max-n 10 --methods HS,HZ+,DK+ --out ";
  private static final int SECONDS_COLUMN = 9;

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endThem() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(String log, String line) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx200m", "--add-modules", "jdk.incubator.vector", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ", -1)));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(log).toFile())
            .start();
    started.add(process);
    return process;
  }

  private List<String> lines(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private List<String> untimed(String name) throws IOException {
    String seconds = "^((?:[^,]*,){" + SECONDS_COLUMN + "})[^,]*";
    return lines(name).stream().map(line -> line.replaceFirst(seconds, "$1")).toList();
  }

  private void awaitRows(Process process, int rows) throws IOException, InterruptedException {
    while (lines("runs.csv").size() <= rows) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(5);
    }
  }

  private static void signal(String name, Process process)
      throws IOException, InterruptedException {
    String kill = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  @Test
  void aBenchmarkSurvivesASecondWriterAKillAndAPoliteStop() throws Exception {
    Process first = start("first.log", BENCH + "runs.csv --threads 1");
    awaitRows(first, 5);
    signal("STOP", first);
    assertThat(start("second.log", BENCH + "runs.csv").waitFor()).isEqualTo(2);
    assertThat(folder.resolve("second.log")).content().contains("another benchmark");
    first.destroyForcibly().waitFor();
    List<String> beforeKill = lines("runs.csv");

    // SIGTERM takes the path of Ctrl-C, whose SIGINT a background build would ignore.
    Process third = start("third.log", BENCH + "runs.csv --threads 1");
    awaitRows(third, beforeKill.size() + 5);
    third.destroy();
    assertThat(third.waitFor()).isNotZero();
    assertThat(folder.resolve("third.log")).content().contains("run it again to resume");
    assertThat(folder.resolve("runs.csv.lock")).doesNotExist();

    assertThat(start("fourth.log", BENCH + "runs.csv --threads 3").waitFor()).isZero();
    assertThat(start("whole.log", BENCH + "whole.csv").waitFor()).isZero();
    assertThat(untimed("runs.csv")).isEqualTo(untimed("whole.csv"));
    assertThat(lines("runs.csv")).containsAll(beforeKill);
  }

  @Test
  void aSizeThatTheHeapCannotHoldIsRefusedBeforeAnyRun() throws Exception {
    Files.writeString(folder.resolve("big.csv"), "problem,n\nsphere,2\nsphere,10000000\n");

    assertThat(start("log", "bench --suite big.csv --methods HS --out runs.csv").waitFor())
        .isEqualTo(2);
    assertThat(folder.resolve("log")).content().contains("n = 10000000", "-Xmx", "--max-n");
    assertThat(folder.resolve("runs.csv")).doesNotExist();
  }
}
