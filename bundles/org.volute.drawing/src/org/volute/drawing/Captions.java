package org.volute.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.volute.drawing.marks.Face;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.symbols.Values;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.FanPoint;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.model.DisplacementPump;
import org.volute.model.Element;
import org.volute.model.FlowControl;
import org.volute.model.Installation;
import org.volute.model.Joint;
import org.volute.model.Pipe;
import org.volute.model.Pump;
import org.volute.model.ReliefValve;
import org.volute.model.SectionShape;
import org.volute.model.Tank;
import org.volute.model.TankSurface;
import org.volute.model.Valve;
import org.volute.model.VolutePackage;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Mains;
import org.volute.model.meta.Media;
import org.volute.physics.curve.PumpPoint;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The words beside each element: its name, what was given in grey, and what was computed in blue. */
public final class Captions {

    private static final Face GIVEN = new Face(11, false, Ink.MUTED);
    private static final Pattern ZEROS = Pattern.compile("\\.0+ |(\\.\\d*[1-9])0+ ");

    /** What a row tells. All but the last can hold along a whole run of pipe. */
    public enum Topic {
        FLOW, BORE, VELOCITY, OTHER
    }

    /** One line of a caption. */
    public record Row(String text, Face face, Topic topic) {

        Row(String text, Face face) {
            this(text, face, Topic.OTHER);
        }

        Row magnified(double factor) {
            return new Row(text, new Face(factor * face.size(), face.bold(), face.ink()), topic);
        }
    }

    private final Readings readings;
    private final Face computed;

    public Captions(Readings readings) {
        this.readings = readings;
        this.computed = GIVEN.in(readings.stale() ? Ink.FAINT : Ink.FIGURE);
    }

    /** A direct connection shows no name. */
    public List<Row> name(Element element) {
        if (element instanceof Joint || element.getName() == null || element.getName().isBlank()) {
            return List.of();
        }
        return Face.NAME.wrapped(element.getName(), Face.NAME_WIDTH).stream().map(text -> new Row(text, Face.NAME))
                .toList();
    }

    public List<Row> figures(Element element) {
        if (readings.isShut(element)) {
            return List.of(new Row(element instanceof Pump ? "off" : "shut", GIVEN));
        }
        List<Row> rows = new ArrayList<>(given(element));
        readings.stateOf(element).ifPresent(state -> rows.addAll(results(element, state)));
        if (element instanceof Pump pump && pump.eContainer() instanceof Installation installation) {
            installation.getControls().stream().filter(control -> acts(control, pump))
                    .forEach(control -> rows.add(new Row("held by " + control.getName(), GIVEN)));
        }
        if (element instanceof Pump && readings.values().get(element, Literals.PUMP__FLYWHEEL) instanceof Double inertia
                && inertia > 0) {
            rows.add(new Row("with flywheel", GIVEN));
        }
        if (element instanceof Pump pump && pump.getType() != null && pump.getType().isEstimated()) {
            rows.add(new Row("estimated curves", GIVEN));
        }
        if (element instanceof DisplacementPump
                && Boolean.TRUE.equals(readings.values().get(element, Literals.DISPLACEMENT_PUMP__ESTIMATED))) {
            rows.add(new Row("typical figures", GIVEN));
        }
        return rows;
    }

    /** What stands in place of figures that this element shows already. */
    Row sameAs(Element model) {
        return new Row("as " + Face.oneLine(model.getName()), GIVEN);
    }

    private boolean acts(FlowControl control, Pump pump) {
        return Boolean.TRUE.equals(readings.values().get(control, Literals.FLOW_CONTROL__ENABLED))
                && (control.getPumps().isEmpty() || control.getPumps().contains(pump));
    }

    private List<Row> given(Element element) {
        Values values = readings.values();
        if (element instanceof Pipe pipe) {
            return Stream.concat(bore(pipe).stream().map(text -> new Row(text, GIVEN, Topic.BORE)),
                    rows(along(pipe), GIVEN).stream()).toList();
        } else if (element instanceof Tank tank) {
            return rows(tank(tank), GIVEN);
        } else if (element instanceof ReliefValve) {
            return List.of(new Row("opens at " + brief(Quantity.PRESSURE,
                    values.number(element, Literals.RELIEF_VALVE__OPENING_PRESSURE)), GIVEN));
        } else if (element instanceof Valve && values.number(element, Literals.VALVE__OPENING) < 1) {
            return List.of(new Row(brief(Quantity.FRACTION, values.number(element, Literals.VALVE__OPENING)), GIVEN));
        }
        return List.of();
    }

    private Optional<String> bore(Pipe pipe) {
        Values values = readings.values();
        if (values.get(pipe, Literals.PIPE__SHAPE) == SectionShape.RECTANGULAR) {
            return Optional.of(readings.units().exactNumber(Quantity.DIAMETER.of(values.number(pipe,
                    Literals.PIPE__WIDTH))) + " × " + brief(Quantity.DIAMETER, values.number(pipe,
                            Literals.PIPE__HEIGHT)));
        }
        return values.get(pipe, Literals.PIPE__SHAPE) != SectionShape.ROUND ? Optional.empty()
                : Optional.of("Ø " + brief(Quantity.DIAMETER, values.number(pipe, Literals.PIPE__DIAMETER)));
    }

    /** The surface is an elevation. A tank that fills and empties also has its depth. */
    private List<String> tank(Tank tank) {
        Values values = readings.values();
        boolean pressurised = values.get(tank, Literals.TANK__SURFACE) == TankSurface.PRESSURISED;
        double pressure = values.number(tank, Literals.TANK__PRESSURE);
        if (Media.isGas(tank, values::get)) {
            return List.of(pressurised ? brief(Quantity.SMALL_PRESSURE, pressure) : "ambient");
        }
        double floor = values.number(tank, Literals.EQUIPMENT__ELEVATION);
        double surface = readings.stateOf(tank).filter(any -> !readings.stale())
                .map(state -> ((Node.Tank) state.station().node(tank.getName())).surface())
                .orElse(floor + values.number(tank, Literals.TANK__LEVEL));
        List<String> texts = new ArrayList<>(List.of("surface " + text(Quantity.ELEVATION, surface)));
        if (Boolean.TRUE.equals(values.get(tank, Literals.TANK__STORAGE))) {
            texts.add(text(Quantity.LENGTH, surface - floor) + " deep");
        }
        if (pressurised) {
            texts.add(text(Quantity.PRESSURE, pressure));
        }
        return texts;
    }

    private static List<Row> rows(List<String> texts, Face face) {
        return texts.stream().map(text -> new Row(text, face)).toList();
    }

    /** What the one line does not show: its profile, and the devices along it. */
    private List<String> along(Pipe pipe) {
        List<String> texts = new ArrayList<>();
        if (!pipe.getProfile().isEmpty()) {
            texts.add(brief(Quantity.LENGTH, Mains.length(pipe)) + " profile");
        }
        if (!pipe.getAirValves().isEmpty()) {
            texts.add(Text.plural(pipe.getAirValves().size(), "1 air valve", "{#} air valves").in(readings.units()));
        }
        if (!pipe.getVessels().isEmpty()) {
            texts.add(Text.plural(pipe.getVessels().size(), "1 vessel", "{#} vessels").in(readings.units()));
        }
        return texts;
    }

    private List<Row> results(Element element, State state) {
        String name = element.getName();
        return switch (element.eClass().getClassifierID()) {
            case VolutePackage.PIPE -> state.flow(name) == 0 ? List.of(flow(0)) : List.of(flow(state.flow(name)),
                    new Row(text(Quantity.VELOCITY, Math.abs(state.pipe(name).velocity())), computed, Topic.VELOCITY));
            case VolutePackage.PUMP, VolutePackage.FAN, VolutePackage.DISPLACEMENT_PUMP ->
                Stream.concat(Stream.of(flow(state.flow(name))), rows(pump(name, state), computed).stream()).toList();
            case VolutePackage.RELIEF_VALVE -> List.of(new Row(state.flow(name) == 0 ? "seated"
                    : "spills " + text(Quantity.FLOW, state.flow(name)), computed));
            case VolutePackage.JUNCTION, VolutePackage.AIR_VESSEL, VolutePackage.SURGE_TANK, VolutePackage.AIR_VALVE,
                    VolutePackage.SURGE_RELIEF_VALVE -> rows(junction(name, state), computed);
            case VolutePackage.FREE_JET -> List.of(new Row(text(Quantity.FLOW, state.outflow(name)), computed));
            case VolutePackage.CONTROL_VALVE, VolutePackage.APPARATUS -> rows(loss(name, state), computed);
            case VolutePackage.FLOW_METER -> List.of(flow(state.flow(name)));
            default -> List.of();
        };
    }

    private Row flow(double flow) {
        return new Row(flow == 0 ? "no flow" : text(Quantity.FLOW, Math.abs(flow)), computed, Topic.FLOW);
    }

    /** What a pump tells besides its flow. */
    private List<String> pump(String name, State state) {
        if (state.flow(name) == 0) {
            return List.of();
        }
        List<String> texts = new ArrayList<>();
        if (state.station().link(name).part() instanceof Part.Pump pump) {
            PumpPoint point = state.pump(name);
            if (state.station().conditions().isGas()) {
                FanPoint fan = FanPoint.of(state, name);
                texts.add(head(state, point.head()) + " total");
                if (!Double.isNaN(fan.staticPressure())) {
                    texts.add(text(Quantity.SMALL_PRESSURE, fan.staticPressure()) + " static");
                }
            } else {
                texts.add(pump.isDisplacement()
                        ? text(Quantity.PRESSURE, point.head() * state.station().conditions().weight())
                        : head(state, point.head()));
            }
            if (pump.speedRatio() != 1) {
                texts.add(text(Quantity.FRACTION, pump.speedRatio()) + " speed");
            }
            if (point.extrapolated()) {
                texts.add("off its curve");
            }
        } else {
            texts.add(head(state, -state.headDrop(name)));
        }
        return texts;
    }

    private List<String> junction(String name, State state) {
        if (Double.isNaN(state.pressure(name))) {
            return List.of("cut off");
        }
        String pressure = text(state.station().conditions().isGas() ? Quantity.SMALL_PRESSURE : Quantity.PRESSURE,
                state.pressure(name));
        double outflow = state.outflow(name);
        return outflow == 0 ? List.of(pressure)
                : List.of(pressure, text(Quantity.FLOW, Math.abs(outflow)) + (outflow > 0 ? " out" : " in"));
    }

    private List<String> loss(String name, State state) {
        return state.flow(name) == 0 ? List.of("no flow")
                : List.of("loss " + head(state, Math.abs(state.headDrop(name))));
    }

    /** That of a gas is shown as a pressure. */
    private String head(State state, double head) {
        Conditions conditions = state.station().conditions();
        return conditions.isGas() ? text(Quantity.SMALL_PRESSURE, head * conditions.weight())
                : text(Quantity.HEAD, head);
    }

    /** Without the zeros that end a round number. */
    private String brief(Quantity quantity, double si) {
        return ZEROS.matcher(text(quantity, si)).replaceFirst("$1 ");
    }

    private String text(Quantity quantity, double si) {
        return readings.units().format(quantity.of(si));
    }
}
