package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.CurveReader;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.inputs.InputText;
import org.volute.model.Fluid;
import org.volute.model.FluidKind;
import org.volute.model.Project;
import org.volute.model.PumpType;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that describe a station without a drawing. */
final class StationOptions {

    private static final Range HEIGHT = Range.between(-9000, 9000);

    @Spec
    private CommandSpec options;

    @Option(names = "--pump", paramLabel = "CURVE_FILE", description = "The pump's curves, as a table.")
    private Optional<Path> pump = Optional.empty();

    @Option(names = "--fan", paramLabel = "CURVE_FILE", description = "A fan's curves, in place of a pump's. It takes "
            + "--fan-pressure, and a --loss such as 700Pa@9000m3/h.")
    private Optional<Path> fan = Optional.empty();

    @Option(names = "--altitude", paramLabel = "HEIGHT", description = "Of the site. By default sea level.")
    private Optional<String> altitude = Optional.empty();

    @Option(names = "--speed", paramLabel = "SPEED", description = "The pump's speed, such as 1450rpm. It is also that "
            + "of the curves, unless the file states another.")
    private Optional<String> speed = Optional.empty();

    @Option(names = "--diameter", paramLabel = "DIAMETER", description = "The impeller for which the curves hold.")
    private Optional<String> diameter = Optional.empty();

    @Option(names = "--count", paramLabel = "COUNT", description = "Equal pumps in parallel.")
    private Optional<String> count = Optional.empty();

    @Option(names = "--static-head", paramLabel = "HEAD", description = "From surface to surface, such as 20m.")
    private Optional<String> staticHead = Optional.empty();

    @Option(names = "--loss", paramLabel = "HEAD@FLOW", description = "All losses, the suction side's included, "
            + "such as 10m@100m3/h.")
    private Optional<String> loss = Optional.empty();

    @Option(names = "--suction-lift", paramLabel = "HEAD", description = "Of the pump above the open sump's surface; "
            + "negative if it is below.")
    private Optional<String> suctionLift = Optional.empty();

    @Option(names = "--suction-loss", paramLabel = "HEAD@FLOW", description = "The suction side's part of the loss.")
    private Optional<String> suctionLoss = Optional.empty();

    @Option(names = "--temperature", paramLabel = "TEMPERATURE", description = "Of the water or air. By default 20C.")
    private Optional<String> temperature = Optional.empty();

    @Option(names = "--density", paramLabel = "DENSITY", description = "Of another liquid, such as 900kg/m3.")
    private Optional<String> density = Optional.empty();

    @Option(names = "--viscosity", paramLabel = "VISCOSITY", description = "Of that liquid, such as 120cSt.")
    private Optional<String> viscosity = Optional.empty();

    @Option(names = "--vapour-pressure", paramLabel = "PRESSURE", description = "Of that liquid, absolute.")
    private Optional<String> vapourPressure = Optional.empty();

    @Mixin
    private final RouteOptions route = new RouteOptions();

    private final CurveFiles curveFiles;
    private final Invocation invocation;

    StationOptions(Invocation invocation) {
        this.curveFiles = new CurveFiles(invocation);
        this.invocation = invocation;
    }

    InputOptions curveOptions() {
        return curveFiles.options();
    }

    boolean isUsed() {
        return options.options().stream().anyMatch(option -> !option.originalStringValues().isEmpty());
    }

    boolean describesStation() {
        return route.isUsed() || Stream.of(pump, fan, speed, diameter, count, staticHead, loss, suctionLift,
                suctionLoss).anyMatch(Optional::isPresent);
    }

    OpenedProject build() {
        if (pump.isEmpty() && fan.isEmpty()) {
            throw missing("--pump", "the file with the pump's curves");
        }
        return buildWithOrWithoutPump();
    }

    /** With {@code --pump} and nothing of a station, the pumps are not connected. */
    OpenedProject buildWithOrWithoutPipework() {
        if (pump.isEmpty() || route.isUsed()
                || Stream.of(fan, staticHead, loss, suctionLift, suctionLoss).anyMatch(Optional::isPresent)) {
            return build();
        }
        CurveReader.Curves curves = curveFiles.read(pump.get(), false);
        Project project = pumps(pump, Optional.of(curves)).alone();
        describeFluid(project.getFluid());
        return new OpenedProject(project, curves.findings());
    }

    /** Without {@code --pump} the pumps have no curves yet, for a study that chooses them. */
    OpenedProject buildWithOrWithoutPump() {
        OpenedProject opened;
        if (route.isUsed()) {
            opened = buildMain();
        } else {
            opened = fan.isPresent() ? buildDucts() : buildStation();
            opened.project().setFlowUnit(Quantity.FLOW.unitOf(loss.orElseThrow().split("@")[1]).symbol());
        }
        value("--altitude", altitude, Quantity.LENGTH, Range.between(-500, 9000))
                .ifPresent(opened.project().getSite()::setAltitude);
        return opened;
    }

    private OpenedProject buildMain() {
        if (Stream.of(fan, staticHead, loss, suctionLift, suctionLoss).anyMatch(Optional::isPresent)) {
            throw new BadInputException(Text.of("--route and the options of its main stand in for --static-head, "
                    + "--loss and the suction side, and do not go with those or with --fan."));
        }
        Optional<CurveReader.Curves> curves = pump.map(file -> curveFiles.read(file, false));
        OpenedProject opened = route.build(pumps(pump, curves), invocation.engines());
        describeFluid(opened.project().getFluid());
        return new OpenedProject(opened.project(), Stream.concat(curves.stream()
                .flatMap(read -> read.findings().stream()), opened.findings().stream()).toList());
    }

    private OpenedProject buildDucts() {
        if (Stream.of(pump, staticHead, suctionLift, suctionLoss, density, viscosity, vapourPressure)
                .anyMatch(Optional::isPresent)) {
            throw new BadInputException(Text.of("--fan moves air, and does not go with --pump, --static-head or the "
                    + "options for the suction side and the liquid."));
        }
        String[] parts = halves("--loss", loss.orElseThrow(() -> missing("--loss", "the losses at some flow, such as "
                + "700Pa@9000m3/h")), "a pressure at a flow, such as 700Pa@9000m3/h");
        CurveReader.Curves curves = curveFiles.read(fan.orElseThrow(), true);
        Project project = new SimpleDucts(pumps(fan, Optional.of(curves)),
                value("--loss", "The pressure", parts[0], Quantity.SMALL_PRESSURE, Range.NOT_NEGATIVE),
                value("--loss", "The flow", parts[1], Quantity.FLOW, Range.POSITIVE)).project();
        value("--temperature", temperature, Quantity.TEMPERATURE, Range.POSITIVE)
                .ifPresent(project.getFluid()::setTemperature);
        return new OpenedProject(project, curves.findings());
    }

    private OpenedProject buildStation() {
        double height = value("--static-head", staticHead, Quantity.HEAD, HEIGHT)
                .orElseThrow(() -> missing("--static-head", "the height from surface to surface, such as 20m"));
        SimpleStation.Loss total = loss.map(text -> loss("--loss", text))
                .orElseThrow(() -> missing("--loss", "the losses at some flow, such as 10m@100m3/h"));
        Optional<SimpleStation.Loss> suction = suctionLoss.map(text -> loss("--suction-loss", text));
        if (suction.isPresent() && suctionLift.isEmpty()) {
            throw missing("--suction-lift", "the pump's height above the sump's surface, to go with --suction-loss");
        }
        if (suction.isPresent() && suction.get().at(total.flow()) > total.head() * (1 + 1e-9)) {
            throw new BadInputException(Text.of("--suction-loss is {} at {}, more than --loss, which includes it.",
                    Quantity.HEAD.of(suction.get().at(total.flow())), Quantity.FLOW.of(total.flow())));
        }
        Optional<CurveReader.Curves> curves = pump.map(file -> curveFiles.read(file, false));
        Project project = new SimpleStation(pumps(pump, curves), height, total,
                value("--suction-lift", suctionLift, Quantity.HEAD, HEIGHT), suction).project();
        describeFluid(project.getFluid());
        return new OpenedProject(project, curves.map(CurveReader.Curves::findings).orElse(List.of()));
    }

    private SimpleStation.Pumps pumps(Optional<Path> file, Optional<CurveReader.Curves> curves) {
        Optional<Double> running = value("--speed", speed, Quantity.ROTATIONAL_SPEED, Range.POSITIVE);
        Optional<Double> impeller = value("--diameter", diameter, Quantity.DIAMETER, Range.POSITIVE);
        if (file.isEmpty() && (running.isPresent() || impeller.isPresent())) {
            throw missing("--pump", "the curve file to which --speed and --diameter refer");
        }
        Optional<PumpType> type = curves.map(read -> CurveFiles.choose(file.get(), read.types(), running, impeller));
        return new SimpleStation.Pumps(type,
                value("--count", count, Quantity.COUNT, Range.between(1, 100)).orElse(1.0).intValue(),
                type.flatMap(chosen -> running.map(turns -> turns / chosen.getSpeed())).orElse(1.0));
    }

    void describeFluid(Fluid fluid) {
        if (density.isEmpty() && viscosity.isEmpty() && vapourPressure.isEmpty()) {
            value("--temperature", temperature, Quantity.TEMPERATURE, Range.between(273.15, 473.15))
                    .ifPresent(fluid::setTemperature);
            return;
        }
        if (temperature.isPresent()) {
            throw new BadInputException(Text.of("--temperature is for water. Give either it, or --density and "
                    + "--viscosity at the working temperature."));
        }
        fluid.setKind(FluidKind.CUSTOM);
        fluid.setDensity(value("--density", density, Quantity.DENSITY, Range.POSITIVE)
                .orElseThrow(() -> missing("--density", "the liquid's density, such as 900kg/m3")));
        fluid.setViscosity(value("--viscosity", viscosity, Quantity.KINEMATIC_VISCOSITY, Range.POSITIVE)
                .orElseThrow(() -> missing("--viscosity", "the liquid's viscosity, such as 120cSt")));
        value("--vapour-pressure", vapourPressure, Quantity.PRESSURE, Range.NOT_NEGATIVE)
                .ifPresent(fluid::setVapourPressure);
    }

    private static String[] halves(String option, String text, String form) {
        String[] parts = text.split("@", -1);
        if (parts.length != 2) {
            throw new BadInputException(Text.of("{}: '{}' must be {}.", option, text, form));
        }
        return parts;
    }

    private static SimpleStation.Loss loss(String option, String text) {
        String[] parts = halves(option, text, "a head at a flow, such as 10m@100m3/h");
        return new SimpleStation.Loss(value(option, "The head", parts[0], Quantity.HEAD, Range.NOT_NEGATIVE),
                value(option, "The flow", parts[1], Quantity.FLOW, Range.POSITIVE));
    }

    static Optional<Double> value(String option, Optional<String> text, Quantity quantity, Range range) {
        return text.map(typed -> value(option, "It", typed, quantity, range));
    }

    private static double value(String option, String label, String text, Quantity quantity, Range range) {
        return InputOptions.reading(option, () -> amount(label, text, quantity, range));
    }

    static double amount(String label, String text, Quantity quantity, Range range) {
        Input.Amount input = Input.Amount.required(label, label, "", quantity, range);
        return InputText.read(Inputs.NONE, input, text, Optional.empty()).amount(input);
    }

    static BadInputException missing(String option, String what) {
        return new BadInputException(Text.of("{} is missing: give {}.", option, what));
    }
}
