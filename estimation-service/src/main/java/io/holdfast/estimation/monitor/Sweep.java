package io.holdfast.estimation.monitor;

import io.holdfast.estimation.background.Loop;
import io.holdfast.estimation.series.Revisions;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Lets an idle worker pick up series that are behind: those that wait at a busier worker, and those with no message to
 * remind anyone, after an estimate failed, a restore, or a spell with estimation off. Whoever commits a series first
 * wins, and the other passes over it.
 */
@Singleton
final class Sweep {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration INTERVAL = Duration.ofSeconds(15);
    private static final Duration OVERDUE = Duration.ofSeconds(2);

    /** Few, since the worker's own slow series queue behind them. */
    private static final int SERIES_AT_ONCE = 100;

    private final Standings standings;
    private final Scheduler scheduler;
    private final boolean enabled;
    private final Loop loop = new Loop("estimate-sweep", this::step);

    Sweep(
            Standings standings,
            Scheduler scheduler,
            @ConfigProperty(name = "holdfast.estimation.on-arrival") boolean enabled) {
        this.standings = standings;
        this.scheduler = scheduler;
        this.enabled = enabled;
    }

    void start(@Observes StartupEvent event) {
        if (enabled) {
            loop.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop(Duration.ZERO);
    }

    private void step() throws InterruptedException {
        awaitOccasion();
        // A series that cannot be estimated stays behind, so each is tried once.
        Set<Long> tried = new HashSet<>();
        boolean more = true;
        while (more) {
            List<Revisions.Head> overdue = standings.overdue(OVERDUE, SERIES_AT_ONCE);
            int before = tried.size();
            for (Revisions.Head series : overdue) {
                if (tried.add(series.id())) {
                    scheduler.adopt(series);
                }
            }
            awaitIdle();
            more = overdue.size() == SERIES_AT_ONCE && tried.size() > before;
        }
    }

    /** Waits out the interval, or less if a backlog of this worker's ends: the others are then likely to have one. */
    private void awaitOccasion() throws InterruptedException {
        long start = System.nanoTime();
        Duration busy;
        do {
            Thread.sleep(TICK.toMillis());
            busy = awaitIdle();
        } while (busy.compareTo(OVERDUE) < 0 && System.nanoTime() - start < INTERVAL.toNanos());
    }

    /** Says how long that took. */
    private Duration awaitIdle() throws InterruptedException {
        long start = System.nanoTime();
        while (!scheduler.isIdle()) {
            Thread.sleep(TICK.toMillis());
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
