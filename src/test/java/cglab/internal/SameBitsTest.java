package cglab.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cglab.Result;
import cglab.Solver;
import cglab.problems.Problem;
import cglab.problems.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Iterates are the same with no vector module, and with vectors of any width. */
final class SameBitsTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  @Test
  void iteratesDoNotDependOnTheVectorWidth() throws Exception {
    String scalar = child();
    assertThat(scalar).startsWith("scalar ");
    String expected = scalar.replace("scalar", "vector");
    assertThat(child(MODULE)).isEqualTo(expected);
    assertThat(child(MODULE, "-XX:MaxVectorSize=32")).isEqualTo(expected);
    assertThat(child(MODULE, "-XX:MaxVectorSize=16")).isEqualTo(expected);
  }

  private static String child(String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    Process process = new ProcessBuilder(command).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }

  /** Prints the twin in use, and hashes of where some runs end. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      // Set at once, so that the outcome does not hang on how soon the compiler gets to it.
      Twins.vector().ifPresent(Twins::use);
      System.out.print(Twins.current(1) instanceof ScalarKernels ? "scalar" : "vector");
      for (String id : List.of("lean", "recommended", "PS")) {
        for (String name : List.of("cutest/DIXMAANE", "cutest/GENROSE")) {
          Problem problem = Problems.get(name, 531);
          Result result =
              Solver.of(id).withMaxIterations(60).minimize(problem.objective(), problem.start());
          System.out.print(" " + Arrays.hashCode(result.x()) + "/" + result.valueEvaluations());
        }
      }
    }
  }
}
