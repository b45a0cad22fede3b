package cglab.internal;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void workPastTheHeapIsRefusedWithBothRemedies() {
    long tooMuch = Runtime.getRuntime().maxMemory() + 1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Limits.requireHeap(tooMuch, "Solving", "use a smaller n"))
        .withMessageContainingAll("Solving needs", "-Xmx", "use a smaller n");
    assertThatCode(() -> Limits.requireHeap(1, "Solving", "")).doesNotThrowAnyException();
  }
}
