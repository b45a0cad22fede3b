package cglab.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cglab.Objective;
import cglab.Result;
import cglab.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/problems.md. */
class ManualTest {
  @Test
  void solvesAProblem() {
    Problem problem = Problems.get("cutest/DIXMAANE", 3000);
    Result result = Solver.recommended().minimize(problem.objective(), problem.start());
    double gap = result.value() - problem.minimum().orElseThrow();

    assertThat(gap).isBetween(0.0, 1e-6);
  }

  @Test
  void filtersAndPerturbsSuites() {
    Suite dixon = Suite.named("mdk").only("DIXMAAN*").maxN(1000);
    Suite moved = Suite.named("arm").perturbed(0.1, 7);

    assertThat(dixon.size()).isEqualTo(3);
    assertThat(moved).hasSize(186).allMatch(p -> p.startLabel().endsWith("perturbed 0.1 seed 7"));
  }

  @Test
  void makesASuite() {
    Objective quartic =
        (x, g) -> {
          g[0] = 4 * x[0] * x[0] * x[0] - 1;
          return x[0] * x[0] * x[0] * x[0] - x[0];
        };
    Suite mine =
        Suite.of(
            "mine",
            Problem.of("tilted-quartic", quartic, 2.0),
            Problems.get("ext-rosenbrock", 1000).withStart("18 -18"));

    Problem first = mine.problems().get(0);
    assertThat(Solver.recommended().minimize(first.objective(), first.start()).x())
        .containsExactly(new double[] {Math.cbrt(0.25)}, within(1e-6));
    assertThat(mine).hasToString("mine: 2 instances of 2 functions, n from 1 to 1000");
  }

  @Test
  void theSnippetsAreTheOnesAbove() throws IOException {
    List<String> snippets =
        Pattern.compile("```java(.*?)```")
            .matcher(withoutSpace("docs/problems.md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(withoutSpace("src/test/java/cglab/problems/ManualTest.java")).contains(snippets);
  }

  private static String withoutSpace(String file) throws IOException {
    return Files.readString(Path.of(file)).replaceAll("\\s", "");
  }
}
