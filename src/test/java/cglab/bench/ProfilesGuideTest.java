package cglab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import cglab.Solver;
import cglab.problems.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the snippets of docs/profiles.md, and checks that the guide still shows this code. */
class ProfilesGuideTest {
  @TempDir Path folder;

  @Test
  void threeLinesGiveAFigureAndATable() throws IOException {
    Results results =
        Benchmark.of(Suite.named("arm").maxN(2)).solvers(Solver.of("HZ"), Solver.of("FR")).run();
    results.profile(Metric.COST).withTitle("").save(folder.resolve("profile.pdf"));
    Summary summary = results.summary(Metric.COST).against("HZ");
    summary.save(folder.resolve("summary.tex"));
    boolean clearLead = summary.low("FR") > 1;

    assertThat(Files.readAllBytes(folder.resolve("profile.pdf"))).startsWith('%', 'P', 'D', 'F');
    assertThat(folder.resolve("summary.tex")).content().contains("\nHZ & ", "\nFR & ");
    assertThat(clearLead).isEqualTo(results.compare(Metric.COST, "HZ", "FR").high() < 1);
  }

  @Test
  void yourOwnTable() throws IOException {
    TextTable table = TextTable.of("rule", "iterations", "error");
    table.row("FR", 412, 3.1e-7);
    table.row("HZ", 38, 8.2e-9);
    table
        .title("Two rules")
        .format("error", "%.1e")
        .boldMin("iterations")
        .save(folder.resolve("rules.md"));

    assertThat(folder.resolve("rules.md")).content().contains("| HZ | **38** | 8.2e-09 |");
  }

  @Test
  void theGuideShowsThisCode() throws IOException {
    String tested =
        Files.readString(Path.of("src/test/java/cglab/bench/ProfilesGuideTest.java"))
            .replaceAll("folder\\.resolve\\((\"[^\"]*\")\\)", "$1")
            .replaceAll("\\s", "");
    List<String> snippets =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(Files.readString(Path.of("docs/profiles.md")))
            .results()
            .map(match -> match.group(1).replaceAll("\\s", ""))
            .toList();
    assertThat(snippets).isNotEmpty().allMatch(tested::contains);
  }
}
