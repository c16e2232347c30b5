package io.holdfast.estimation.intake;

import io.opentelemetry.api.trace.Span;
import io.smallrye.reactive.messaging.kafka.KafkaRecord;

/** One message from its arrival to its acknowledgement, with the span that times that. */
record Delivery(KafkaRecord<String, Payload> message, Span span, Stretch stretch) {
    Payload payload() {
        return message.getPayload();
    }

    /** Lets Kafka's offset pass this message, once its stretch and those before it are acknowledged too. */
    void acknowledge() {
        span.end();
        stretch.oneDone();
    }
}
