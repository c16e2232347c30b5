package io.holdfast.contract.simulation;

import io.holdfast.contract.limit.Limits;
import io.holdfast.contract.problem.ProblemException;
import io.holdfast.contract.read.Definitions;
import io.holdfast.contract.series.Definition;
import io.holdfast.core.estimate.Method;
import io.holdfast.core.estimate.Settings;
import io.holdfast.core.model.ComponentSystem;
import io.holdfast.core.model.Family;
import io.holdfast.core.model.Parameters;
import io.holdfast.core.model.Scheme;
import io.holdfast.core.simulation.Scenario;
import io.holdfast.core.simulation.Study;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study: the paper's 16 cells, or one scenario.
 *
 * @param paper whether to run the paper's cells, in place of the fields from {@code family} to {@code prior}
 * @param strengthSamples by default the stress scheme's number of failures, as in the paper
 * @param prior compared with the reference prior; by default the paper's, whose means are the true parameters
 */
public record SimulationRequest(
        @Nullable Boolean paper,
        @Nullable String family,
        @Nullable Parameters parameters,
        @Nullable ComponentSystem system,
        @Nullable List<Integer> strengthScheme,
        @Nullable List<Integer> stressScheme,
        @Nullable Integer strengthSamples,
        Definition.@Nullable Priors prior,
        @Nullable Integer replications,
        @Nullable Long seed,
        @Nullable Double level,
        @Nullable List<Double> linex,
        @Nullable List<Method> methods) {
    private static final int DEFAULT_REPLICATIONS = 1000;

    /** The study, or a refusal that names the field. */
    public Study toStudy() {
        Settings settings = Definitions.checked(
                        new Definition(family, null, null, null, null, level, linex, null, null, methods))
                .toSettings();
        List<Scenario> scenarios = Boolean.TRUE.equals(paper) ? paperScenarios() : List.of(scenario(settings.family()));
        int count = Objects.requireNonNullElse(replications, DEFAULT_REPLICATIONS);
        return made("replications", () -> new Study(scenarios, settings, count, Objects.requireNonNullElse(seed, 1L)));
    }

    /** The study, if it is small enough for a service to run. */
    public Study toLimitedStudy() {
        Study study = toStudy();
        String remedy = "Ask for fewer, or run it with 'holdfast simulate', which has no such limit.";
        if (study.replications() > Limits.REPLICATIONS) {
            throw ProblemException.inField("replications", "The most is " + Limits.REPLICATIONS + ".", remedy);
        }
        long failures = study.replications()
                * study.scenarios().stream()
                        .mapToLong(SimulationRequest::failures)
                        .sum();
        if (failures > Limits.SIMULATED_FAILURES) {
            throw ProblemException.inField(
                    "replications",
                    "The study would simulate " + failures + " failures, and the most is " + Limits.SIMULATED_FAILURES
                            + ".",
                    remedy);
        }
        return study;
    }

    private List<Scenario> paperScenarios() {
        if (Stream.of(family, parameters, system, strengthScheme, stressScheme, strengthSamples, prior)
                .anyMatch(Objects::nonNull)) {
            throw ProblemException.inField(
                    "paper",
                    "The paper's study has its own family, parameters, systems, schemes and prior.",
                    "Leave those out.");
        }
        return Scenario.ofPaper();
    }

    private Scenario scenario(Family shared) {
        Parameters truth = required("parameters", parameters);
        Scheme strength = made("strengthScheme", () -> new Scheme(required("strengthScheme", strengthScheme)));
        Scheme stress = made("stressScheme", () -> new Scheme(required("stressScheme", stressScheme)));
        Scenario scenario = made(
                "strengthSamples",
                () -> new Scenario(
                        shared,
                        truth,
                        Objects.requireNonNullElse(system, new ComponentSystem(1, 1)),
                        strength,
                        Objects.requireNonNullElse(strengthSamples, stress.failures()),
                        stress,
                        prior == null ? Scenario.priorCentredOn(truth) : prior.toPrior()));
        if (failures(scenario) > Limits.OBSERVATIONS) {
            throw ProblemException.inField(
                    "strengthSamples",
                    "One test would have over " + Limits.OBSERVATIONS + " failures.",
                    "Simulate a smaller one.");
        }
        return scenario;
    }

    private static long failures(Scenario scenario) {
        return (long) scenario.strengthSamples() * scenario.strengthScheme().failures()
                + scenario.stressScheme().failures();
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw ProblemException.inField(field, "It is missing.", "Give it, or ask for the paper's study.");
        }
        return value;
    }

    /** The statistics hold the rule, and this gives it a place. */
    private static <T> T made(String field, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw ProblemException.inField(field, String.valueOf(e.getMessage()), "Correct it.");
        }
    }
}
