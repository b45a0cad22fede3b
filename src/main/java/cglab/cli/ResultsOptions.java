package cglab.cli;

import cglab.bench.Results;
import cglab.bench.ResultsReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which results to read, and which part of them to compare. */
final class ResultsOptions {
  enum DecimalMark {
    POINT,
    COMMA
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Results in long or wide form (CSV or .xlsx), or perprof-py files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "ID",
      description = "Compare these solvers alone, in this order.")
  private List<String> solvers = new ArrayList<>();

  @Option(names = "--min-n", paramLabel = "N", description = "Leave out smaller problems.")
  private int minN;

  @Option(names = "--max-n", paramLabel = "N", description = "Leave out larger problems.")
  private int maxN = Integer.MAX_VALUE;

  @Option(
      names = "--tie-tolerance",
      paramLabel = "TOL",
      description = "Count costs up to 1 + TOL times the best as ties (default: 0).")
  private double tieTolerance;

  @Option(
      names = "--same-minima",
      description = "Leave out problems on which solvers reached different minima.")
  private boolean sameMinima;

  @Option(
      names = "--minima-tolerance",
      paramLabel = "TOL",
      description = "As --same-minima, with f equal to within TOL max(1, |f|) (default: 1e-3).")
  private @Nullable Double minimaTolerance;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250.")
  private @Nullable Charset encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx file.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where a file leaves it in doubt.")
  private @Nullable DecimalMark decimal;

  List<Path> files() {
    return files;
  }

  Results load() throws IOException {
    Results results = reader().read(files.toArray(Path[]::new)).withTieTolerance(tieTolerance);
    if (!solvers.isEmpty()) {
      results = results.only(solvers.toArray(String[]::new));
    }
    if (minN != 0 || maxN != Integer.MAX_VALUE) {
      if (results.runs().stream().anyMatch(run -> run.n() == 0)) {
        throw new IllegalArgumentException("--min-n and --max-n need an n for every run.");
      }
      results = results.filter(run -> minN <= run.n() && run.n() <= maxN);
      if (results.runs().isEmpty()) {
        throw new IllegalArgumentException("No problem has n from " + minN + " to " + maxN + ".");
      }
    }
    if (minimaTolerance != null) {
      return results.sameMinima(minimaTolerance);
    }
    return sameMinima ? results.sameMinima() : results;
  }

  private ResultsReader reader() {
    ResultsReader reader = ResultsReader.standard();
    reader = encoding == null ? reader : reader.withEncoding(encoding);
    reader = sheet == null ? reader : reader.withSheet(sheet);
    return decimal == null
        ? reader
        : reader.withDecimalMark(decimal == DecimalMark.COMMA ? ',' : '.');
  }
}
