package io.holdfast.e2e.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.holdfast.contract.series.SampleRecord;
import io.holdfast.contract.series.Snapshot;
import io.holdfast.core.model.Role;
import io.holdfast.e2e.SharedStack;
import io.holdfast.embedded.Stack;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random histories of a long series, through the real tables, each step held to a full refit. */
@ExtendWith(SharedStack.class)
@Tag("thorough")
class RunningSumsIT {
    private static final int STEPS = 45;
    private static final double TOLERANCE = 1e-6;
    private static final String FROM_SUMS = "holdfast_estimates_total{from=\"sums\"}";
    private static final String FROM_RECORDS = "holdfast_estimates_total{from=\"records\"}";

    private final Stack stack;
    private RandomGenerator random = new SplittableRandom(0);
    private double shape = 3;
    private int made;

    RunningSumsIT(Stack stack) {
        this.stack = stack;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|\"family\":\"weibull\"",
                "2|\"family\":\"weibull\",\"window\":{\"strength\":22,\"stress\":8}",
                "3|\"family\":\"ugr\",\"upperBound\":100000,\"window\":{\"stress\":3}"
            })
    void theRunningSumsAgreeWithARefitThroughAddsReplacementsRetractionsWindowsAndDrift(int seed, String model)
            throws Exception {
        random = new SplittableRandom(seed);
        Lab lab = new Lab(stack.client(), "sums-" + seed);
        lab.define("{" + model + ",\"systems\":[{\"s\":2,\"v\":3}]}");
        lab.after(lab.send(Stream.generate(this::fresh).limit(36).toArray(SampleRecord[]::new)));
        double fromSums = Lab.metric(stack.client(), FROM_SUMS);

        for (int step = 0; step < STEPS; step++) {
            Lab.assertRefits(lab.after(change(lab)), lab.expected(), TOLERANCE);
        }
        assertThat(Lab.metric(stack.client(), FROM_SUMS) - fromSums).isGreaterThan(STEPS * 0.75);

        // In a backlog the sums leap forward, and the revisions between are reached by going back.
        long revision = lab.json("").path("revision").asLong();
        for (Snapshot state : lab.burst(
                stack,
                Stream.generate(() -> random.nextBoolean() ? fresh() : replacement(lab))
                        .limit(8)
                        .toList())) {
            Lab.assertRefits(lab.json("/estimate?revision=" + ++revision), state, TOLERANCE);
        }

        double fromRecords = Lab.metric(stack.client(), FROM_RECORDS);
        for (int step = 0; step < 8; step++) {
            shape *= 0.9;
            SampleRecord[] drifted =
                    Stream.generate(() -> Lab.dated(fresh(), null)).limit(3).toArray(SampleRecord[]::new);
            Lab.assertRefits(lab.after(lab.send(drifted)), lab.expected(), TOLERANCE);
        }
        assertThat(Lab.metric(stack.client(), FROM_RECORDS))
                .as("drift forced a rebuild")
                .isGreaterThan(fromRecords);
    }

    @Test
    void aWildValueLeavesNoTraceOnceItIsRetracted() {
        Lab lab = new Lab(stack.client(), "sums-wild");
        lab.define("{\"family\":\"weibull\"}");
        JsonNode before =
                lab.after(lab.send(Stream.generate(this::fresh).limit(30).toArray(SampleRecord[]::new)));
        SampleRecord typo = Lab.draw(random, Role.STRENGTH, "typo", 1, 3, 1e9);

        Lab.assertRefits(lab.after(lab.send(typo)), lab.expected(), TOLERANCE);
        Lab.assertClose(lab.after(lab.retract(typo)).path("systems"), before.path("systems"), TOLERANCE, "systems");
    }

    private String change(Lab lab) {
        List<SampleRecord> records = lab.expected().records();
        return switch (random.nextInt(5)) {
            case 0 -> lab.retract(records.get(random.nextInt(records.size())));
            case 1, 2 -> lab.send(replacement(lab));
            case 3 -> lab.send(fresh(), replacement(lab), fresh());
            default -> lab.send(fresh());
        };
    }

    private SampleRecord fresh() {
        return record(made % 3 == 0 ? Role.STRESS : Role.STRENGTH, "lot" + made++);
    }

    private SampleRecord replacement(Lab lab) {
        List<SampleRecord> records = lab.expected().records();
        SampleRecord old = records.get(random.nextInt(records.size()));
        return record(old.role(), old.sample());
    }

    /** Few dates, so that many tie; some have none; and some tests are still running. */
    private SampleRecord record(Role role, String name) {
        SampleRecord drawn = Lab.draw(random, role, name, 200, shape, role == Role.STRENGTH ? 100 : 70);
        Instant date = random.nextInt(5) == 0 ? null : Instant.ofEpochSecond(1_700_000_000, random.nextInt(6));
        int seen = random.nextBoolean() ? 200 : 190;
        return new SampleRecord(
                role, name, 200L, date, null, drawn.observations().subList(0, seen));
    }

    @Test
    void recordsTooLargeToBeFetchedTogetherAreReadWhole() {
        RandomGenerator random = new SplittableRandom(5);
        Lab lab = new Lab(stack.client(), "large-records");
        lab.define(Lab.WEIBULL);
        // At nine bytes an observation, 3,640 is the last that fits in 32 KiB.
        lab.send(
                Lab.draw(random, Role.STRENGTH, "fits", 3_640, 3, 100),
                Lab.draw(random, Role.STRESS, "over", 3_641, 3, 70));
        String replaced = lab.send(Lab.draw(random, Role.STRESS, "over", 5_000, 3, 60));

        Lab.assertRefits(lab.after(replaced), lab.expected(), 1e-6);
        assertThat(lab.stored(""))
                .containsExactlyInAnyOrderElementsOf(lab.expected().records());
    }
}
