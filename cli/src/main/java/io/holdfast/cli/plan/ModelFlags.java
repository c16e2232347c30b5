package io.holdfast.cli.plan;

import io.holdfast.cli.input.Draft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The guessed model. */
final class ModelFlags {
    @Option(
            names = "--family",
            paramLabel = "F",
            description = "ugr (the default), kumaraswamy, unit-inverse-weibull or weibull.")
    private @Nullable String family;

    @Option(names = "--upper-bound", paramLabel = "B", description = "The end of a unit family's values. Default: 1.")
    private @Nullable Double upperBound;

    @Option(names = "--system", paramLabel = "S/V", description = "At least S of V components must hold. Default: 1/1.")
    private @Nullable String system;

    @Option(names = "--eta-strength", paramLabel = "X", description = "The guessed eta of strength.")
    private @Nullable Double etaStrength;

    @Option(names = "--eta-stress", paramLabel = "X", description = "The guessed eta of stress.")
    private @Nullable Double etaStress;

    @Option(names = "--scale-strength", paramLabel = "X", description = "Or Weibull's scale of strength.")
    private @Nullable Double scaleStrength;

    @Option(names = "--scale-stress", paramLabel = "X", description = "Or Weibull's scale of stress.")
    private @Nullable Double scaleStress;

    @Option(names = "--varpi", paramLabel = "X", description = "The guessed common shape.")
    private @Nullable Double varpi;

    void addTo(Draft draft) {
        draft.set("family", family);
        draft.set("upperBound", upperBound);
        draft.setSystem(system);
        draft.set("parameters.etaStrength", etaStrength, "logEtaStrength", "scaleStrength");
        draft.set("parameters.etaStress", etaStress, "logEtaStress", "scaleStress");
        draft.set("parameters.scaleStrength", scaleStrength, "logEtaStrength", "etaStrength");
        draft.set("parameters.scaleStress", scaleStress, "logEtaStress", "etaStress");
        draft.set("parameters.varpi", varpi);
    }
}
