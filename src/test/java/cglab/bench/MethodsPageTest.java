package cglab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cglab.Solver;
import cglab.methods.Beta;
import cglab.methods.Direction;
import cglab.methods.Hybrid;
import cglab.methods.Method;
import cglab.methods.Methods;
import cglab.methods.internal.MethodText;
import cglab.problems.Problem;
import cglab.problems.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps docs/methods.md true: its tables are generated, and its snippets are the code below. */
class MethodsPageTest {
  private static final Path PAGE = Path.of("docs/methods.md");
  private static final Path SOURCE = Path.of("src/test/java/cglab/bench/MethodsPageTest.java");

  @Test
  void generatedPartsAreFresh() throws IOException {
    Audit audit = Audit.of("mine", s -> (s.gy() - 0.5 * s.gs()) / s.dy());
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String fresh = fill(fill(page, "catalogue", catalogue()), "audit", audit.table().toMarkdown());
    if (Boolean.getBoolean("cglab.updateDocs")) {
      Files.writeString(PAGE, fresh);
    } else {
      assertThat(page)
          .as("run: mvn test -Dtest=MethodsPageTest -Dcglab.updateDocs=true")
          .isEqualTo(fresh);
    }
  }

  @Test
  void snippetsWork() {
    Solver mdk = Solver.of("MDK+");
    Method dl = Methods.get("Dai-Liao").with("t", 1);
    Solver yt = Solver.of("YT(psi=1;t=0.5)");

    Beta mine = s -> (s.gy() - 0.5 * s.gs()) / s.dy();
    Solver plain = Solver.of("mine", mine);
    Solver clipped = Solver.of("mine+", Beta.clip(mine));
    Hybrid hybrid = Hybrid.of(Methods.beta("PRP"), Methods.beta("DY"), Hybrid.secant());
    Solver threeTerm =
        Solver.threeTerm("TTPRP", s -> new Direction(1, s.gy() / s.pp(), -s.gd() / s.pp()));

    assertThat(dl.id()).isEqualTo("DL(t=1)");
    Problem problem = Problems.get("ext-rosenbrock", 2);
    for (Solver solver :
        List.of(mdk, Solver.of(dl), yt, plain, clipped, Solver.of("hybrid", hybrid), threeTerm)) {
      assertThat(solver.minimize(problem.objective(), problem.start()).x())
          .as(solver.id())
          .containsExactly(new double[] {1, 1}, within(1e-5));
    }
  }

  @Test
  void snippetsAreTheOnesThatRun() throws IOException {
    List<String> snippets =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(Files.readString(PAGE))
            .results()
            .map(block -> bare(block.group(1)))
            .toList();
    assertThat(bare(Files.readString(SOURCE))).contains(snippets);
  }

  private static String bare(String code) {
    return code.replaceAll("//.*|\\s+", "");
  }

  private static String catalogue() {
    StringBuilder out = new StringBuilder();
    for (String family : Methods.all().stream().map(Method::family).distinct().toList()) {
      List<Method> members = Methods.all().stream().filter(m -> m.family().equals(family)).toList();
      out.append("\n### ").append(Character.toUpperCase(family.charAt(0)));
      out.append(family.substring(1)).append(" rules\n\n").append(MethodText.table(members));
      String gap = "\n";
      for (Method m : members) {
        for (String note : m.notes()) {
          if (!note.startsWith("†") && !note.contains("Faramarzi and Amini")) {
            out.append(gap).append("- `").append(m.id()).append("`: ").append(note).append('\n');
            gap = "";
          }
        }
      }
    }
    return out.toString();
  }

  private static String fill(String page, String part, String content) {
    Matcher region =
        Pattern.compile("(?s)(<!-- begin " + part + " -->).*?(<!-- end " + part + " -->)")
            .matcher(page);
    assertThat(region.find()).as("markers of " + part).isTrue();
    return region.replaceFirst("$1\n\n" + Matcher.quoteReplacement(content.strip()) + "\n\n$2");
  }
}
