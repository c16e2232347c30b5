package io.holdfast.estimation.monitor;

import io.holdfast.estimation.alert.Alert;
import io.holdfast.estimation.alert.AlertLog;
import io.holdfast.estimation.alert.Outbox;
import io.holdfast.estimation.background.Loop;
import io.holdfast.estimation.database.Announcements;
import io.holdfast.estimation.database.Outage;
import io.holdfast.estimation.estimate.Estimates;
import io.holdfast.estimation.estimate.StoredEstimate;
import io.holdfast.estimation.series.Headline;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** Commits finished estimates in batches, each with its standing, alerts and events. */
@Singleton
final class Recorder {
    private static final int BATCH = 200;
    private static final Duration LONGEST_GATHERING = Duration.ofMillis(150);

    private record Waiting(Advance advance, Consumer<Boolean> whenDone, Consumer<Throwable> whenFailed) {}

    private final Estimates estimates;
    private final Standings standings;
    private final Feed feed;
    private final AlertLog alerts;
    private final Outbox outbox;
    private final Announcements announcements;
    private final BlockingQueue<Waiting> queue = new LinkedBlockingQueue<>(BATCH);
    final Loop loop = new Loop("estimate-recorder", this::step);

    /** While many are, it pays to wait for a batch, however slowly their estimates come. */
    private volatile int seriesBehind;

    Recorder(
            Estimates estimates,
            Standings standings,
            Feed feed,
            AlertLog alerts,
            Outbox outbox,
            Announcements announcements) {
        this.estimates = estimates;
        this.standings = standings;
        this.feed = feed;
        this.alerts = alerts;
        this.outbox = outbox;
        this.announcements = announcements;
    }

    /** Queues a move, at most one a series. {@code whenDone} gets false if the standing had moved meanwhile. */
    void add(Advance advance, int seriesBehind, Consumer<Boolean> whenDone, Consumer<Throwable> whenFailed)
            throws InterruptedException {
        this.seriesBehind = seriesBehind;
        queue.put(new Waiting(advance, whenDone, whenFailed));
    }

    private void step() throws InterruptedException {
        List<Waiting> batch = new ArrayList<>(List.of(queue.take()));
        queue.drainTo(batch);
        List<Advance> advances = batch.stream().map(Waiting::advance).toList();
        Set<Long> moved;
        try {
            moved = Outage.waitOut(() -> commit(advances));
        } catch (RuntimeException | OutOfMemoryError e) {
            batch.forEach(each -> each.whenFailed().accept(e));
            return;
        }
        for (Waiting each : batch) {
            each.whenDone().accept(moved.contains(each.advance().seriesId()));
        }
        if (batch.size() < BATCH) {
            Loop.gather(Math.max(batch.size(), seriesBehind), LONGEST_GATHERING);
        }
    }

    private Set<Long> commit(List<Advance> advances) {
        List<Alert> raised = new ArrayList<>();
        Set<Long> moved = QuarkusTransaction.requiringNew().call(() -> write(advances, raised));
        if (!raised.isEmpty()) {
            outbox.wake();
        }
        return moved;
    }

    private Set<Long> write(List<Advance> computed, List<Alert> raised) {
        Map<Long, StoredEstimate> earlier =
                estimates.keep(computed.stream().map(Advance::estimate).toList(), true);
        List<Advance> advances = computed.stream()
                .map(advance -> Optional.ofNullable(earlier.get(advance.seriesId()))
                        .map(advance::judgedOn)
                        .orElse(advance))
                .toList();
        announcements.announce(
                advances.stream().map(advance -> advance.to().series()).toList());

        Feed.Turn turn = feed.takeTurn();
        Set<Long> moved = standings.move(advances);
        for (Advance advance : advances) {
            if (moved.contains(advance.seriesId())) {
                Headline headline = advance.headline();
                turn.add(headline.series(), "headline", headline);
                for (Alert alert : advance.from().judgement.alertsOn(headline, turn::nextAlert)) {
                    alerts.add(alert);
                    turn.add(alert.series(), "alert", alert);
                    raised.add(alert);
                }
            }
        }
        turn.write();
        return moved;
    }
}
