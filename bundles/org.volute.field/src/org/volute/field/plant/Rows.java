package org.volute.field.plant;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Tariff;
import org.volute.engine.log.StationLog;
import org.volute.units.Text;

/** The rows of a log that are used: from the first, up to but without the end. */
public record Rows(int first, int end) {

    /** The log is cut into so many stretches of time, whose differences show how far it can be trusted. */
    public static final int STRETCHES = 12;

    static Rows of(StationLog log, Inputs inputs) {
        OptionalDouble from = day(inputs, PlantInputs.FROM, log);
        OptionalDouble until = day(inputs, PlantInputs.UNTIL, log);
        int first = 0;
        int end = log.size();
        while (from.isPresent() && first < end && log.time(first) < from.getAsDouble()) {
            first++;
        }
        while (until.isPresent() && first < end && log.time(end - 1) >= until.getAsDouble() + Tariff.DAY) {
            end--;
        }
        if (first == end) {
            throw new BadInputException(Text.of("The log has no row from the first day to the last that you gave. It "
                    + "runs from {} to {}.", date(log.time(0)), date(log.time(log.size() - 1))));
        }
        return new Rows(first, end);
    }

    /** Whether its times are those of a calendar, and do not count from its start. */
    public static boolean isDated(StationLog log) {
        return log.isTimed() && log.time(0) > DutyProfile.YEAR;
    }

    /** The day of a time of the log, as 2025-03-01. */
    public static String date(double time) {
        return LocalDate.ofEpochDay((long) Math.floor(time / Tariff.DAY)).toString();
    }

    public int count() {
        return end - first;
    }

    /** The stretch to which a row belongs, from 0. */
    public int stretch(int row) {
        return (int) ((long) (row - first) * STRETCHES / count());
    }

    public IntStream all() {
        return IntStream.range(first, end);
    }

    private static OptionalDouble day(Inputs inputs, Input.Words input, StationLog log) {
        Optional<String> typed = inputs.words(input).map(String::strip).filter(words -> !words.isEmpty());
        if (typed.isEmpty()) {
            return OptionalDouble.empty();
        } else if (!isDated(log)) {
            throw new BadInputException(Text.of("{} is given, but the log has no dates.", input.label()));
        }
        try {
            return OptionalDouble.of(LocalDate.parse(typed.get()).toEpochDay() * Tariff.DAY);
        } catch (DateTimeParseException notADay) {
            throw new BadInputException(Text.of("{} must be written as year, month and day, such as 2025-03-01, but "
                    + "is '{}'.", input.label(), typed.get()));
        }
    }
}
