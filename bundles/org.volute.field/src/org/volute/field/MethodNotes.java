package org.volute.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

import org.volute.field.fit.Accuracy;
import org.volute.field.fit.ErrorSource;
import org.volute.field.fit.Freedom;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.plant.Rows;
import org.volute.field.plant.Surface;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The method of the fit, and what it took for granted. */
final class MethodNotes {

    private final StationFit fit;
    private final List<Text> notes = new ArrayList<>();

    MethodNotes(StationFit fit) {
        this.fit = fit;
    }

    List<Text> notes() {
        notes.add(Text.of("Each pump's head and shaft power are compared with its curves at the same flow and speed, "
                + "by the affinity laws. A new pump may itself differ from a catalogue's curves by several per cent."));
        addAccuracy();
        addSpeeds();
        about(pump -> pump.pump().metersInput(), names -> Text.estimate("The shaft power of {} follows from the "
                + "electrical power, less the losses of the motor and of any drive. Those that the project does not "
                + "give are typical ones.", names));
        about(pump -> pump.pump().metered().isEmpty(), names -> Text.assumption("The log has no power for {}, so that "
                + "of the curves is taken at the logged flow.", names));
        about(pump -> pump.source().sharesFlow(), names -> Text.assumption("The station's flow and power are shared "
                + "equally among {}, so only their mean wear is known.", names));
        about(pump -> pump.pump().part().model().estimated(), names -> Text.estimate("The curves of {} are no maker's, "
                + "so a difference from them need not be wear.", names));
        about(pump -> pump.source().usesPressures(), names -> Text.assumption(fit.readings().pipework().isPresent()
                ? "The head of {} follows from the pressures, with each gauge at the drawn elevation of its pump or "
                        + "header plus the height given for it, and with the velocity in the drawn pipe."
                : "The head of {} follows from the pressures, with each gauge at the pump plus the height given for "
                        + "it. Velocity heads count only where a pipe is drawn.", names));
        addLevel("sump", fit.readings().sump());
        addLevel("delivery", fit.readings().delivery());
        return List.copyOf(notes);
    }

    private void addAccuracy() {
        Accuracy accuracy = fit.accuracy();
        notes.add(Text.of("Each ± holds with 95 % confidence. Readings that follow each other are much alike, so their "
                + "scatter is found by leaving out each of {} stretches of the log in turn.", Rows.STRETCHES));
        notes.add(Text.assumption("The instruments are taken to be right within {} for the flow, {} for the head, {} "
                + "for the shaft power and {} for the speed.", Quantity.FRACTION.of(accuracy.of(ErrorSource.FLOW)),
                Quantity.FRACTION.of(accuracy.of(ErrorSource.HEAD)),
                Quantity.FRACTION.of(accuracy.of(ErrorSource.POWER)),
                Quantity.FRACTION.of(accuracy.of(ErrorSource.SPEED))));
        if (!fit.system().isEmpty() && fit.trials().freedom() != Freedom.BOTH) {
            notes.add(Text.assumption("Where they are not fitted, the drawn static head is taken to be right within "
                    + "{}, and the drawn loss within {}.", Quantity.HEAD.of(accuracy.of(ErrorSource.STATIC_HEAD)),
                    Quantity.HEAD.of(accuracy.of(ErrorSource.PIPE_LOSS) * Math.pow(fit.estimate().flow(), 2))));
        }
    }

    private void addSpeeds() {
        about(pump -> pump.source().speedColumn().isEmpty(),
                names -> Text.assumption("The log has no speed for {}, so the drawn one is taken.", names));
        fit.pumps().stream().map(PumpRecord::source)
                .filter(source -> source.speedColumn().equals(Optional.of(Logged.FREQUENCY))).findFirst()
                .ifPresent(source -> notes.add(Text.assumption("The curves are taken to hold at {}, and the speed to "
                        + "go with the frequency.", Quantity.FREQUENCY.of(source.fullSpeed()))));
    }

    private void addLevel(String end, Surface surface) {
        if (surface.isLogged() && Math.abs(surface.datum()) > 0) {
            notes.add(Text.assumption("The logged {} level is taken as a depth above {}.", end,
                    Quantity.ELEVATION.of(surface.datum())));
        } else if (!surface.isLogged() && !fit.system().isEmpty()) {
            notes.add(Text.assumption("The log has no {} level, so the drawn {} is taken.", end,
                    Quantity.ELEVATION.of(surface.drawn())));
        }
    }

    private void about(Predicate<PumpRecord> test, Function<String, Text> sentence) {
        List<PumpRecord> pumps = fit.pumps().stream().filter(test).toList();
        if (!pumps.isEmpty()) {
            notes.add(sentence.apply(Figures.names(pumps)));
        }
    }
}
