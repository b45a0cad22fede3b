package cglab.plot;

import cglab.plot.Series.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out looks to the series of one chart, in order. */
final class Looks {
  private final Set<Integer> taken = new HashSet<>();
  private final Map<String, Integer> styles = new HashMap<>();
  private final Map<String, Integer> regions = new HashMap<>();
  private final Map<String, Integer> guides = new HashMap<>();

  Looks(List<Series> all) {
    for (Series s : all) {
      if (s.style != Series.AUTOMATIC && !s.kind.isRegion() && !s.kind.isGuide()) {
        taken.add(s.style);
        styles.putIfAbsent(s.name, s.style);
      }
    }
  }

  Look next(Series s) {
    if (s.look != null) {
      return s.look;
    }
    Look look = s.style == Series.AUTOMATIC ? automatic(s) : Look.numbered(s.style);
    if (s.kind.isRegion()) {
      return s.style == Series.AUTOMATIC
          ? look
          : look.filled(Math.max(0.12, 0.33 * look.opacity()));
    }
    if (s.dashed) {
      return look.stroked(1.2, List.of(4, 4));
    }
    return switch (s.kind) {
      case INTERVALS -> look.stroked(look.width(), List.of());
      case PATH -> look.stroked(1.4, look.dashes()).sized(2.6);
      case POINTS -> s.x.length > 60 ? look.sized(2.1) : look.sized(3.8);
      default -> look;
    };
  }

  private Look automatic(Series s) {
    if (s.kind == Kind.CONTOURS) {
      return Look.plain(0xB4BAC2, 0.8);
    }
    if (s.kind.isRegion()) {
      Integer curve = s.name.isBlank() ? null : styles.get(s.name);
      return curve == null ? Look.region(number(regions, s)) : Look.numbered(curve).filled(0.18);
    }
    if (s.kind.isGuide()) {
      return s.name.isBlank() ? Look.plain(Look.FRAME, 1) : Look.guide(number(guides, s));
    }
    Integer style = s.name.isBlank() ? null : styles.get(s.name);
    if (style == null) {
      int free = 0;
      while (!taken.add(free)) {
        free++;
      }
      style = free;
      styles.put(s.name, style);
    }
    return Look.numbered(style);
  }

  private static int number(Map<String, Integer> numbers, Series s) {
    return numbers.computeIfAbsent(s.name, name -> numbers.size());
  }
}
