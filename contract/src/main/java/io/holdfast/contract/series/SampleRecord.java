package io.holdfast.contract.series;

import io.holdfast.core.model.Role;
import io.holdfast.core.model.Sample;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sample's results so far, named by role and sample. Sending it again replaces it. Observations are held in
 * ascending order, so that two records are equal whenever they say the same.
 *
 * @param units how many were put on test; those not accounted for are still running
 * @param version a record with a lower version than the stored one is ignored
 */
public record SampleRecord(
        Role role,
        String sample,
        @Nullable Long units,
        @Nullable Instant testedAt,
        @Nullable Long version,
        List<Observation> observations) {
    private static final Comparator<Observation> ASCENDING = Comparator.comparingDouble(Observation::value)
            .thenComparingLong(observation -> -observation.failedUnits())
            .thenComparingLong(Observation::censoredUnits);

    /** Sorts the observations. */
    public SampleRecord {
        observations = observations.stream().sorted(ASCENDING).toList();
    }

    /** Whether this is to be ignored beside a stored record of its name that has the given version. */
    public boolean isOlderThan(@Nullable Long storedVersion) {
        return version != null && storedVersion != null && version < storedVersion;
    }

    /** The results as the statistics take them, with running units censored at the largest value. */
    public Sample toSample() {
        Sample.Builder builder = Sample.builder();
        for (Observation observation : observations) {
            builder.failed(observation.value(), observation.failedUnits());
            builder.censored(observation.value(), observation.censoredUnits());
        }
        if (units != null) {
            builder.unitsOnTest(units);
        }
        return builder.build();
    }
}
