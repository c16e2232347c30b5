package io.holdfast.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class KumaraswamyTypeTest {
    /** The steps pass through every piece of the tables, their joints, and beyond both of their ends. */
    @Test
    void theTabulatedTermsAreThoseOfTheFormulas() {
        HazardTerms terms = new HazardTerms();
        for (double logA = -12; logA < 3.5; logA += 1.0 / 1024) {
            double a = StrictMath.exp(logA);
            double cumulative = StrictMath.log1p(1 / StrictMath.expm1(a));
            double q = a / StrictMath.expm1(a);

            Families.KUMARASWAMY.evaluate(0, logA, terms);

            double tolerance = 1e-14 * (1 + a);
            assertThat(terms.logCumulative).isCloseTo(StrictMath.log(cumulative), within(tolerance));
            assertThat(terms.logCumulativeSlope).isCloseTo(-q / cumulative, within(tolerance));
            assertThat(terms.logHazard).isCloseTo(StrictMath.log(q), within(tolerance));
            assertThat(terms.logHazardSlope).isCloseTo(1 - a - q, within(tolerance));
        }
    }
}
