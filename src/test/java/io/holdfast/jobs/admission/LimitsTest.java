package io.holdfast.jobs.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class LimitsTest {
  private static final long GIGABYTE = 1 << 30;

  @ParameterizedTest
  @CsvSource({"1, 1000000", "6, 10000000"})
  void theDefaultsLetInACountrysAddresses(int gigabytes, long points) {
    Limits limits = limits(Map.of(), gigabytes * GIGABYTE);
    assertThatCode(() -> limits.checkBody(100 * points)).doesNotThrowAnyException();
    assertThat(limits.forSynchronous().points().value()).isGreaterThanOrEqualTo(points);
    assertThat(limits.forSynchronous().resultCells().value()).isGreaterThanOrEqualTo(10 * points);
    assertThat(limits.memory().value()).isLessThan(gigabytes * GIGABYTE);
  }

  @Test
  void aShorterLimitForJobsAlsoHoldsForSynchronousCalls() {
    Limits limits = limits(Map.of("holdfast.limits.time-limit", "45"), GIGABYTE);
    assertThat(limits.forSynchronous().timeLimit().value()).isEqualTo(45);
  }

  @Test
  void aLimitThatLetsNothingInIsRefusedByName() {
    assertThatThrownBy(() -> limits(Map.of("holdfast.limits.matrix-cells", "0"), GIGABYTE))
        .hasMessageContaining("holdfast.limits.matrix-cells");
  }

  private static Limits limits(Map<String, String> settings, long heap) {
    var binder = new Binder(new MapConfigurationPropertySource(settings));
    return new Limits(binder.bindOrCreate("holdfast.limits", LimitSettings.class), heap);
  }
}
