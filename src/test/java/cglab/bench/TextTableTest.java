package cglab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cglab.internal.Escape;
import cglab.plot.Formula;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextTableTest {
  private static TextTable rules() {
    return TextTable.of("rule", "steps", "error")
        .row("FR", 412, 3.14159e-7)
        .row("HZ", 38, Double.NaN)
        .boldMin("steps");
  }

  @Test
  void eachFormatShowsTheSameTable() {
    assertThat(rules().toCsv()).isEqualTo("rule,steps,error\nFR,412,3.14159E-7\nHZ,38,\n");
    assertThat(rules())
        .hasToString("rule  steps     error\nFR      412  3.142e-7\nHZ       38         –");
    assertThat(rules().toMarkdown())
        .isEqualTo(
            """
            | rule | steps | error |
            |:---|---:|---:|
            | FR | 412 | 3.142e-7 |
            | HZ | **38** | – |
            """);
    assertThat(rules().toLatex())
        .isEqualTo(
            """
            % Needs \\usepackage{booktabs}
            \\begin{tabular}{lrr}
            \\toprule
            rule & steps & error \\\\
            \\midrule
            FR & $412$ & $3.142{\\times}10^{-7}$ \\\\
            HZ & $\\mathbf{38}$ & {--} \\\\
            \\bottomrule
            \\end{tabular}
            """);
    assertThat(rules().toHtml()).containsOnlyOnce("<b>").contains("<b>38</b>");
  }

  @Test
  void boldFollowsTheUnroundedNumbersAndSkipsGaps() {
    TextTable table = TextTable.of("a", "b", "c").row(1.001, 1.002, null).row(5, "F", 5);
    assertThat(table.format("a", "%.1f").boldRowMin("a", "b", "c").toMarkdown())
        .contains("| **1.0** | 1.002 | – |", "| **5.0** | F | **5** |");
    assertThat(table.number(0, "a")).isEqualTo(1.001);
    assertThat(table.text(0, "a")).isEqualTo("1.0");
  }

  @Test
  void textStaysText() {
    String name = "</script> & \"x_1\" \\ 50%";
    TextTable table = TextTable.of(name).row("=1+1").row("$a|b$").title(name).note(name + "\nx");
    assertThat(table.toHtml()).doesNotContain("</script>").contains("mathjax_ignore\">$a|b$<");
    assertThat(table.toMarkdown()).doesNotContain("</script>").contains("| \\$a\\|b\\$ |");
    assertThat(table.toLatex())
        .contains("\\& ", "x\\_1", "\\textbackslash{} 50\\% \\\\", "50\\% x");
    assertThat(table.toCsv()).startsWith("\"</script> & \"\"x_1\"\" \\ 50%\"\n'=1+1\n");
  }

  @Property(seed = "1", tries = 300)
  void anyTextReadsBackFromCsvAndNeverStartsAFormula(
      @ForAll
          @StringLength(min = 1, max = 6)
          @Chars({'=', '+', '-', '@', '\'', '"', ',', ' ', '1', 'a', '\t'})
          String text) {
    String line = TextTable.of("a", "b").row("x", text).toCsv().lines().toList().get(1);
    String cell = new CsvParser(new CsvParserSettings()).parseLine(line)[1];
    assertThat(cell).doesNotMatch("(?s)\\s*[=+@].*");
    assertThat(Escape.unguardFormula(cell)).isEqualTo(text);
  }

  @Test
  void aFormulaIsTypeset() {
    TextTable table = TextTable.of("β").row(Formula.of("|g| < 1"));
    assertThat(table.toLatex()).contains("$|g| < 1$", "\\beta");
    assertThat(table.toHtml()).contains("\\(|g| &lt; 1\\)");
    assertThat(table.toMarkdown()).contains("$\\vert g\\vert  < 1$");
  }

  @Test
  void aLongTableBreaksAcrossPagesAndIsCutOnlyInANotebook() {
    TextTable table = TextTable.of("k");
    for (int k = 0; k < 600; k++) {
      table.row(k);
    }
    assertThat(table.toLatex()).contains("\\begin{longtable}", "\\endhead", "$599$");
    assertThat(table.display().get("text/html"))
        .asString()
        .contains("500 of 600")
        .doesNotContain("599");
  }

  @Test
  void theExtensionChoosesTheFormat(@TempDir Path folder) throws IOException {
    assertThat(rules().save(folder.resolve("new/t.TEX"))).hasContent(rules().toLatex());
    assertThat(rules().save(folder.resolve("t.csv"))).hasContent(rules().toCsv());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rules().save(folder.resolve("t.doc")))
        .withMessageContaining(".md");
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rules().row(1, 2))
        .withMessageContaining("2 cells");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rules().boldMax("step"))
        .withMessageContaining("Nearest: steps");
    assertThatIllegalArgumentException().isThrownBy(() -> rules().format("steps", "%d"));
  }
}
