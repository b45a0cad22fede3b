package cglab;

import cglab.linesearch.LineSearch;
import cglab.methods.Methods;
import java.util.List;

/** The solvers that are more than a rule with the default parts. */
final class Presets {
  private Presets() {}

  static List<Settings> all() {
    return List.of(recommended(), lean(), hagerZhang());
  }

  static Settings recommended() {
    return Settings.of("recommended", Rule.of(Methods.get("HZ+")));
  }

  static Settings lean() {
    return Settings.of("lean", Rule.of(Methods.get("DK+")));
  }

  static Settings hagerZhang() {
    return Settings.of("HZ-2006", Rule.of(Methods.get("HZ+")))
        .with(s -> s.lineSearch = LineSearch.approximateWolfe());
  }
}
