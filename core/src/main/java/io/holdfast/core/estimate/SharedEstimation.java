package io.holdfast.core.estimate;

import io.holdfast.core.internal.bayes.Posterior;
import io.holdfast.core.internal.likelihood.ExactSums;
import io.holdfast.core.internal.likelihood.ExpectationMaximization;
import io.holdfast.core.internal.likelihood.Likelihood;
import io.holdfast.core.internal.likelihood.LikelihoodRatio;
import io.holdfast.core.internal.likelihood.Maximum;
import io.holdfast.core.internal.likelihood.Sums;
import io.holdfast.core.internal.numerics.NoSolution;
import io.holdfast.core.internal.spacing.Spacings;
import io.holdfast.core.model.ComponentSystem;
import io.holdfast.core.model.Prior;
import io.holdfast.core.model.Role;
import io.holdfast.core.model.Sample;
import io.holdfast.core.model.TestData;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of the chosen methods on sides that share a family. A method that fails leaves the others standing. */
final class SharedEstimation {
    /** EM expands every censored value into a quadrature rule; past this many, only the profile is worth its time. */
    private static final int MAX_EM_ENTRIES = 20_000;

    private final Settings settings;
    private final Counts counts;
    private final MethodChoice choice;
    private final Sums strength;
    private final Sums stress;
    private final Warnings warnings = new Warnings();
    private final Map<Method, Maximum> maxima = new EnumMap<>(Method.class);
    private final Map<Method, Posterior> posteriors = new EnumMap<>(Method.class);
    private final Maximum profile;
    private boolean byEm;
    private @Nullable NoSolution lastFailure;

    /** Runs the profile search, on which every method builds. It throws {@link NoSolution} if that fails. */
    SharedEstimation(Settings settings, Counts counts, Sums strength, Sums stress, double start) {
        this.settings = settings;
        this.counts = counts;
        this.choice = MethodChoice.of(settings, counts);
        this.strength = strength;
        this.stress = stress;
        this.profile = Maximum.find(List.of(Likelihood.of(strength), Likelihood.of(stress)), start);
        profile.requireDigits((double) counts.failed());
        if (choice.has(Method.MLE)) {
            maxima.put(Method.MLE, profile);
        }
    }

    /** Gets {@code mle} by EM. The profile checks it, and stands in where heavy censoring costs EM its digits. */
    void runEm(List<ExactSums> sides) {
        int entries = sides.stream()
                .mapToInt(side -> side.observations().censoredEntries())
                .sum();
        if (!choice.has(Method.MLE) || choice.longSeries() || entries > MAX_EM_ENTRIES) {
            return;
        }
        if (entries == 0) {
            // With nothing to complete, EM is one M-step, and that is the profile search.
            byEm = true;
            return;
        }
        try {
            Maximum em = new ExpectationMaximization(sides).run(iterate -> {});
            byEm = Math.abs(em.logRho() - profile.logRho()) < 1e-6
                    && Math.abs(em.logVarpi() - profile.logVarpi()) < 1e-6
                    && Math.abs(em.logRhoVariance() / profile.logRhoVariance() - 1) < 1e-5
                    && Math.abs(em.logVarpiVariance() / profile.logVarpiVariance() - 1) < 1e-5;
            maxima.put(Method.MLE, byEm ? em : profile);
        } catch (NoSolution e) {
            byEm = false;
        }
    }

    void runBayes() {
        attempt(Method.BAYES, posteriors, this::posterior);
    }

    Posterior posterior() {
        Prior prior = settings.prior();
        return Posterior.ofLikelihood(
                new Likelihood(strength, prior.etaStrength()),
                new Likelihood(stress, prior.etaStress()),
                prior.varpi(),
                profile.logVarpi());
    }

    void runSpacings(TestData data) {
        attempt(Method.MPS, maxima, () -> Maximum.find(spacings(data, Prior.REFERENCE), profile.logVarpi()));
        attempt(Method.MPS_POOLED, maxima, () -> {
            TestData pooled =
                    new TestData(List.of(Sample.pooled(data.strength())), List.of(Sample.pooled(data.stress())));
            return Maximum.find(spacings(pooled, Prior.REFERENCE), profile.logVarpi());
        });
        attempt(Method.BAYES_MPS, posteriors, () -> {
            List<Spacings> sides = spacings(data, settings.prior());
            double start = maxima.getOrDefault(Method.MPS, profile).logVarpi();
            return Posterior.ofSpacings(
                    sides.get(0), sides.get(1), settings.prior().varpi(), start);
        });
    }

    /** Tests the common ϖ, if each side has a maximum of its own. The estimate stands either way. */
    void checkCommonVarpi() {
        try {
            checkCommonVarpi(Maximum.ofSide(strength, profile.logVarpi()), Maximum.ofSide(stress, profile.logVarpi()));
        } catch (NoSolution e) {
            warnings.add(
                    "Whether strength and stress share varpi could not be tested, as one side has no fit of its own.");
        }
    }

    /** Tests the common ϖ against each side's own maximum. */
    void checkCommonVarpi(Maximum ownStrength, Maximum ownStress) {
        warnings.checkCommonVarpi(new LikelihoodRatio(profile, ownStrength, ownStress));
    }

    boolean everyMethodSucceeded() {
        return lastFailure == null;
    }

    Estimate toEstimate() {
        if (lastFailure != null && maxima.isEmpty() && posteriors.isEmpty()) {
            return Refusals.noSolution(lastFailure, counts);
        }
        warn();
        Summaries summaries = new Summaries(settings);
        FittedParameters parameters = new FittedParameters(
                parameters(summaries, Method.MLE),
                parameters(summaries, Method.MPS),
                parameters(summaries, Method.MPS_POOLED),
                null,
                null);
        List<SystemEstimate> systems =
                settings.goals().stream().map(goal -> system(summaries, goal)).toList();
        return new Estimate(Status.OK, null, warnings.toList(), counts, parameters, systems);
    }

    private void warn() {
        warnings.checkFailures(counts, 5);
        warnings.checkOverlap(counts, Math.exp(-Math.abs(profile.logRho())));
        Maximum mps = maxima.get(Method.MPS);
        if (mps != null || posteriors.containsKey(Method.BAYES_MPS)) {
            warnings.checkSpacingBias(counts, mps == null ? 0 : errorsFromMle(mps.logRho()));
        }
        Posterior bayes = posteriors.get(Method.BAYES);
        if (bayes != null && !settings.prior().equals(Prior.REFERENCE) && Math.abs(profile.logRho()) < 40) {
            warnings.checkPrior(errorsFromMle(bayes.medianLogRho()));
        }
        if (choice.longSeries() && choice.byDefault()) {
            warnings.add("With more than 5,000 failures the default is mle by profile search, and bayes. List methods"
                    + " in the definition to get the others.");
        }
    }

    private double errorsFromMle(double logRho) {
        return Math.abs(logRho - profile.logRho()) / Math.sqrt(profile.logRhoVariance());
    }

    private SystemEstimate system(Summaries summaries, Goal goal) {
        ComponentSystem system = goal.system();
        Map<Method, PointEstimate> points = new EnumMap<>(Method.class);
        maxima.forEach((method, maximum) -> points.put(method, summaries.point(maximum, system)));
        Map<Method, PosteriorEstimate> bayesian = new EnumMap<>(Method.class);
        posteriors.forEach((method, posterior) -> bayesian.put(method, summaries.posterior(posterior.of(system))));
        return new SystemEstimate(
                system.s(),
                system.v(),
                goal.target(),
                Verdict.of(goal, bayesian.get(Method.BAYES)),
                points.get(Method.MLE),
                points.get(Method.MPS),
                points.get(Method.MPS_POOLED),
                bayesian.get(Method.BAYES),
                bayesian.get(Method.BAYES_MPS));
    }

    private @Nullable ParameterEstimate parameters(Summaries summaries, Method method) {
        Maximum maximum = maxima.get(method);
        return maximum == null ? null : summaries.parameters(maximum, method == Method.MLE && byEm ? "em" : "profile");
    }

    private List<Spacings> spacings(TestData data, Prior prior) {
        return Stream.of(Role.values())
                .map(role -> new Spacings(data.side(role), settings.family(), settings.upperBound(), prior.eta(role)))
                .toList();
    }

    private <T> void attempt(Method method, Map<Method, T> results, Supplier<T> calculation) {
        if (choice.has(method)) {
            try {
                results.put(method, calculation.get());
            } catch (NoSolution e) {
                lastFailure = e;
                warnings.methodFailed(method, e);
            }
        }
    }
}
