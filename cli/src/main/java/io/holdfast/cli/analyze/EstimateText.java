package io.holdfast.cli.analyze;

import io.holdfast.cli.terminal.Table;
import io.holdfast.contract.document.Digits;
import io.holdfast.contract.document.EstimateDocument;
import io.holdfast.contract.series.Definition;
import io.holdfast.core.estimate.Counts;
import io.holdfast.core.estimate.FittedParameters;
import io.holdfast.core.estimate.Method;
import io.holdfast.core.estimate.ParameterEstimate;
import io.holdfast.core.estimate.PointEstimate;
import io.holdfast.core.estimate.Reliability;
import io.holdfast.core.estimate.Status;
import io.holdfast.core.estimate.SystemEstimate;
import io.holdfast.core.estimate.Verdict;
import io.holdfast.core.model.Families;
import io.holdfast.core.model.Role;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An estimate as a terminal shows it, and as a script tests it. */
public final class EstimateText {
    private EstimateText() {}

    /** Prints the data's size, each system by every method, the parameters and the warnings. */
    public static void print(PrintWriter out, EstimateDocument estimate) {
        Counts.Side strength = estimate.counts().strength();
        Counts.Side stress = estimate.counts().stress();
        out.println(new Table("side", "samples", "failed", "censored")
                .row("strength", strength.samples(), strength.failed(), strength.censored())
                .row("stress", stress.samples(), stress.failed(), stress.censored()));
        for (SystemEstimate system : estimate.systems()) {
            out.println();
            out.println(headline(system, estimate));
            out.println();
            out.println(methods(system, level(estimate)));
            PointEstimate mle = system.mle();
            if (mle != null && mle.failureProbability() > 0 && mle.failureProbability() < 1e-4) {
                out.println("By mle, 1 - psi is " + Digits.significant(mle.failureProbability(), 6) + ".");
            }
        }
        if (estimate.parameters() != null) {
            out.println();
            printParameters(out, estimate.parameters(), estimate.definition());
        }
        if (estimate.status() != Status.OK || !estimate.warnings().isEmpty()) {
            out.println();
            printDoubts(out, estimate);
        }
    }

    /** Prints one sentence for each system, and the warnings. */
    public static void printBrief(PrintWriter out, EstimateDocument estimate) {
        estimate.systems().forEach(system -> out.println(headline(system, estimate)));
        printDoubts(out, estimate);
    }

    private static void printDoubts(PrintWriter out, EstimateDocument estimate) {
        if (estimate.status() != Status.OK) {
            out.println(Table.printable("No estimate (" + estimate.status() + "): " + estimate.reason()));
        }
        estimate.warnings().forEach(warning -> out.println(Table.printable("Warning: " + warning)));
    }

    private static String headline(SystemEstimate system, EstimateDocument estimate) {
        Reliability best = system.headline();
        String verdict = system.target() == null
                ? ""
                : " Target " + system.target() + ": " + Objects.requireNonNullElse(system.verdict(), Verdict.UNDECIDED)
                        + ".";
        return system.s() + " of " + system.v() + ": reliability " + Digits.probability(best.psi()) + " by "
                + system.headlineMethod() + ", with a " + level(estimate) + " lower bound of "
                + Digits.probability(best.lowerBound()) + "." + verdict;
    }

    private static Table methods(SystemEstimate system, String level) {
        Table table = new Table("method", "psi", "std. error", level + " interval", "lower bound");
        for (Method method : Method.values()) {
            system.by(method)
                    .ifPresent(result -> table.row(
                            method,
                            Digits.probability(result.psi()),
                            Digits.significant(result.standardError(), 4),
                            Digits.range(result.interval()),
                            Digits.probability(result.lowerBound())));
        }
        return table;
    }

    private static void printParameters(PrintWriter out, FittedParameters fitted, Definition definition) {
        if (fitted.strength() != null && fitted.stress() != null) {
            Table table = new Table("side", "family", "parameter", "estimate", "std. error");
            addSide(table, Role.STRENGTH, fitted.strength());
            addSide(table, Role.STRESS, fitted.stress());
            out.println(table);
            return;
        }
        boolean scales = Families.WEIBULL.id().equals(definition.family());
        out.println("Family " + definition.family() + (scales ? "" : ", upper bound " + definition.upperBound()) + ".");
        Table table = scales
                ? new Table("method", "scaleStrength", "scaleStress", "varpi (shape)")
                : new Table("method", "etaStrength", "etaStress", "varpi");
        if (fitted.mle() != null || fitted.mps() != null || fitted.mpsPooled() != null) {
            addMethod(table, Method.MLE, fitted.mle(), scales);
            addMethod(table, Method.MPS, fitted.mps(), scales);
            addMethod(table, Method.MPS_POOLED, fitted.mpsPooled(), scales);
            out.println();
            out.println(table);
        }
    }

    private static void addSide(Table table, Role role, FittedParameters.SeparateFit side) {
        side.values()
                .forEach((name, value) -> table.row(
                        role,
                        side.family(),
                        name,
                        Digits.significant(value, 6),
                        Digits.significant(side.standardErrors().get(name), 4)));
    }

    private static void addMethod(Table table, Method method, @Nullable ParameterEstimate fit, boolean scales) {
        if (fit != null) {
            table.row(
                    method,
                    Digits.significant(scales ? fit.scaleStrength() : fit.etaStrength(), 6),
                    Digits.significant(scales ? fit.scaleStress() : fit.etaStress(), 6),
                    Digits.significant(fit.varpi(), 6));
        }
    }

    private static String level(EstimateDocument estimate) {
        return Digits.percent(estimate.definition().toSettings().level());
    }
}
