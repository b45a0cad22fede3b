package cglab.problems;

import cglab.internal.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The catalogue of test problems. Ids ignore case, and those from CUTEst begin with {@code
 * cutest/}. Evaluations give the same bits on every machine.
 */
public final class Problems {
  private static final Map<String, Definition> CATALOGUE =
      Stream.of(
              Pairs.all(),
              Valleys.all(),
              Chains.all(),
              Exponentials.all(),
              Polynomials.all(),
              Quadratics.all(),
              Penalties.all(),
              Landscapes.all(),
              Planar.all(),
              Rosenbrocks.all(),
              Arrowheads.all(),
              DixonMaany.all(),
              Banded.all(),
              LargeEquations.all(),
              Waves.all(),
              Scattered.all(),
              LinearSystems.all(),
              Surfaces.all(),
              Matrices.all(),
              ExponentialFits.all(),
              CurveFits.all(),
              SmallEquations.all(),
              DennisSchnabel.all(),
              Miniatures.all(),
              Networks.all())
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableMap(entry -> key(entry.id()), entry -> entry));

  private Problems() {}

  /**
   * A problem with n variables, from its standard start.
   *
   * @throws IllegalArgumentException if the id is unknown, the function is not defined at this n,
   *     or n is above 100,000,000
   */
  public static Problem get(String id, int n) {
    return definition(id).instance(n);
  }

  /**
   * A problem at its default size: that of the {@code mdk} suite for CUTEst, and otherwise 100
   * unless the size is fixed.
   *
   * @throws IllegalArgumentException if the id is unknown
   */
  public static Problem get(String id) {
    Definition definition = definition(id);
    return definition.instance(definition.defaultN());
  }

  /** Every id in alphabetical order, with those from CUTEst last. */
  public static List<String> ids() {
    return CATALOGUE.values().stream()
        .map(Definition::id)
        .sorted(Comparator.comparing((String id) -> id.contains("/")).thenComparing(id -> id))
        .toList();
  }

  static Definition definition(String id) {
    Definition definition = CATALOGUE.get(key(id));
    if (definition == null) {
      throw Names.unknown("problem", id, ids());
    }
    return definition;
  }

  private static String key(String id) {
    return id.strip().toLowerCase(Locale.ROOT);
  }
}
