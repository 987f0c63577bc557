package org.volute.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.volute.engine.design.SizedPump;
import org.volute.engine.internal.Wording;
import org.volute.engine.translation.TrimmedTypes;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A design in words. */
final class Description {

    private Description() {
    }

    /** "PE100 SDR 17, 250 mm and 2 × Generic end-suction 160-40/1450 (speed control)". */
    static Text inBrief(Candidate candidate) {
        Text machines = Text.of("{} × {} ({})", candidate.layout().placement().duty().size(), candidate.pumpName(),
                candidate.control().method().title().toLowerCase(Locale.ROOT));
        return candidate.layout().size().map(size -> Text.of("{} and {}", size.title(), machines)).orElse(machines);
    }

    /** What sets it apart from another, in a word or two: "200 mm, speed". */
    static String beside(Candidate candidate, Candidate other) {
        Layout layout = candidate.layout();
        List<String> words = new ArrayList<>();
        layout.size().filter(size -> !layout.size().equals(other.layout().size()))
                .ifPresent(size -> words.add(size.name()));
        if (layout.rows() != other.layout().rows()) {
            words.add(layout.placement().duty().size() + " duty");
        }
        if (!candidate.control().method().id().equals(other.control().method().id())) {
            words.add(candidate.control().method().id());
        }
        return words.isEmpty() ? "other pump" : String.join(", ", words);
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
        int standby = layout.placement().pumps().size() - duty;
        Text number = standby == 0 ? Text.of("{} ×", duty) : Text.of("{} duty and {} standby of", duty, standby);
        Text pumps = Text.of("Take {} {}, with {}{} and a motor of {}.", number,
                TrimmedTypes.withoutSize(candidate.pumpName()), stages, impeller,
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
