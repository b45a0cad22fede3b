package cglab.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Keeps a user's text as text in HTML, LaTeX, Markdown and spreadsheets. */
public final class Escape {
  private static final String NUMBER = "-?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";

  /** Leading apostrophes are part of the pattern, so that the guard can be undone exactly. */
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\t\\r\\n]| *+[-=+@\\t\\r\\n])");

  /** A dash, a number, or a start such as {@code -1.2 1}: none of them computes anything. */
  private static final Pattern INERT =
      Pattern.compile("-|-Infinity|" + NUMBER + "(?: (?!-)" + NUMBER + ")*+");

  private static final Map<Integer, String> LATEX = latexSymbols();
  private static final String COMBINING_MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private Escape() {}

  /** Text for an HTML or XML element or quoted attribute. */
  public static String html(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(c < ' ' && c != '\n' && c != '\t' ? ' ' : c);
      }
    }
    return out.toString();
  }

  /**
   * ASCII text that plain pdflatex sets as it reads, with no package. Greek letters, accents and
   * common signs become commands; a character with no command becomes its code, as in {@code
   * U+4E2D}.
   */
  public static String latex(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int c : Normalizer.normalize(line(text), Normalizer.Form.NFC).codePoints().toArray()) {
      String symbol = LATEX.get(c);
      if (symbol != null) {
        out.append(symbol);
      } else if (c >= 127) {
        out.append(accented(c));
      } else {
        boolean ligature =
            "-',".indexOf(c) >= 0 && out.length() > 0 && out.charAt(out.length() - 1) == c;
        out.append(ligature ? "{}" : "").append((char) c);
      }
    }
    return out.toString();
  }

  /** Text for one line of Markdown, such as a table cell. */
  public static String markdown(String text) {
    String line = line(text);
    StringBuilder out = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        default -> out.append("\\`*_[]|$~#".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return out.toString();
  }

  /** The text on one line: line breaks and other control characters become spaces. */
  public static String line(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** One CSV field: {@link #guardFormula guarded}, and quoted where it has to be. */
  public static String csv(String text) {
    String cell = guardFormula(text);
    boolean plain =
        cell.chars().noneMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ')
            && cell.equals(cell.strip());
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String guardFormula(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** The inverse of {@link #guardFormula}, for a field whose CSV quotes are already removed. */
  public static String unguardFormula(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean needsGuard(String text) {
    if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
      return false;
    }
    return FORMULA.matcher(text).lookingAt() && !INERT.matcher(text).matches();
  }

  private static String accented(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int mark = parts.length() == 2 ? COMBINING_MARKS.indexOf(parts.charAt(1)) : -1;
    if (mark >= 0 && parts.charAt(0) < 127 && Character.isLetter(parts.charAt(0))) {
      return "\\" + ACCENT_COMMANDS.charAt(mark) + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "{[U+%04X]}", c);
  }

  private static Map<Integer, String> latexSymbols() {
    Map<Integer, String> symbols = new HashMap<>();
    // Brackets and stars are braced because a preceding \\ would take them as its arguments.
    define(
        symbols,
        "%s",
        """
        #\\# $\\$ %\\% &\\& _\\_ {\\{ }\\} [{[} ]{]} *{*} \\\\textbackslash{} ~\\textasciitilde{}
        ^\\textasciicircum{} <\\textless{} >\\textgreater{} |\\textbar{} "\\texttt{\\char34} `\\`{}
        –{--} —{---} ‘{`} ’{'} “{``} ”{''} …\\dots{} ß\\ss{} ø\\o{} Ø\\O{} æ\\ae{} Æ\\AE{} œ\\oe{}
        ł\\l{} Ł\\L{} ı\\i{} †\\dag{} §\\S{} \u00a0~""");
    define(
        symbols,
        "\\ensuremath{%s}",
        """
        α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa
        λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi
        χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi
        Ψ\\Psi Ω\\Omega −- ±\\pm ×\\times ·\\cdot ≤\\leq ≥\\geq ≠\\neq ≈\\approx ∞\\infty ‖\\|
        ∇\\nabla ∂\\partial √\\surd →\\rightarrow ∈\\in °^\\circ ′' ✓\\surd ✗\\times ½1/2 ¼1/4 ¾3/4
        ᵀ^T ⁺^+ ⁻^- ₊_+ ₋_- ₖ_k ᵢ_i""");
    for (int digit = 0; digit < 10; digit++) {
      symbols.put('₀' + digit, "\\ensuremath{_" + digit + "}");
      symbols.put((int) "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), "\\ensuremath{^" + digit + "}");
    }
    return Map.copyOf(symbols);
  }

  /** Each word of the table is a character followed by its replacement. */
  private static void define(Map<Integer, String> symbols, String wrapper, String table) {
    for (String word : table.split("[ \n]", -1)) {
      symbols.put((int) word.charAt(0), wrapper.replace("%s", word.substring(1)));
    }
  }
}
