package io.holdfast.estimation.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StretchTest {
    @Test
    void theLastMessageIsAcknowledgedOnceAndOnlyWhenAllAreDone() {
        AtomicInteger acknowledged = new AtomicInteger();
        Stretch stretch =
                new Stretch(KafkaRecord.of("a", new Payload(new byte[0])).withAck(() -> {
                    acknowledged.incrementAndGet();
                    return CompletableFuture.completedFuture(null);
                }));
        stretch.join().join().join();

        stretch.oneDone();
        stretch.oneDone();
        assertThat(acknowledged).hasValue(0);
        stretch.oneDone();
        assertThat(acknowledged).hasValue(1);
    }
}
