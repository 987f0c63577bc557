package org.volute.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.volute.engine.design.SizedPump;
import org.volute.engine.internal.Wording;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A design in words. */
final class Description {

    private Description() {
    }

    /** "PE100 SDR 17, 250 mm, 2 × Generic end-suction 160-40/1450 and speed control". */
    static Text inBrief(Candidate candidate) {
        Text machines = Text.of("{} × {} ({})", candidate.layout().placement().duty().size(), candidate.pumpName(),
                candidate.control().method().title().toLowerCase(Locale.ROOT));
        return candidate.layout().size().map(size -> Text.of("{} and {}", size.title(), machines)).orElse(machines);
    }

    /** Sentences on all that is chosen. */
    static Text inFull(Design design) {
        Candidate candidate = design.candidate();
        Layout layout = candidate.layout();
        SizedPump pump = candidate.fit().pump();
        int duty = layout.placement().duty().size();
        Text pipes = layout.size().map(size -> Text.of("Lay {} in {}.", Wording.list(layout.brief().pipes()),
                size.title())).orElse(Text.EMPTY);
        Text stages = pump.stages() > 1 ? Text.of("{} stages, ", pump.stages()) : Text.EMPTY;
        Text impeller = pump.diameterRatio() < 1
                ? Text.of("the impeller trimmed to {}", Quantity.DIAMETER.of(diameter(pump)))
                : Text.of("the full impeller");
        Text pumps = Text.of("Take {} duty and {} standby of {}, with {}{} and a motor of {}.", duty,
                layout.placement().pumps().size() - duty, candidate.pumpName(), stages, impeller,
                layout.motor().size(design.figures().motor()));
        Text control = candidate.control().action() == Control.Action.NONE
                ? Text.of("It runs on and off, at {}.", Quantity.FLOW.of(design.figures().flow()))
                : Text.of("The flow is held by {}.", candidate.control().method().title().toLowerCase(Locale.ROOT));
        Text line = design.figures().needsLine()
                ? Text.of("At small flows it needs a minimum-flow line, which is priced but not drawn.") : Text.EMPTY;
        return pipes.then(pumps).then(control).then(line).then(design.protection()
                .map(words -> Text.of("Against surge it needs {}.", words)).orElse(Text.EMPTY));
    }

    /** Of the impeller, m; NaN if the catalogue states none. */
    static double diameter(SizedPump pump) {
        return pump.diameterRatio() * pump.model().curves().diameter().orElse(Double.NaN);
    }

    /** "all met", or how many are not. */
    static Text ofChecks(Trial trial) {
        long failed = trial.faults().stream().filter(Fault::isFailure).count();
        List<String> counts = new ArrayList<>();
        if (failed > 0) {
            counts.add(failed + " failed");
        }
        if (trial.faults().size() > failed) {
            counts.add(trial.faults().size() - failed + " marginal");
        }
        if (!trial.unchecked().isEmpty()) {
            counts.add(trial.unchecked().size() + " not checked");
        }
        return Text.plain(counts.isEmpty() ? "all met" : String.join(", ", counts));
    }
}
