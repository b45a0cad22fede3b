package cglab.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds one catalogue entry. The rule's code comes last, and ends the entry. */
final class Entry {
  private static final Pattern PRODUCT = Pattern.compile("<([a-z])([a-z]?)>");
  private static final Pattern RULE = Pattern.compile("\\[([A-Z]+\\+?)]");

  /** What is said about a rule, whatever its parameters. */
  record Description(
      String id,
      List<String> aliases,
      String family,
      String latex,
      String citation,
      List<String> notes,
      Map<String, Double> defaults) {}

  /** The code of a rule with two parameters. */
  interface TwoParameters {
    Beta apply(double first, double second);
  }

  private final String family;
  private final String id;
  private final List<String> aliases;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Double> defaults = new LinkedHashMap<>();
  private String latex = "";
  private String citation = "";

  Entry(String family, String id, String... aliases) {
    this.family = family;
    this.id = id;
    this.aliases = List.of(aliases);
  }

  /** The right-hand side of β = …, then definitions of its symbols, in the shorthand below. */
  Entry formula(String beta, String... where) {
    return equation("\\beta = " + beta, where);
  }

  /** In LaTeX, with {@code <gy>} for gᵀy, {@code <g>} for ‖g‖ and {@code [HS]} for HS's β. */
  Entry equation(String equation, String... where) {
    String text = equation + (where.length == 0 ? "" : ",\\quad " + String.join(",\\quad ", where));
    text = PRODUCT.matcher(text).replaceAll(m -> product(m.group(1), m.group(2)));
    latex = RULE.matcher(text).replaceAll("\\\\beta^{\\\\mathrm{$1}}");
    return this;
  }

  private static String product(String u, String v) {
    String norm = "\\lVert " + u + "\\rVert";
    return Matcher.quoteReplacement(
        v.isEmpty() ? norm : v.equals(u) ? norm + "^2" : u + "^\\top " + v);
  }

  /** Authors and year, a colon, and where the rule was published. */
  Entry source(String citation) {
    this.citation = citation;
    return this;
  }

  Entry note(String note) {
    notes.add(note);
    return this;
  }

  Entry reconstructed() {
    return note("† The original paper was not available, so this formula is a reconstruction.");
  }

  Entry asPrintedByFaramarzi() {
    return note(
        "‡ The formula is as Faramarzi and Amini (2020) print it; any default parameters are ours.");
  }

  Entry parameter(String name, double value) {
    defaults.put(name, value);
    return this;
  }

  Method beta(Beta rule) {
    return twoTerm(values -> rule);
  }

  Method tunable(DoubleFunction<Beta> rule) {
    return twoTerm(values -> rule.apply(values[0]));
  }

  Method tunable(TwoParameters rule) {
    return twoTerm(values -> rule.apply(values[0], values[1]));
  }

  Method direction(DirectionRule rule) {
    return new Method(description(), defaults, values -> new Method.Code(rule, null));
  }

  private Method twoTerm(Function<double[], Beta> rule) {
    return new Method(
        description(),
        defaults,
        rule.andThen(beta -> new Method.Code(DirectionRule.of(beta), beta)));
  }

  private Description description() {
    return new Description(id, aliases, family, latex, citation, List.copyOf(notes), defaults);
  }
}
