package io.holdfast.embedded;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Kafka, as one process that is both broker and controller. */
final class Broker implements Program {
    private final Path libraries;
    private final DataFolder folder;
    private final Launch launch;
    private final int port;
    private final int controllerPort = Machine.freePort();

    Broker(Installation installation, DataFolder folder, Launch launch, int port) throws IOException {
        this.libraries = installation.kafkaLibraries();
        this.folder = folder;
        this.launch = launch;
        this.port = port;
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        DataFolder.makePrivate(Files.createDirectories(folder.kafka()));
        Files.deleteIfExists(readyFile());
        return JavaCommand.of(
                Kind.BROKER,
                folder,
                launch,
                List.of(
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        // A few lines for each rebalance, which alone can tell why workers have no partitions.
                        "-Dorg.slf4j.simpleLogger.log.org.apache.kafka.coordinator=info",
                        "-Dorg.slf4j.simpleLogger.showDateTime=true",
                        "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss,SSS",
                        "-cp",
                        Installation.ownCode() + File.pathSeparator + libraries + File.separator + "*",
                        // By name, since Kafka's classes are not on this process's class path.
                        Broker.class.getPackageName() + ".BrokerMain",
                        folder.kafka().toString(),
                        Machine.LOOPBACK + ":" + port,
                        Machine.LOOPBACK + ":" + controllerPort,
                        readyFile().toString()));
    }

    @Override
    public boolean isReady(ProcessHandle process) {
        return Files.exists(readyFile());
    }

    private Path readyFile() {
        return folder.run().resolve("kafka.ready");
    }
}
