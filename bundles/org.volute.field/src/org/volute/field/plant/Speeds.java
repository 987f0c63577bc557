package org.volute.field.plant;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.log.Channel;
import org.volute.engine.log.StationLog;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Part;
import org.volute.model.Logged;
import org.volute.units.Text;

/** A pump's speed over that of its curves, row by row, from whichever column the log has for it. */
record Speeds(Optional<Channel> column, Optional<Logged> kind, double full, double drawn) {

    /** A drive that is set for 50 Hz is seldom run above this, Hz. */
    private static final double ABOVE_FIFTY = 55;
    /** A motor on the mains keeps its speed within this share. */
    private static final double STEADY = 0.03;

    static Speeds of(String pump, StationLog log, Plant plant, Inputs inputs) {
        Part.Pump part = plant.station().pump(pump);
        for (Logged kind : List.of(Logged.SPEED, Logged.FREQUENCY, Logged.RELATIVE_SPEED)) {
            Optional<Channel> column = log.of(pump, kind).or(() -> log.shared(kind));
            if (column.isPresent()) {
                double full = switch (kind) {
                    case SPEED -> part.curves().ratedSpeed().orElseThrow(() -> new BadInputException(
                            Subject.link(pump), Text.of("The log gives the speed of {}, but its curves do not say for "
                                    + "which speed they hold. Give that with the curves.", pump)));
                    case FREQUENCY -> inputs.optionalAmount(PlantInputs.FREQUENCY)
                            .orElseGet(() -> plant.isAmerican() || isAboveFifty(log) ? 60 : 50);
                    default -> 1;
                };
                return new Speeds(column, Optional.of(kind), full, part.speedRatio());
            }
        }
        return new Speeds(Optional.empty(), Optional.empty(), 1, part.speedRatio());
    }

    double at(int row) {
        return column.isPresent() ? column.get().at(row) / full : drawn;
    }

    /** Whether the speed in these rows is anything but that of a motor on the mains. */
    boolean showsDrive(IntStream rows) {
        DoubleSummaryStatistics speeds = rows.mapToDouble(this::at).filter(speed -> speed > 0).summaryStatistics();
        return column.isPresent() && speeds.getMax() - speeds.getMin() > STEADY
                || kind.filter(logged -> logged != Logged.SPEED).isPresent();
    }

    private static boolean isAboveFifty(StationLog log) {
        return Stream.concat(log.pumps().stream().map(pump -> log.of(pump, Logged.FREQUENCY)),
                Stream.of(log.shared(Logged.FREQUENCY))).flatMap(Optional::stream)
                .anyMatch(column -> IntStream.range(0, log.size()).filter(row -> column.at(row) > ABOVE_FIFTY).count()
                        > log.size() / 100);
    }
}
