package io.holdfast.core.estimate;

import io.holdfast.core.internal.marginal.MarginalFit;
import io.holdfast.core.internal.marginal.NamedParameter;
import io.holdfast.core.internal.marginal.ProfileBounds;
import io.holdfast.core.internal.marginal.ReliabilityIntegral;
import io.holdfast.core.internal.numerics.NoSolution;
import io.holdfast.core.model.ComponentSystem;
import io.holdfast.core.model.Interval;
import io.holdfast.core.model.Marginal;
import io.holdfast.core.model.Prior;
import io.holdfast.core.model.Role;
import io.holdfast.core.model.Sample;
import io.holdfast.core.model.TestData;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Ψ by maximum likelihood when each side has its own family and parameters. */
final class SeparateEstimation {
    private final TestData data;
    private final Settings settings;
    private final Counts counts;
    private final Summaries summaries;

    SeparateEstimation(TestData data, Settings settings, Counts counts) {
        this.data = data;
        this.settings = settings;
        this.counts = counts;
        this.summaries = new Summaries(settings);
    }

    /** The estimate. It throws {@link NoSolution} if a side cannot be fitted. */
    Estimate toEstimate() {
        for (Role role : Role.values()) {
            if (!MarginalFit.isPossible(data.side(role))) {
                return Refusals.noSpread("the " + role + " side", counts);
            }
        }
        MarginalFit strength = fit(Role.STRENGTH);
        MarginalFit stress = fit(Role.STRESS);
        Warnings warnings = new Warnings();
        warnings.checkFailures(counts, 10);
        double overlap =
                ReliabilityIntegral.logOdds(strength.distribution(), stress.distribution(), new ComponentSystem(1, 1));
        warnings.checkOverlap(counts, Math.exp(-Math.abs(overlap)));
        if (!Set.of(Method.MLE).containsAll(settings.methods())
                || !settings.prior().equals(Prior.REFERENCE)) {
            warnings.add("Separate families are fitted by mle alone, so other methods and the prior were not used.");
        }
        List<SystemEstimate> systems = new ArrayList<>();
        for (Goal goal : settings.goals()) {
            PointEstimate mle = point(strength, stress, goal.system());
            systems.add(new SystemEstimate(
                    goal.system().s(),
                    goal.system().v(),
                    goal.target(),
                    Verdict.of(goal, mle),
                    mle,
                    null,
                    null,
                    null,
                    null));
        }
        FittedParameters parameters =
                new FittedParameters(null, null, null, side(Role.STRENGTH, strength), side(Role.STRESS, stress));
        return new Estimate(Status.OK, null, warnings.toList(), counts, parameters, List.copyOf(systems));
    }

    private MarginalFit fit(Role role) {
        try {
            return MarginalFit.byLikelihood(family(role), Sample.pooled(data.side(role)), settings.upperBound());
        } catch (NoSolution e) {
            throw new NoSolution("for " + family(role) + " on the " + role + " side, " + e.getMessage());
        }
    }

    private PointEstimate point(MarginalFit strength, MarginalFit stress, ComponentSystem system) {
        double logOdds = ReliabilityIntegral.logOdds(strength.distribution(), stress.distribution(), system);
        double psi = ReliabilityIntegral.probability(logOdds);
        double failure = ReliabilityIntegral.probability(-logOdds);
        ProfileBounds profile = new ProfileBounds(strength, stress, system);
        DoubleUnaryOperator bound = z -> ReliabilityIntegral.probability(profile.bound(z));
        // Each bound is an extreme over a region that holds the narrower ones.
        double lower = Math.min(psi, bound.applyAsDouble(-summaries.oneSided()));
        double upper = Math.max(psi, bound.applyAsDouble(summaries.oneSided()));
        Interval interval = new Interval(
                Math.min(lower, bound.applyAsDouble(-summaries.twoSided())),
                Math.max(upper, bound.applyAsDouble(summaries.twoSided())));
        double error = psi * failure * profile.logOddsError();
        return new PointEstimate(psi, failure, error, interval, lower, upper, summaries.wald(psi, error));
    }

    private FittedParameters.SeparateFit side(Role role, MarginalFit fit) {
        ParameterTable table = summaries.table();
        List<NamedParameter> parameters = fit.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            NamedParameter parameter = parameters.get(i);
            if (parameter.positive()) {
                table.addPositive(parameter.name(), parameter.working(), fit.variance(i));
            } else {
                table.add(parameter.name(), parameter.working(), fit.variance(i));
            }
        }
        return new FittedParameters.SeparateFit(
                family(role).id(), table.values(), table.standardErrors(), table.intervals());
    }

    private Marginal family(Role role) {
        return Objects.requireNonNull(settings.separateFamilies().get(role));
    }
}
