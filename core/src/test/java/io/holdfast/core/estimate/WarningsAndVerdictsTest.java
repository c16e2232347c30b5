package io.holdfast.core.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.core.Reference;
import io.holdfast.core.model.ComponentSystem;
import io.holdfast.core.model.Distribution;
import io.holdfast.core.model.Families;
import io.holdfast.core.model.GammaPrior;
import io.holdfast.core.model.Parameters;
import io.holdfast.core.model.Prior;
import io.holdfast.core.model.Sample;
import io.holdfast.core.model.Scheme;
import io.holdfast.core.model.TestData;
import io.holdfast.core.simulation.Scenario;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsAndVerdictsTest {
    private final TestData musa = Reference.file("data/musa-scheme1.csv");

    @Test
    void ordinaryDataHasNoWarning() {
        assertThat(Estimator.estimate(musa, Settings.defaults()).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.35, MET", "0.36, UNDECIDED", "0.7, UNDECIDED", "0.84, MISSED"})
    void theVerdictRestsOnThePosteriorEvenIfOnlyMleWasAskedFor(double target, Verdict verdict) {
        // The reference's lower bound is 0.3545, and its 97.5% quantile 0.8323.
        Settings settings = Settings.defaults()
                .withGoals(List.of(new Goal(new ComponentSystem(3, 5), target)))
                .withMethods(Set.of(Method.MLE));
        assertThat(Estimator.estimate(musa, settings).systems().get(0).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void manySmallSamplesBiasMpsAndAreWarnedOf() {
        Scenario piledUp = new Scenario(
                Families.UGR,
                new Parameters(1.9, 2.1, 3),
                new ComponentSystem(2, 5),
                Scheme.allFirst(10, 5),
                600,
                Scheme.allFirst(900, 600),
                Prior.REFERENCE);
        Estimate estimate = Estimator.estimate(
                piledUp.draw(new SplittableRandom(3)), Settings.defaults().withGoals(List.of(Goal.of(2, 5))));
        assertThat(estimate.systems().get(0).mps().psi()).isCloseTo(0.763, within(0.04));
        assertThat(estimate.systems().get(0).mpsPooled().psi()).isCloseTo(0.698, within(0.04));
        assertThat(estimate.warnings()).anyMatch(warning -> warning.startsWith("mps and bayesMps are biased"));
    }

    @Test
    void unequalShapesAreWarnedOf() {
        SplittableRandom random = new SplittableRandom(4);
        TestData data = new TestData(
                List.of(Families.WEIBULL.distribution(1, 8).sample(Scheme.allLast(30, 30), random)),
                List.of(Families.WEIBULL.distribution(2, 1.5).sample(Scheme.allLast(30, 30), random)));
        assertThat(Estimator.estimate(data, Settings.defaults().withFamily(Families.WEIBULL))
                        .warnings())
                .anyMatch(warning -> warning.contains("rejects a common varpi"));
    }

    @Test
    void aPriorThatOverrulesTheDataIsWarnedOf() {
        Prior stubborn = new Prior(new GammaPrior(1000, 1000), new GammaPrior(1000, 50), GammaPrior.REFERENCE);
        assertThat(Estimator.estimate(musa, Settings.defaults().withPrior(stubborn))
                        .warnings())
                .anyMatch(warning -> warning.contains("The prior moves bayes"));
    }

    @ParameterizedTest
    @CsvSource({"2500, em, true", "2501, profile, false"})
    void theDefaultChangesAboveFiveThousandFailures(int stressFailures, String algorithm, boolean allFive) {
        SplittableRandom random = new SplittableRandom(5);
        Distribution truth = Families.UGR.distribution(2, 3);
        TestData data = new TestData(
                List.of(truth.sample(Scheme.allLast(2600, 2500), random)),
                List.of(truth.sample(Scheme.allLast(2600, stressFailures), random)));
        Estimate estimate = Estimator.estimate(data, Settings.defaults());
        assertThat(estimate.parameters().mle().algorithm()).isEqualTo(algorithm);
        assertThat(estimate.systems().get(0).by(Method.BAYES_MPS).isPresent()).isEqualTo(allFive);
        assertThat(estimate.warnings().toString().contains("5,000")).isNotEqualTo(allFive);
    }

    @ParameterizedTest
    @CsvSource({"20000, em", "20001, profile"})
    void emGivesWayAboveTwentyThousandCensoredValues(int censored, String algorithm) {
        Sample.Builder strength = Sample.builder();
        Sample.Builder stress = Sample.builder();
        for (int i = 1; i <= 50; i++) {
            strength.failed(0.3 + i / 100.0, 40);
            stress.failed(0.2 + i / 100.0, 40);
        }
        for (int i = 1; i <= censored; i++) {
            strength.censored(0.1 + i * 1e-6, 1);
        }
        TestData data = new TestData(List.of(strength.build()), List.of(stress.build()));

        assertThat(Estimator.estimate(data, Settings.defaults())
                        .parameters()
                        .mle()
                        .algorithm())
                .isEqualTo(algorithm);
    }

    @Test
    void thePlottedPosteriorHasTheReferenceMean() {
        PosteriorDensity curve = PosteriorDensity.of(musa, Settings.defaults(), new ComponentSystem(3, 5))
                .orElseThrow();
        double mass = 0;
        double mean = 0;
        for (int i = 1; i < curve.psi().size(); i++) {
            double slice = (curve.psi().get(i) - curve.psi().get(i - 1))
                    * (curve.density().get(i) + curve.density().get(i - 1))
                    / 2;
            mass += slice;
            mean += slice * (curve.psi().get(i) + curve.psi().get(i - 1)) / 2;
        }
        assertThat(mass).isCloseTo(0.998, within(5e-4));
        assertThat(mean / mass).isCloseTo(0.59268, within(1e-3));
    }
}
