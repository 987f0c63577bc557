package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.files.CurveReader;
import org.volute.engine.internal.Wording;
import org.volute.engine.translation.TrimmedTypes;
import org.volute.model.CurveVariant;
import org.volute.model.FanType;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Curve files on the command line: the readers' options, and the choice among a file's curves. */
final class CurveFiles {

    /** A speed or diameter is the file's if it is within this share of it. */
    private static final double SAME = 0.002;

    private final Invocation invocation;
    private final InputOptions options;

    CurveFiles(Invocation invocation) {
        this.invocation = invocation;
        this.options = new InputOptions(invocation.engines().all(CurveReader.class).stream()
                .flatMap(reader -> reader.inputs().stream()).toList());
    }

    InputOptions options() {
        return options;
    }

    CurveReader.Curves read(Path file) {
        return invocation.files().curves(file, options.over(Inputs.NONE));
    }

    /** The curves of a fan, or else of a pump. */
    CurveReader.Curves read(Path file, boolean fan) {
        if (fan != CurveReader.isForFan(options.over(Inputs.NONE))) {
            throw new BadInputException(Text.of(fan
                    ? "--fan-pressure is missing: say whether {} gives the total or the static pressure."
                    : "--fan-pressure is for a fan: give {} with --fan, not --pump.", file));
        }
        return read(file);
    }

    /**
     * The file's one pump that has this diameter or curves on both sides of it, and of several the one with this speed.
     * It gets what it lacks.
     */
    static PumpType choose(Path file, List<PumpType> types, Optional<Double> speed, Optional<Double> diameter) {
        List<PumpType> sized = types.stream()
                .filter(type -> diameter.isEmpty() || spans(type, diameter.get())).toList();
        if (sized.isEmpty()) {
            throw new BadInputException(Text.of("--diameter: {} has no curve for {}. It has: {}.", file,
                    Quantity.DIAMETER.of(diameter.orElseThrow()), describe(types)));
        }
        List<PumpType> chosen = sized.size() == 1 ? sized : sized.stream()
                .filter(type -> speed.isEmpty() || type.getSpeed() == null || isSame(type.getSpeed(), speed.get()))
                .toList();
        if (chosen.size() != 1) {
            throw new BadInputException(Text.of("{} holds several curves. Choose one with --curve, --speed or "
                    + "--diameter: {}.", file, describe(sized)));
        }
        PumpType type = chosen.get(0);
        if (type.getSpeed() == null) {
            type.setSpeed(speed.orElseThrow(() -> new BadInputException(Text.of(
                    "--speed is missing: {} does not state the speed of its curves, such as 1450rpm.", file))));
        }
        if (type.getDiameter() == null) {
            diameter.ifPresent(type::setDiameter);
        }
        if (type instanceof FanType && diameter.filter(wanted -> !isSame(type.getDiameter(), wanted)).isPresent()) {
            throw new BadInputException(Text.of("--diameter: a fan is not trimmed. Choose another wheel's curves "
                    + "with --curve."));
        }
        return diameter.filter(wanted -> !isSame(type.getDiameter(), wanted))
                .map(wanted -> TrimmedTypes.trimmed(type,
                        diameters(type).filter(given -> isSame(given, wanted)).findFirst().orElse(wanted)))
                .orElse(type);
    }

    static boolean isSame(double stated, double wanted) {
        return Math.abs(stated / wanted - 1) <= SAME;
    }

    private static DoubleStream diameters(PumpType type) {
        return DoubleStream.concat(Stream.ofNullable(type.getDiameter()).mapToDouble(own -> own),
                type.getVariants().stream().filter(variant -> variant.getVaried() == Varied.DIAMETER)
                        .mapToDouble(CurveVariant::getDiameter));
    }

    private static boolean spans(PumpType type, double diameter) {
        return type.getDiameter() == null || diameters(type).anyMatch(given -> given <= diameter * (1 + SAME))
                && diameters(type).anyMatch(given -> given >= diameter * (1 - SAME));
    }

    /** Each name, with the diameters and speed that it does not state itself. */
    private static String describe(List<PumpType> types) {
        return Wording.list(types.stream().map(type -> {
            String figures = Stream.concat(diameters(type).mapToObj(Quantity.DIAMETER::of),
                    Stream.ofNullable(type.getSpeed()).map(Quantity.ROTATIONAL_SPEED::of))
                    .map(UnitSystem.METRIC::formatExact).filter(figure -> !type.getName().contains(figure))
                    .collect(Collectors.joining(", "));
            return "'" + type.getName() + "'" + (figures.isEmpty() ? "" : " (" + figures + ")");
        }).toList());
    }
}
