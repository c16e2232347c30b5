package io.holdfast.estimation.intake;

import io.holdfast.estimation.background.Loop;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.health.HealthReport;
import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.logging.Logger;

/**
 * Ends the process if the connector gives up on the submissions, so that it is started again. The connector retries
 * only its polls: after any other failure it reads no more, and not every supervisor acts on liveness.
 */
@Singleton
final class ChannelWatch {
    private static final Logger LOG = Logger.getLogger(ChannelWatch.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final HealthCenter health;
    private final Loop loop = new Loop("channel-watch", this::step);

    ChannelWatch(HealthCenter health) {
        this.health = health;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop(Duration.ZERO);
    }

    private void step() throws InterruptedException {
        Thread.sleep(INTERVAL.toMillis());
        for (HealthReport.ChannelInfo channel : health.getLiveness().getChannels()) {
            if (!channel.isOk()) {
                LOG.errorf("Stopping, since the channel %s has failed: %s", channel.getChannel(), channel.getMessage());
                Quarkus.asyncExit(1);
                loop.stop(Duration.ZERO);
            }
        }
    }
}
