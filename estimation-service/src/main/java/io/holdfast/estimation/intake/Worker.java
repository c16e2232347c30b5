package io.holdfast.estimation.intake;

import io.holdfast.contract.event.Submission;
import io.holdfast.estimation.apply.Applied;
import io.holdfast.estimation.apply.Ledger;
import io.holdfast.estimation.background.Loop;
import io.holdfast.estimation.database.Outage;
import io.holdfast.estimation.monitor.Scheduler;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Applies the backlog in batches, and hands each series on to be estimated.
 *
 * <p>Of each series, the latest message stays unacknowledged until its estimate is committed. So if this worker dies,
 * Kafka delivers that message to another, which finds it applied and carries on with the estimate.
 */
@Singleton
final class Worker {
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(5);
    private static final Duration LONGEST_GATHERING = Duration.ofMillis(50);

    private record Read(Delivery delivery, Submission submission) {}

    private record Unread(Delivery delivery, String reason) {}

    private final Backlog backlog;
    private final Ledger ledger;
    private final Scheduler scheduler;
    private final DeadLetters deadLetters;
    private final boolean estimateOnArrival;
    private final Counter applied;
    private final Counter duplicates;
    private final Loop loop = new Loop("submission-worker", this::step);

    /** The batch in hand. It outlives a failed step, since skipping it would break the order of its series. */
    private List<Delivery> batch = List.of();

    Worker(
            Backlog backlog,
            Ledger ledger,
            Scheduler scheduler,
            DeadLetters deadLetters,
            @ConfigProperty(name = "holdfast.estimation.on-arrival") boolean estimateOnArrival,
            MeterRegistry meters) {
        this.backlog = backlog;
        this.ledger = ledger;
        this.scheduler = scheduler;
        this.deadLetters = deadLetters;
        this.estimateOnArrival = estimateOnArrival;
        this.applied = meters.counter("holdfast.submissions.applied");
        this.duplicates = meters.counter("holdfast.submissions.duplicate");
    }

    void start(@Observes StartupEvent event) {
        scheduler.start();
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        loop.stop(SHUTDOWN_PATIENCE);
        scheduler.stop(SHUTDOWN_PATIENCE);
    }

    private void step() throws InterruptedException {
        batch = batch.isEmpty() ? backlog.take() : batch;
        List<Read> readable = new ArrayList<>();
        List<Unread> unreadable = new ArrayList<>();
        for (Delivery delivery : batch) {
            if (!delivery.payload().isReleased()) {
                try {
                    readable.add(new Read(delivery, SubmissionReader.read(delivery.payload())));
                } catch (IllegalArgumentException e) {
                    unreadable.add(new Unread(delivery, "The message cannot be read: " + e.getMessage()));
                }
            }
        }
        if (!readable.isEmpty()) {
            apply(readable);
        }
        // Last, so that no message is acknowledged while an earlier one is yet to be applied.
        for (Unread message : unreadable) {
            deadLetters.setAside(message.delivery(), message.reason());
        }
        int size = batch.size();
        batch = List.of();
        if (!backlog.isFull()) {
            Loop.gather(size, LONGEST_GATHERING);
        }
    }

    /** If PostgreSQL refuses the data, halves the batch until the message at fault stands alone. */
    private void apply(List<Read> messages) throws InterruptedException {
        List<Submission> submissions = messages.stream().map(Read::submission).toList();
        List<Applied> results;
        try {
            results = Outage.waitOut(() -> ledger.apply(submissions));
        } catch (RuntimeException refusal) {
            if (!Outage.refusesData(refusal)) {
                throw refusal;
            } else if (messages.size() == 1) {
                deadLetters.setAside(messages.get(0).delivery(), "PostgreSQL refused it: " + refusal.getMessage());
            } else {
                apply(messages.subList(0, messages.size() / 2));
                apply(messages.subList(messages.size() / 2, messages.size()));
            }
            return;
        }
        for (int i = 0; i < results.size(); i++) {
            handOn(messages.get(i), results.get(i));
        }
    }

    private void handOn(Read message, Applied result) throws InterruptedException {
        Delivery delivery = message.delivery();
        delivery.payload().release();
        delivery.span().addEvent(result.duplicate() ? "already applied" : "applied");
        (result.duplicate() ? duplicates : applied).increment();
        if (estimateOnArrival && result.revision() > 0) {
            scheduler.request(result, message.submission().acceptedAt(), delivery::acknowledge);
        } else {
            delivery.acknowledge();
        }
    }
}
