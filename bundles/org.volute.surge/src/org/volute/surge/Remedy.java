package org.volute.surge;

import java.util.List;
import java.util.Objects;

import org.volute.engine.BadInputException;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Subject;
import org.volute.model.AirValve;
import org.volute.model.AirVessel;
import org.volute.model.CheckValve;
import org.volute.model.CheckValveKind;
import org.volute.model.Inline;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.meta.Mains;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** A change to the drawing that guards against surge. It finds what it changes by name. */
sealed interface Remedy {

    void applyTo(Project project);

    /** What it is, to stand in a sentence: "an air vessel of 2 m³ on Main at 0 m". */
    Text inWords();

    /** A place along a pipe of the drawing. */
    record Spot(String pipe, double chainage) {

        /** Two air valves nearer than this do no more than one, m. */
        private static final double NEAR = 25;

        boolean isNear(Spot other) {
            return pipe.equals(other.pipe) && Math.abs(chainage - other.chainage) < NEAR;
        }

        Text inWords() {
            return Text.of("{} at {}", pipe, Quantity.LENGTH.of(chainage));
        }

        /** The pipe, if it still reaches this far. */
        Pipe pipeIn(Project project) {
            Pipe found = Offers.pipe(project, pipe);
            if (chainage < Mains.start(found) || chainage > Mains.end(found)) {
                throw new BadInputException(Subject.link(pipe),
                        Text.of("{} does not reach {}. Search again.", pipe, Quantity.LENGTH.of(chainage)));
            }
            return found;
        }
    }

    /** Air valves with a large inlet and a small outlet, so that they shut softly. */
    record AirValves(List<Spot> spots) implements Remedy {

        /** The pipe's bore over that of each opening. */
        private static final double INLET = 3;
        private static final double OUTLET = 30;

        public AirValves {
            spots = List.copyOf(spots);
        }

        @Override
        public void applyTo(Project project) {
            for (Spot spot : spots) {
                Pipe pipe = spot.pipeIn(project);
                AirValve valve = Mains.placeAirValve(pipe, spot.chainage());
                valve.setInletDiameter(Rounding.up(pipe.getDiameter() / INLET, 1));
                valve.setOutletDiameter(Rounding.significant(pipe.getDiameter() / OUTLET, 1));
            }
        }

        @Override
        public Text inWords() {
            return Text.plural(spots.size(), "an air valve on {}", "{#} air valves on {}",
                    inSeries(spots.stream().map(Spot::pipe).distinct().map(pipe -> Text.of("{} at {}", pipe,
                            inSeries(spots.stream().filter(spot -> spot.pipe().equals(pipe))
                                    .map(spot -> Text.of("{}", Quantity.LENGTH.of(spot.chainage()))).toList())))
                            .toList()));
        }
    }

    /** A new air vessel, on a branch of the pipe's bore. */
    record NewVessel(Spot spot, double volume) implements Remedy {

        @Override
        public void applyTo(Project project) {
            Pipe pipe = spot.pipeIn(project);
            AirVessel vessel = Mains.placeVessel(pipe, spot.chainage());
            vessel.setVolume(volume);
            vessel.setConnectionDiameter(pipe.getDiameter());
        }

        @Override
        public Text inWords() {
            return Text.of("an air vessel of {} on {}", Quantity.VOLUME.of(volume), spot.inWords());
        }
    }

    /** Another volume for a vessel that is drawn. */
    record VesselSize(String vessel, double volume) implements Remedy {

        @Override
        public void applyTo(Project project) {
            Offers.named(project, AirVessel.class, vessel).setVolume(volume);
        }

        @Override
        public Text inWords() {
            return Text.of("{} with a volume of {}", vessel, Quantity.VOLUME.of(volume));
        }
    }

    /** Flywheels that bring each of the pumps, with its motor, to an inertia; one that states none has its own. */
    record Flywheels(List<String> pumps, double own, double inertia) implements Remedy {

        public Flywheels {
            pumps = List.copyOf(pumps);
        }

        @Override
        public void applyTo(Project project) {
            pumps.stream().map(name -> Offers.named(project, Pump.class, name)).forEach(this::fit);
        }

        private void fit(Pump pump) {
            double present = Objects.requireNonNullElse(pump.getInertia(), own);
            if (inertia > present) {
                pump.setFlywheel(inertia - present + (pump.getInertia() == null ? 0
                        : Objects.requireNonNullElse(pump.getFlywheel(), 0.0)));
                pump.setInertia(inertia);
            }
        }

        @Override
        public Text inWords() {
            return Text.plural(pumps.size(), "a flywheel that brings {} to {}", "flywheels that bring {} to {} each",
                    Wording.list(pumps), Quantity.INERTIA.of(inertia));
        }
    }

    /** Nozzle check valves in place of these drawn ones, or of these pumps' own. */
    record NozzleValves(List<String> links) implements Remedy {

        public NozzleValves {
            links = List.copyOf(links);
        }

        @Override
        public void applyTo(Project project) {
            for (String name : links) {
                Inline link = Offers.named(project, Inline.class, name);
                if (link instanceof Pump pump) {
                    pump.setCheckValveKind(CheckValveKind.NOZZLE);
                } else if (link instanceof CheckValve valve) {
                    valve.setKind(CheckValveKind.NOZZLE);
                    valve.getSlamCurve().clear();
                }
            }
        }

        @Override
        public Text inWords() {
            return Text.plural(links.size(), "a quick-closing check valve at {}", "quick-closing check valves at {}",
                    Wording.list(links));
        }
    }

    /** A higher class for a pipe and every stretch of it that is weaker. */
    record StrongerPipe(String pipe, double rating) implements Remedy {

        @Override
        public void applyTo(Project project) {
            PipeClasses.raise(Offers.pipe(project, pipe), rating);
        }

        @Override
        public Text inWords() {
            return Text.of("a class of {} for {}", Quantity.PRESSURE.of(rating), pipe);
        }
    }

    /** "A, B and C". */
    static Text inSeries(List<Text> parts) {
        Text last = parts.get(parts.size() - 1);
        return parts.subList(0, parts.size() - 1).stream().reduce((first, next) -> Text.of("{}, {}", first, next))
                .map(others -> Text.of("{} and {}", others, last)).orElse(last);
    }
}
