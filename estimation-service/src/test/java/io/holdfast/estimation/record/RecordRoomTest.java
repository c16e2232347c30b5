package io.holdfast.estimation.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.contract.problem.ProblemException;
import io.holdfast.contract.series.Observation;
import io.holdfast.contract.series.SampleRecord;
import io.holdfast.core.model.Role;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class RecordRoomTest {
    private static final int BYTES = 1_000_000;

    private final RecordRoom room = new RecordRoom(10_500_000);

    @Test
    void aSeriesIsReadUpToTheRoomThatThereIsAndRefusedBeyondIt() {
        try (RecordRoom.Claim claim = room.claim(BYTES)) {
            claim.hold(megabytes(10));

            assertRefused(claim, megabytes(1), 422);
        }
    }

    @Test
    void aLongSeriesMakesOtherLongOnesWaitButNotAShortOne() {
        try (RecordRoom.Claim first = room.claim(BYTES);
                RecordRoom.Claim brief = room.claim(BYTES);
                RecordRoom.Claim second = room.claim(BYTES)) {
            first.hold(megabytes(10));
            brief.hold(megabytes(1));

            assertRefused(second, megabytes(5), 503);
        }
        try (RecordRoom.Claim later = room.claim(BYTES)) {
            assertThat(later.hold(megabytes(10))).isEqualTo(megabytes(10));
        }
    }

    @Test
    void exportsGiveWayOnceOthersHoldHalfTheRoom() {
        try (RecordRoom.Claim first = room.claimForExport();
                RecordRoom.Claim second = room.claimForExport();
                RecordRoom.Claim refit = room.claim(BYTES)) {
            // 80 bytes each, so 5.6 MB. Its later pages take the place of this one.
            first.cover(1, 70_000);
            first.cover(1, 70_000);

            assertThatThrownBy(() -> second.cover(1, 30_000)).hasMessageContaining("Other long series");
            assertThat(refit.hold(megabytes(4))).isEqualTo(megabytes(4));
        }
    }

    @Test
    void aClosedClaimTakesNoMore() {
        RecordRoom.Claim left = room.claimForExport();
        left.close();

        assertThatThrownBy(() -> left.cover(1, 1)).isInstanceOf(CancellationException.class);
    }

    private static void assertRefused(RecordRoom.Claim claim, StoredRecord record, int status) {
        assertThatThrownBy(() -> claim.hold(record))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problem().status()).isEqualTo(status));
    }

    private static StoredRecord megabytes(int count) {
        List<Observation> observations = Collections.nCopies(count, new Observation(1, null, null, null));
        return new StoredRecord(Position.START, new SampleRecord(Role.STRESS, "a", null, null, null, observations));
    }
}
