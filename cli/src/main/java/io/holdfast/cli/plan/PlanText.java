package io.holdfast.cli.plan;

import static io.holdfast.contract.plan.Figures.percent;
import static io.holdfast.contract.plan.Figures.rounded;

import io.holdfast.cli.terminal.Table;
import io.holdfast.contract.document.Digits;
import io.holdfast.contract.plan.Comparison;
import io.holdfast.contract.plan.CurvePoint;
import io.holdfast.contract.plan.EvaluationAnswer;
import io.holdfast.contract.plan.PlanAnswer;
import io.holdfast.contract.plan.Schedule;
import io.holdfast.contract.plan.SizeAnswer;
import io.holdfast.contract.plan.WrongGuess;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planner's answers for a terminal. */
final class PlanText {
    private final List<String> lines = new ArrayList<>();

    private PlanText() {}

    static String of(PlanAnswer plan) {
        PlanText text = new PlanText();
        text.lines.add((plan.proven() ? "Proven best" : "Best found") + " plan for the " + plan.criterion() + ": "
                + figure(plan.value(), plan.logValue()) + " (no plan is below "
                + figure(plan.lowerBound(), plan.logLowerBound()) + ").");
        text.summary(plan.psi(), plan.standardError(), plan.notes(), plan.schedule());
        text.section("Beside the usual plans", usualPlans(plan));
        text.section("Strength: time against precision", curve(plan.tradeOff().strength()));
        text.section("Stress: time against precision", curve(plan.tradeOff().stress()));
        text.section("If a guess is wrong", sensitivity(plan));
        return text.toString();
    }

    static String of(EvaluationAnswer test) {
        PlanText text = new PlanText();
        text.lines.add("Determinant " + figure(test.determinant(), test.logDeterminant()) + ", trace "
                + figure(test.trace(), test.logTrace()) + ", variance " + figure(test.variance(), test.logVariance())
                + ".");
        text.summary(test.psi(), test.standardError(), List.of(), test.schedule());
        return text.toString();
    }

    static String of(SizeAnswer test) {
        PlanText text = new PlanText();
        text.lines.add(String.format(
                Locale.ROOT,
                "The %s test costs %.2f. Its %s interval would be about %s to %s.",
                test.reached() ? "cheapest" : "largest",
                test.cost(),
                Digits.percent(test.level()),
                Digits.probability(test.interval().lower()),
                Digits.probability(test.interval().upper())));
        text.summary(test.psi(), test.standardError(), test.notes(), test.schedule());
        return text.toString();
    }

    @Override
    public String toString() {
        return String.join(System.lineSeparator(), lines);
    }

    private void summary(double psi, double standardError, List<String> notes, Schedule schedule) {
        lines.add("If the guesses are right, the reliability is " + Digits.probability(psi)
                + ", with a standard error of " + rounded(standardError) + ".");
        notes.forEach(note -> lines.add("Note: " + note));
        section("Strength", numbered(schedule.strength()));
        section("Stress", numbered(schedule.stress()));
    }

    private void section(String title, Object body) {
        lines.add("");
        lines.add(title);
        body.toString().lines().forEach(line -> lines.add("  " + line));
    }

    private static String numbered(List<String> steps) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> (i + 1) + ". " + steps.get(i))
                .collect(Collectors.joining("\n"));
    }

    private static Table usualPlans(PlanAnswer plan) {
        Table table = new Table("plan", "efficiency", "std. error", "strength ends", "stress ends", "");
        table.row(
                "this one",
                percent(1),
                rounded(plan.standardError()),
                rounded(plan.strengthDuration()),
                rounded(plan.stressDuration()));
        for (Comparison usual : plan.usualPlans()) {
            table.row(
                    switch (usual.name()) {
                        case ALL_FIRST -> "all withdrawn first";
                        case ALL_LAST -> "all withdrawn last";
                        case EVEN -> "evenly spread";
                        case UNCENSORED -> "no censoring";
                    },
                    percent(usual.efficiency()),
                    rounded(usual.standardError()),
                    rounded(usual.strengthDuration()),
                    rounded(usual.stressDuration()),
                    usual.withinLimits() ? "" : "breaks a limit");
        }
        return table;
    }

    private static Table curve(List<CurvePoint> points) {
        Table table = new Table("ends", "efficiency", "std. error", "withdrawals (units@failure)");
        for (CurvePoint point : points) {
            table.row(
                    rounded(point.duration()),
                    percent(point.efficiency()),
                    rounded(point.standardError()),
                    brief(point.scheme()));
        }
        return table;
    }

    private static Table sensitivity(PlanAnswer plan) {
        Table table = new Table(
                "parameter", "times", "efficiency", "reliability", "std. error", "strength ends", "stress ends");
        for (WrongGuess wrong : plan.sensitivity()) {
            table.row(
                    wrong.parameter(),
                    rounded(wrong.factor()),
                    percent(wrong.efficiency()),
                    Digits.probability(wrong.psi()),
                    rounded(wrong.standardError()),
                    rounded(wrong.strengthDuration()),
                    rounded(wrong.stressDuration()));
        }
        return table;
    }

    /** Equal withdrawals at neighbouring failures are joined, as in {@code 2@4-7}. */
    private static String brief(List<Integer> scheme) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= scheme.size(); end++) {
            if (end == scheme.size() || !scheme.get(end).equals(scheme.get(start))) {
                if (scheme.get(start) > 0) {
                    runs.add(scheme.get(start) + "@" + (start + 1) + (end > start + 1 ? "-" + end : ""));
                }
                start = end;
            }
        }
        return runs.isEmpty() ? "none" : String.join(" ", runs);
    }

    private static String figure(@Nullable Double value, double log) {
        return value == null ? String.format(Locale.ROOT, "exp(%.6f)", log) : String.format(Locale.ROOT, "%.6g", value);
    }
}
