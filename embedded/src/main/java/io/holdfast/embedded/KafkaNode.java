package io.holdfast.embedded;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import kafka.server.BrokerServer;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.Server;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.message.RequestHeaderData;
import org.apache.kafka.common.security.auth.KafkaPrincipal;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.controller.ControllerRequestContext;
import org.apache.kafka.metadata.bootstrap.BootstrapMetadata;
import org.apache.kafka.metadata.properties.MetaPropertiesEnsemble;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.slf4j.LoggerFactory;
import scala.Tuple2;

/**
 * Kafka's controller and broker, started so that the broker takes its partitions once and never loses them.
 *
 * <p>Kafka loads its consumer groups whenever it takes their partition. If it loses and retakes the partition meanwhile,
 * the end of the first load is mistaken for that of the second, and the groups can hang for good (4.1.2 to 4.3.0).
 * {@link KafkaRaftServer} invites this after a kill: its broker starts as leader, until the dead one's session ends.
 * So the dead one is struck off first, and sessions never end.
 */
final class KafkaNode {
    private final int id;
    private final ControllerServer controller;
    private final BrokerServer broker;

    KafkaNode(KafkaConfig config) {
        Tuple2<MetaPropertiesEnsemble, BootstrapMetadata> storage =
                KafkaRaftServer.initializeLogDirs(config, LoggerFactory.getLogger(KafkaNode.class), "");
        String cluster = storage._1().clusterId().orElseThrow();
        SharedServer shared = new SharedServer(
                config,
                storage._1(),
                Time.SYSTEM,
                Server.initializeMetrics(config, Time.SYSTEM, cluster),
                CompletableFuture.completedFuture(
                        QuorumConfig.parseVoterConnections(config.quorumConfig().voters())),
                List.of(),
                new StandardFaultHandlerFactory(),
                ServerSocketFactory.INSTANCE);
        id = config.nodeId();
        broker = new BrokerServer(shared);
        controller = new ControllerServer(shared, KafkaRaftServer.configSchema(), storage._2());
    }

    /** Returns once the broker serves. */
    void start() throws InterruptedException {
        controller.startup();
        strikeOffKilledBroker();
        broker.startup();
    }

    /** The broker goes first, since it hands its partitions back to the controller. */
    void stop() {
        broker.shutdown();
        controller.shutdown();
    }

    void awaitStop() {
        broker.awaitShutdown();
        controller.awaitShutdown();
    }

    private void strikeOffKilledBroker() throws InterruptedException {
        // The first image comes only when all of the metadata has been read.
        await(() -> controller.controller().isActive()
                && !controller.metadataCache().currentImage().isEmpty());
        if (controller.metadataCache().hasAliveBroker(id)) {
            ControllerRequestContext request = new ControllerRequestContext(
                    new RequestHeaderData(), KafkaPrincipal.ANONYMOUS, OptionalLong.empty());
            controller.controller().unregisterBroker(request, id).join();
            await(() -> !controller.metadataCache().hasAliveBroker(id));
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }
}
