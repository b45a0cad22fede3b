package cglab.methods;

import static org.assertj.core.api.Assertions.assertThat;

import cglab.methods.internal.MethodText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "HS # β = gy/dy",
        "HZ # β = HS - 2 yy gd/dy²",
        "WYL # β = (gg - (‖g‖/‖p‖) gp)/pp",
        "ARM # β = -(m gg - |gp|)/(m pd); m = ‖d + g‖/‖d‖",
        "CLCS # β = median(LS, CD, (gy - gs)/dy)"
      })
  void plainFormulasKeepTheirBrackets(String id, String formula) {
    assertThat(MethodText.formula(Methods.get(id))).isEqualTo(formula);
  }

  @Test
  void noEntryLeaksMarkup() {
    for (Method method : Methods.all()) {
      assertThat(method.latex()).as("shorthand, or a bar in a table").doesNotContain("<", "[", "|");
      assertThat(MethodText.formula(method)).doesNotContain("\\", "{", "}");
    }
  }

  @Test
  void aNotebookShowsFormulaParametersSourceAndCaveat() {
    Method yt = Methods.get("YT(t=2)");
    assertThat(MethodText.display(yt).get("text/markdown").toString())
        .contains("$$" + yt.latex() + "$$", "t = 2", "Yabe and Takano (2004)", "‡");
    assertThat(Methods.all().stream().filter(m -> MethodText.marks(m).equals("†")).map(Method::id))
        .containsExactlyInAnyOrder("BA", "LSFR", "PRPBA", "HCG");
  }
}
