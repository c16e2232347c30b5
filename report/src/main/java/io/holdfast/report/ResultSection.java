package io.holdfast.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import io.holdfast.contract.document.Digits;
import io.holdfast.contract.document.EstimateDocument;
import io.holdfast.contract.series.Snapshot;
import io.holdfast.core.estimate.FittedParameters;
import io.holdfast.core.estimate.Method;
import io.holdfast.core.estimate.ParameterEstimate;
import io.holdfast.core.estimate.PointEstimate;
import io.holdfast.core.estimate.PosteriorDensity;
import io.holdfast.core.estimate.PosteriorEstimate;
import io.holdfast.core.estimate.Reliability;
import io.holdfast.core.estimate.Settings;
import io.holdfast.core.estimate.SystemEstimate;
import io.holdfast.core.model.Interval;
import io.holdfast.core.model.Role;
import j2html.tags.DomContent;
import j2html.tags.specialized.PTag;
import j2html.tags.specialized.SectionTag;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer: each system's headline and methods, the warnings, the posterior and the parameters. */
final class ResultSection {
    private ResultSection() {}

    static DomContent of(EstimateDocument estimate, Snapshot snapshot) {
        SectionTag section = section(h2("Result"));
        if (estimate.reason() != null) {
            return section.with(p("There is no estimate (" + estimate.status() + "). " + estimate.reason())
                    .withClass("warning"));
        }
        Settings settings = estimate.definition().toSettings();
        String level = Digits.percent(settings.level());
        for (SystemEstimate system : estimate.systems()) {
            section.with(headline(system, level), methods(system, level));
        }
        estimate.warnings().forEach(warning -> section.with(p(warning).withClass("warning")));
        SystemEstimate first = estimate.systems().get(0);
        PosteriorDensity.of(snapshot.data(), settings, settings.goals().get(0).system())
                .filter(curve -> curve.psi().size() > 1)
                .ifPresent(curve -> section.with(posterior(curve, first, level)));
        FittedParameters parameters = estimate.parameters();
        return parameters == null ? section : section.with(parameters(parameters, level));
    }

    private static DomContent headline(SystemEstimate system, String level) {
        Reliability best = system.headline();
        String subject = system.v() == 1
                ? "a component withstands"
                : "at least " + system.s() + " of " + system.v() + " components withstand";
        PTag sentence = p(
                text("The probability that " + subject + " the load is "),
                strong(Digits.probability(best.psi())),
                text(" (" + system.headlineMethod() + "). Its " + level + " lower bound is "),
                strong(Digits.probability(best.lowerBound())),
                text(". "));
        if (system.verdict() != null) {
            sentence.with(span("Target " + system.target() + ": " + system.verdict())
                    .withClass("verdict " + system.verdict()));
        }
        return sentence.withClass("headline");
    }

    private static DomContent methods(SystemEstimate system, String level) {
        Grid grid = new Grid("Method", "Ψ", "Std. error", level + " interval", "Lower bound", "Also");
        for (Method method : Method.values()) {
            system.by(method)
                    .ifPresent(result -> grid.row(
                            method,
                            Digits.probability(result.psi()),
                            Digits.significant(result.standardError(), 3),
                            Digits.range(result.interval()),
                            Digits.probability(result.lowerBound()),
                            also(result)));
        }
        return grid.toHtml();
    }

    private static String also(Reliability result) {
        if (result instanceof PosteriorEstimate posterior) {
            return "HPD " + Digits.range(posterior.hpd());
        }
        double failure = ((PointEstimate) result).failureProbability();
        return failure == 0 ? "1 − Ψ < 1e-290" : "1 − Ψ = " + Digits.significant(failure, 4);
    }

    private static DomContent posterior(PosteriorDensity curve, SystemEstimate system, String level) {
        Plot plot = new Plot("Posterior of Ψ(" + system.s() + ", " + system.v() + ")", "Ψ", "density", 700)
                .area("posterior", curve.psi(), curve.density());
        if (system.bayes() != null) {
            plot.rule(level + " lower bound", system.bayes().lowerBound());
        }
        return (system.target() == null ? plot : plot.rule("target", system.target())).toHtml();
    }

    private static DomContent parameters(FittedParameters fitted, String level) {
        Grid grid = new Grid("Fit", "Parameter", "Estimate", "Std. error", level + " interval");
        addSide(grid, Role.STRENGTH, fitted.strength());
        addSide(grid, Role.STRESS, fitted.stress());
        ParameterEstimate mle = fitted.mle();
        if (mle != null) {
            addRows(grid, "mle", mle.values(), mle.standardErrors(), mle.intervals());
        }
        return mle == null && fitted.strength() == null ? text("") : div(h3("Parameters"), grid.toHtml());
    }

    private static void addSide(Grid grid, Role role, FittedParameters.@Nullable SeparateFit side) {
        if (side != null) {
            addRows(grid, role + ", " + side.family(), side.values(), side.standardErrors(), side.intervals());
        }
    }

    private static void addRows(
            Grid grid,
            String fit,
            Map<String, Double> values,
            Map<String, Double> errors,
            Map<String, Interval> intervals) {
        values.forEach((name, value) -> {
            Interval interval = intervals.get(name);
            grid.row(
                    fit,
                    name,
                    Digits.significant(value, 6),
                    Digits.significant(errors.get(name), 3),
                    interval == null
                            ? "-"
                            : Digits.significant(interval.lower(), 4) + " to "
                                    + Digits.significant(interval.upper(), 4));
        });
    }
}
