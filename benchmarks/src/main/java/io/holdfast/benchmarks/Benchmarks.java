package io.holdfast.benchmarks;

import io.holdfast.benchmarks.library.AgainstR;
import io.holdfast.benchmarks.library.PaperStudy;
import io.holdfast.benchmarks.pipeline.AlertStudy;
import io.holdfast.benchmarks.pipeline.PipelineBenchmark;
import io.holdfast.benchmarks.plan.PlanBenchmark;
import io.holdfast.benchmarks.startup.StartupBenchmark;
import java.util.List;

/** Runs the groups of measurements that are named, or all of them. */
public final class Benchmarks {
    private static final List<String> GROUPS = List.of(
            "library", "study", "plan", "startup", "bulk", "rate", "latency", "long", "workers", "page", "alerts");

    private Benchmarks() {}

    /** Prints each row as it is measured. */
    public static void main(String[] names) throws Exception {
        if (!GROUPS.containsAll(List.of(names))) {
            System.err.println("The groups are " + String.join(", ", GROUPS) + ".");
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + " on " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String group : names.length == 0 ? GROUPS : List.of(names)) {
            System.out.println("\n" + group);
            switch (group) {
                case "library" -> AgainstR.print();
                case "study" -> PaperStudy.print();
                case "plan" -> PlanBenchmark.main(new String[0]);
                case "startup" -> StartupBenchmark.main(new String[0]);
                case "alerts" -> AlertStudy.main(new String[0]);
                default -> PipelineBenchmark.measure(List.of(group), System.out::println);
            }
        }
    }
}
