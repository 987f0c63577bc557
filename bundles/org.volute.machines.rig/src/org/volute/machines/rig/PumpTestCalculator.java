package org.volute.machines.rig;

import java.util.ArrayList;
import java.util.List;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Calculator;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.machine.LiquidInputs;
import org.volute.engine.result.Result;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** A pump's curves at rated speed from gauge and torque readings, and its NPSHr from the drop in head. */
@Component(service = Calculator.class)
public final class PumpTestCalculator implements Calculator {

    /** No gauge shows more vacuum than the highest barometer. */
    private static final Range GAUGE = Range.atLeast(-110_000);
    private static final Range SPEEDS = Range.between(0.1, 5000);

    static final Input.Amount FLOW = Input.Amount.required("flow", "Flow", "Through the pump.", Quantity.FLOW,
            Range.NOT_NEGATIVE);
    static final Input.Amount INLET = Input.Amount.required("inlet-pressure", "Inlet pressure",
            "Gauge pressure; a vacuum is negative.", Quantity.PRESSURE, GAUGE);
    static final Input.Amount OUTLET = Input.Amount.required("outlet-pressure", "Outlet pressure", "Gauge pressure.",
            Quantity.PRESSURE, GAUGE);
    static final Input.Amount SPEED = Input.Amount.required("speed", "Speed", "As measured at this point.",
            Quantity.ROTATIONAL_SPEED, SPEEDS);
    static final Input.Amount TORQUE = Input.Amount.optional("torque", "Torque", "At the pump's shaft.",
            Quantity.TORQUE, Range.POSITIVE);
    static final Input.Amount POWER = Input.Amount.optional("shaft-power", "Shaft power",
            "In place of the torque. Not the motor's input.", Quantity.POWER, Range.POSITIVE);
    static final Input.Words SERIES = new Input.Words("series", "Series",
            "A name for the readings at one flow. A row without one belongs to the series above.");
    static final Input.Readings READINGS = new Input.Readings("readings", "Readings",
            "One row for each flow, with gauge pressures, and the torque or the shaft power.",
            List.of(FLOW, INLET, OUTLET, SPEED, TORQUE, POWER), true);
    static final Input.Readings SUCTION = new Input.Readings("suction-readings", "Suction readings",
            "Series in which the flow is held while the inlet pressure is lowered until the head breaks down.",
            List.of(SERIES, FLOW, INLET, OUTLET, SPEED), false);

    static final Input.Words NAME = new Input.Words("name", "Name", "What to call the curves.");
    static final Input.Amount RATED_SPEED = Input.Amount.required("rated-speed", "Rated speed",
            "To which all readings are converted.", Quantity.ROTATIONAL_SPEED, SPEEDS);
    static final Input.Amount DIAMETER = Input.Amount.optional("diameter", "Impeller diameter",
            "Goes with the curves, so that they can be trimmed.", Quantity.DIAMETER, RigInputs.BORES);
    static final Input.Amount STAGES = Input.Amount.optional("stages", "Stages",
            "The drop that marks NPSHr is a share of the head of one.", Quantity.COUNT, Range.between(1, 500))
            .withPreset(1);
    static final Input.Amount INLET_BORE = Input.Amount.required("inlet-bore", "Inlet bore",
            "Of the pipe at the inlet gauge's tapping.", Quantity.DIAMETER, RigInputs.BORES);
    static final Input.Amount OUTLET_BORE = Input.Amount.required("outlet-bore", "Outlet bore",
            "Of the pipe at the outlet gauge's tapping.", Quantity.DIAMETER, RigInputs.BORES);
    static final Input.Amount GAUGE_RISE = Input.Amount.required("gauge-rise", "Outlet gauge above inlet gauge",
            "The height between the gauges. For a gauge line that holds air, take the height of its tapping.",
            Quantity.LENGTH, Range.between(-1000, 1000));
    static final Input.Amount GAUGE_HEIGHT = Input.Amount.optional("inlet-gauge-height", "Inlet gauge above impeller",
            "Above the centre of the impeller's inlet. Needed for suction readings.", Quantity.LENGTH,
            Range.between(-1000, 1000));
    static final Input.Amount BAROMETER = Input.Amount.optional("barometer", "Barometer",
            "The air pressure at the rig, not reduced to sea level. Needed for suction readings.", Quantity.PRESSURE,
            Range.between(40_000, 110_000));
    static final Input.Amount IDLE_TORQUE = Input.Amount.optional("idle-torque", "Idle torque",
            "What the meter shows with the pump uncoupled. It is taken off each torque.", Quantity.TORQUE, Range.ANY);
    static final Input.Amount DEGREE = Input.Amount.optional("degree", "Degree of the fit",
            "Of the polynomials for head and power. It is lowered where the readings are few.", Quantity.COUNT,
            Range.between(2, 6)).withPreset(3);
    static final Input.Amount HEAD_DROP = Input.Amount.optional("head-drop", "Drop at NPSHr",
            "The loss of head that marks the required NPSH.", Quantity.FRACTION, Range.between(0.005, 0.2))
            .withPreset(0.03);

    @Override
    public String id() {
        return "pump-test";
    }

    @Override
    public String title() {
        return "Pump test";
    }

    @Override
    public String description() {
        return "Turns gauge and torque readings into a pump's curves at rated speed, with NPSHr from the 3 % drop.";
    }

    @Override
    public String topic() {
        return RigInputs.TOPIC;
    }

    @Override
    public int order() {
        return 700;
    }

    @Override
    public List<Input.Group> groups() {
        return List.of(Input.Group.of("", READINGS, SUCTION),
                Input.Group.of("Pump", NAME, RATED_SPEED, DIAMETER, STAGES),
                Input.Group.of("Rig", INLET_BORE, OUTLET_BORE, GAUGE_RISE, GAUGE_HEIGHT, BAROMETER, IDLE_TORQUE),
                GuaranteeInputs.GROUP,
                Input.Group.folded("Liquid", LiquidInputs.TEMPERATURE, LiquidInputs.DENSITY,
                        LiquidInputs.VAPOUR_PRESSURE, LiquidInputs.GRAVITY),
                Input.Group.folded("Method", DEGREE, HEAD_DROP));
    }

    /**
     * Synthetic: at 1450 rpm H = 22 − 0.0006·Q², P = 2.6 + 0.03·Q and NPSHr = 1.2 + 0.00016·Q² (m³/h, m, kW), on a
     * motor that slips with load, with noise of 0.2 %.
     */
    @Override
    public Inputs example() {
        List<Inputs> suction = new ArrayList<>();
        suction.addAll(series("Low", new double[][] {
            {60.8, -0.165, 1.78, 1472}, {61.1, -0.385, 1.554, 1472}, {60.9, -0.746, 1.2, 1472},
            {60.8, -0.782, 1.157, 1472}, {60.9, -0.801, 1.108, 1472}, {60.9, -0.814, 1.045, 1472},
            {61, -0.824, 0.943, 1472}}));
        suction.addAll(series("Middle", new double[][] {
            {96.2, -0.185, 1.404, 1465}, {96, -0.404, 1.186, 1465}, {95.8, -0.645, 0.939, 1465},
            {95.8, -0.698, 0.876, 1465}, {95.8, -0.727, 0.826, 1465}, {96.5, -0.745, 0.768, 1465},
            {96.1, -0.761, 0.667, 1465}}));
        suction.addAll(series("High", new double[][] {
            {125.6, -0.207, 0.948, 1459}, {125.6, -0.424, 0.729, 1459}, {125.6, -0.524, 0.63, 1459},
            {126, -0.597, 0.557, 1459}, {126.3, -0.637, 0.496, 1459}, {125.7, -0.662, 0.44, 1459},
            {125.8, -0.684, 0.354, 1459}}));
        return Inputs.NONE.with(RATED_SPEED, "1450rpm").with(INLET_BORE, "125mm").with(OUTLET_BORE, "100mm")
                .with(GAUGE_RISE, "0.4m").with(GAUGE_HEIGHT, "0m").with(BAROMETER, "1bar").with(SUCTION, suction)
                .with(READINGS, RigInputs.rows(List.of(FLOW, INLET, OUTLET, SPEED, TORQUE),
                        List.of("m3/h", "bar", "bar", "rpm", "Nm"), new double[][] {
                            {0, -0.098, 2.117, 1483, 17.8}, {20.4, -0.101, 2.067, 1479, 21.9},
                            {40.7, -0.108, 1.975, 1475, 26}, {60.9, -0.122, 1.83, 1472, 29.8},
                            {76.1, -0.135, 1.67, 1469, 32.8}, {91.1, -0.151, 1.491, 1466, 35.7},
                            {105.6, -0.17, 1.282, 1463, 38.6}, {120.9, -0.191, 1.04, 1460, 41.4},
                            {135.6, -0.216, 0.77, 1457, 44.2}}));
    }

    @Override
    public Result calculate(Inputs inputs) {
        return new PumpTestResult(title(), new PumpRig(inputs), inputs).build();
    }

    private static List<Inputs> series(String name, double[][] figures) {
        List<Inputs> rows = new ArrayList<>(RigInputs.rows(List.of(FLOW, INLET, OUTLET, SPEED),
                List.of("m3/h", "bar", "bar", "rpm"), figures));
        rows.set(0, rows.get(0).with(SERIES, name));
        return rows;
    }
}
