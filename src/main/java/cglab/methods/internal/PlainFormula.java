package cglab.methods.internal;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the catalogue's LaTeX into a line for a terminal, where gy stands for gᵀy. */
final class PlainFormula {
  private static final Pattern INNERMOST_FRACTION =
      Pattern.compile("\\\\frac\\{([^{}]*)}\\{([^{}]*)}");
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-z]+)");
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("alpha", "α"),
          Map.entry("beta", "β"),
          Map.entry("delta", "δ"),
          Map.entry("eta", "η"),
          Map.entry("theta", "θ"),
          Map.entry("lambda", "λ"),
          Map.entry("sigma", "σ"),
          Map.entry("tau", "τ"),
          Map.entry("psi", "ψ"),
          Map.entry("le", "≤"),
          Map.entry("ge", "≥"),
          Map.entry("max", "max"),
          Map.entry("min", "min"),
          Map.entry("left", ""),
          Map.entry("right", ""));

  private PlainFormula() {}

  static String of(String latex) {
    String text =
        latex
            .replaceAll("\\\\lVert (\\w)\\\\rVert\\^2", "$1$1")
            .replaceAll("\\\\lVert |\\\\rVert", "‖")
            .replaceAll("\\\\lvert |\\\\rvert", "|")
            .replace("^\\top (", "ᵀ(")
            .replace("^\\top ", "")
            .replaceAll("\\\\beta\\^\\{\\\\mathrm\\{([^}]*)}}", "$1")
            .replaceAll(" ?\\\\text\\{([^}]*)} ?", "$1")
            .replaceAll("\\\\mathrm\\{([^}]*)}", "$1")
            .replaceAll("\\((\\w+)\\)\\^2", "$1²")
            .replace("^2", "²")
            .replace("^{+}", "⁺")
            .replace("^{-}", "⁻")
            .replace(",\\quad", ";");
    for (Matcher m = INNERMOST_FRACTION.matcher(text); m.find(); m.reset(text)) {
      // A product needs brackets below the line, and only a sum needs them above it.
      boolean sum = m.group(1).replaceAll("‖[^‖]*‖|\\([^()]*\\)", "x").matches(".* [-+] .*");
      String above = sum ? "(" + m.group(1) + ")" : m.group(1);
      String below = m.group(2).contains(" ") ? "(" + m.group(2) + ")" : m.group(2);
      String fraction = above + "/" + below;
      boolean factorFollows = text.substring(m.end()).matches(" [^-+].*");
      text =
          text.substring(0, m.start())
              + (factorFollows ? "(" + fraction + ")" : fraction)
              + text.substring(m.end());
    }
    return COMMAND
        .matcher(text)
        .replaceAll(m -> Matcher.quoteReplacement(SYMBOLS.getOrDefault(m.group(1), m.group())));
  }
}
