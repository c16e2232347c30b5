package io.holdfast.core.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.holdfast.core.Reference;
import io.holdfast.core.estimate.Goal;
import io.holdfast.core.estimate.Method;
import io.holdfast.core.estimate.Settings;
import io.holdfast.core.model.GammaPrior;
import io.holdfast.core.model.Prior;
import io.holdfast.core.model.Sample;
import io.holdfast.core.model.TestData;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
    private static final TestData MUSA = Reference.file("data/musa-scheme1.csv");
    private static final Settings SETTINGS = Settings.defaults().withGoals(List.of(Goal.of(3, 5)));
    private static final Prior GAMMA = new Prior(new GammaPrior(2, 1.5), new GammaPrior(4, 2), new GammaPrior(1.5, 3));

    @ParameterizedTest
    @CsvSource({
        "BAYES, false, 0.5926809811, 0.326175, 0.845343",
        "BAYES_MPS, false, 0.5706131874, 0.303754, 0.826736",
        "BAYES, true, 0.6053459334, 0.387435, 0.814866",
        "BAYES_MPS, true, 0.6359687295, 0.418713, 0.841878"
    })
    void allFourPosteriorsMatchTheReferenceQuadrature(
            Method method, boolean gamma, double mean, double from, double to) {
        Chains chains = Sampler.withSeed(1).sample(MUSA, gamma ? SETTINGS.withPrior(GAMMA) : SETTINGS, method);
        Quantity psi = chains.quantities().get("psi");
        assertThat(psi.monteCarloError()).isLessThan(0.002);
        assertThat(psi.mean()).isCloseTo(mean, within(3 * psi.monteCarloError()));
        assertThat(psi.hpd().lower()).isCloseTo(from, within(0.015));
        assertThat(psi.hpd().upper()).isCloseTo(to, within(0.015));
        assertThat(chains.converged()).isTrue();
        assertThat(chains.acceptanceRates()).hasSize(4).allMatch(rate -> rate > 0.35 && rate < 0.55);
    }

    @Test
    void aSeedFixesTheDraws() {
        Chains first = new Sampler(2, 300, 50, 7).sample(MUSA, SETTINGS, Method.BAYES);
        assertThat(new Sampler(2, 300, 50, 7).sample(MUSA, SETTINGS, Method.BAYES))
                .isEqualTo(first);
        assertThat(new Sampler(2, 300, 50, 8).sample(MUSA, SETTINGS, Method.BAYES))
                .isNotEqualTo(first);
        assertThat(first.converged()).isFalse();
    }

    @Test
    void dataWithNoPosteriorGetsAReason() {
        assertThat(Sampler.withSeed(1)
                        .sample(new TestData(MUSA.strength(), List.of()), SETTINGS, Method.BAYES)
                        .reason())
                .contains("stress side has no failure");
    }

    @Test
    void anAutoregressionHasItsKnownEffectiveSize() {
        // With correlation 0.8 between neighbours, a draw is worth (1 − 0.8)/(1 + 0.8) of an independent one.
        Quantity summary = Diagnostics.summarize(List.of(autoregression(1, 0), autoregression(2, 0)), 0, 0.95);
        assertThat(summary.effectiveSampleSize()).isCloseTo(100_000 / 9.0, withinPercentage(10));
        assertThat(summary.rHat()).isLessThan(1.01);
        assertThat(summary.hpd().width()).isCloseTo(2 * 1.96, within(0.1));
    }

    @Test
    void chainsThatDisagreeRaiseRHat() {
        // Half-chain means of 0, 0, 2 and 2 have a variance of 4/3, beside 1 within each.
        Quantity summary = Diagnostics.summarize(List.of(autoregression(1, 0), autoregression(2, 2)), 0, 0.95);
        assertThat(summary.rHat()).isCloseTo(Math.sqrt(7.0 / 3), within(0.05));
    }

    private static double[] autoregression(long seed, double mean) {
        SplittableRandom random = new SplittableRandom(seed);
        return DoubleStream.iterate(0, x -> 0.8 * x + 0.6 * random.nextGaussian())
                .limit(50_000)
                .map(x -> x + mean)
                .toArray();
    }

    @Test
    void theWorkOfARunIsBounded() {
        // With no stress, a run that is small enough gets as far as the data's own refusal.
        TestData data = new TestData(
                List.of(Sample.complete(IntStream.rangeClosed(1, 3000)
                        .mapToDouble(i -> i / 4000.0)
                        .toArray())),
                List.of());

        assertThat(new Sampler(1, 100_000, 0, 1)
                        .sample(data, SETTINGS, Method.BAYES)
                        .reason())
                .contains("no failure");
        assertThat(new Sampler(1, 100_001, 0, 1)
                        .sample(data, SETTINGS, Method.BAYES)
                        .reason())
                .contains("at most 100000");
    }
}
