package cglab.bench;

import cglab.internal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One statement of a paper, with its published figures and the measured ones. Immutable.
 *
 * <p>Every figure is a share of the problems, from 0 to 1.
 */
public final class Claim {
  /** A figure for each method; {@code outOf} is 0 where they are printed as percentages. */
  record Figures(Map<String, Double> shares, int outOf) {
    static final Figures NONE = new Figures(Map.of(), 0);

    String text(List<String> methods) {
      if (shares.isEmpty()) {
        return "no figure";
      }
      return methods.stream()
              .map(method -> method + "\u00a0" + number(shares.getOrDefault(method, Double.NaN)))
              .collect(Collectors.joining(", "))
          + (outOf > 0 ? "\u00a0of\u00a0" + outOf : "\u00a0%");
    }

    private String number(double share) {
      String text = String.format(Locale.ROOT, "%.1f", share * (outOf > 0 ? outOf : 100));
      return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
  }

  /** How the measurement bears on the statement. */
  enum Verdict {
    HOLDS("holds"),
    NARROWLY_HOLDS("holds, within noise"),
    TIE("a tie"),
    NARROWLY_FAILS("does not hold, within noise"),
    FAILS("does not hold");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }
  }

  private final String id;
  private final String statement;
  private final List<String> methods;
  private final Figures published;
  private final Figures measured;
  private final Verdict verdict;

  Claim(
      String id,
      String statement,
      List<String> methods,
      Figures published,
      Figures measured,
      Verdict verdict) {
    this.id = id;
    this.statement = statement;
    this.methods = methods;
    this.published = published;
    this.measured = measured;
    this.verdict = verdict;
  }

  /** Its short name, such as {@code solved} or {@code iterations}. */
  public String id() {
    return id;
  }

  /** What is claimed, in our words. */
  public String statement() {
    return statement;
  }

  /** A method's share in the paper, or NaN if the paper gives none. */
  public double published(String method) {
    return published.shares().getOrDefault(known(method), Double.NaN);
  }

  /** A method's share as measured. */
  public double measured(String method) {
    return measured.shares().getOrDefault(known(method), Double.NaN);
  }

  /** Whether the measured figures bear the statement out. A tie does not bear out a lead. */
  public boolean holds() {
    return verdict == Verdict.HOLDS || verdict == Verdict.NARROWLY_HOLDS;
  }

  /**
   * The outcome in words. "Within noise" marks a lead or a deficit that a two-sided sign test at 5
   * %, with one vote for each function, cannot tell from none.
   */
  public String verdict() {
    return verdict.words;
  }

  Verdict outcome() {
    return verdict;
  }

  /** The statement, the two sets of figures and the verdict, as cells of a table. */
  List<Object> cells() {
    return List.of(statement, published.text(methods), measured.text(methods), verdict());
  }

  private String known(String method) {
    return methods.stream()
        .filter(method::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> Names.unknown("method", method, methods));
  }

  @Override
  public String toString() {
    return "%s: %s\n  paper     %s\n  measured  %s"
        .formatted(statement, verdict(), published.text(methods), measured.text(methods))
        .replace('\u00a0', ' ');
  }
}
