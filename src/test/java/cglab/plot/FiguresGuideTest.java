package cglab.plot;

import static org.assertj.core.api.Assertions.assertThat;

import cglab.Objective;
import cglab.Solver;
import cglab.bench.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the snippets of docs/figures.md. */
class FiguresGuideTest {
  @Test
  void chart(@TempDir Path folder) throws IOException {
    Chart chart =
        Chart.of("Error bounds for κ = 100")
            .xAxis("iteration k")
            .yAxis("relative error", Scale.LOG10)
            .function("steepest descent", k -> Math.pow(99.0 / 101, k), 0, 80)
            .function("linear CG", k -> 2 * Math.pow(9.0 / 11, k), 0, 80)
            .horizontal("target", 1e-6);
    chart.save(folder.resolve("bounds.pdf"));
    assertThat(folder.resolve("bounds.pdf")).isNotEmptyFile();
    assertThat(chart.names()).containsExactly("steepest descent", "linear CG", "target");
  }

  @Test
  void traces() {
    Objective f =
        (x, g) -> {
          g[0] = x[0];
          g[1] = 10 * x[1];
          return (x[0] * x[0] + 10 * x[1] * x[1]) / 2;
        };
    Traces traces = Traces.run(f, new double[] {10, 1}, Solver.of("FR"), Solver.of("PRP+"));
    Chart paths = traces.paths(f).withTitle("Two rules in a valley");
    assertThat(paths.names()).containsExactly("FR", "PRP+");
  }

  @Test
  void pictures() {
    double[] levels = new double[64 * 64];
    Arrays.setAll(levels, i -> 4 * (i % 64));
    Picture ramp = Picture.of(levels, 64, 64);
    Picture both =
        Picture.row(ramp.withCaption("original"), ramp.shrunkTo(32).withCaption("half size"));
    assertThat(both.width()).isGreaterThan(2 * ramp.width());
  }

  @Test
  void everySnippetIsHere() throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/cglab/plot/FiguresGuideTest.java"))
            .replaceAll("\\s", "");
    String guide = Files.readString(Path.of("docs/figures.md"));
    assertThat(Pattern.compile("(?s)```java(.*?)```").matcher(guide).results())
        .isNotEmpty()
        .allSatisfy(snippet -> assertThat(source).contains(snippet.group(1).replaceAll("\\s", "")));
  }
}
