package io.holdfast.core.estimate;

import io.holdfast.core.internal.likelihood.ExactSums;
import io.holdfast.core.internal.numerics.NoSolution;
import io.holdfast.core.model.Marginal;
import io.holdfast.core.model.Role;
import io.holdfast.core.model.Support;
import io.holdfast.core.model.TestData;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;

/**
 * Estimates Ψ(s, v) from test results.
 *
 * <pre>{@code
 * Estimate estimate = Estimator.estimate(data, Settings.defaults().withGoals(List.of(Goal.of(3, 5))));
 * }</pre>
 */
public final class Estimator {
    private Estimator() {}

    /** The estimate by every chosen method. Data that cannot be used gives a status and a reason, not an exception. */
    public static Estimate estimate(TestData data, Settings settings) {
        Counts counts = Counts.of(data);
        Optional<Estimate> refusal = outsideSupport(data, settings).or(() -> Refusals.noFailure(counts));
        if (refusal.isPresent()) {
            return refusal.get();
        }
        try {
            return settings.separateFamilies().isEmpty()
                    ? shared(data, settings, counts)
                    : new SeparateEstimation(data, settings, counts).toEstimate();
        } catch (NoSolution e) {
            return Refusals.noSolution(e, counts);
        } catch (IllegalArgumentException | MathIllegalStateException e) {
            // A result that is not a number is stopped where it is built. No data is known to get this far.
            return Refusals.noSolution(new NoSolution("the calculation broke down (" + e.getMessage() + ")"), counts);
        }
    }

    static Optional<Estimate> outsideSupport(TestData data, Settings settings) {
        return Stream.of(Role.values())
                .flatMap(role -> {
                    Marginal own = settings.separateFamilies().get(role);
                    Support support = own == null ? settings.family().support() : own.support();
                    return Refusals.outsideSupport(data, role, support, settings.upperBound()).stream();
                })
                .findFirst();
    }

    private static Estimate shared(TestData data, Settings settings, Counts counts) {
        ExactSums strength = ExactSums.of(data.strength(), settings.family(), settings.upperBound());
        ExactSums stress = ExactSums.of(data.stress(), settings.family(), settings.upperBound());
        boolean strengthSpread = strength.observations().showsSpread();
        boolean stressSpread = stress.observations().showsSpread();
        if (!strengthSpread && !stressSpread) {
            return Refusals.noSpread("each side", counts);
        }
        SharedEstimation estimation = new SharedEstimation(settings, counts, strength, stress, 0);
        estimation.runEm(List.of(strength, stress));
        estimation.runBayes();
        estimation.runSpacings(data);
        if (strengthSpread && stressSpread) {
            estimation.checkCommonVarpi();
        }
        return estimation.toEstimate();
    }
}
