package cglab;

/** Ends a run from wherever its end is found out, which may be deep inside a search. */
final class Ending extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final String advice;

  Ending(Status status, String advice) {
    super(advice, null, false, false);
    this.status = status;
    this.advice = advice;
  }

  Status status() {
    return status;
  }

  String advice() {
    return advice;
  }
}
