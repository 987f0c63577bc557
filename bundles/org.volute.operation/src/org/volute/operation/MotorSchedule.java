package org.volute.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.MotorOffer;
import org.volute.engine.result.Offer;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Working;
import org.volute.engine.station.Motor;
import org.volute.engine.station.PumpBuild;
import org.volute.physics.drive.MotorSeries;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** Each pump's motor as the {@link MotorSizing} has it, and how to start it. */
final class MotorSchedule {

    private static final int MOST_SIZES_NAMED = 3;
    /** A rating that was typed in another unit may lack this little of its standard size. */
    private static final double SAME_SIZE = 0.999;

    private final MotorSizing sizing;
    private final Map<String, MotorSizing.Load> loads = new LinkedHashMap<>();

    MotorSchedule(MotorSizing sizing) {
        this.sizing = sizing;
        sizing.pumps().forEach(name -> sizing.sizingLoad(name).ifPresent(load -> loads.put(name, load)));
    }

    Table table(Terminology terms) {
        return Table.sheet("Motors", "motor", terms.label("{Pump}"),
                loads.keySet().stream().map(name -> Table.Row.of(name, values(name))).toList());
    }

    /** A sentence for each size, in its series' own unit; empty where there are too many sizes. */
    Optional<Text> verdict() {
        Map<Measure, List<String>> bySize = new LinkedHashMap<>();
        loads.keySet().forEach(name -> bySize.computeIfAbsent(
                sizing.pump(name).motor().size(sizing.size(name).orElseThrow()), size -> new ArrayList<>()).add(name));
        if (bySize.size() > MOST_SIZES_NAMED) {
            return Optional.empty();
        }
        boolean estimated = loads.values().stream().anyMatch(MotorSizing.Load::isEstimated);
        return bySize.entrySet().stream().map(entry -> Text.of("The motor should have {} for {}.", entry.getKey(),
                Wording.list(entry.getValue()))).reduce(Text::then)
                .map(sizes -> estimated ? sizes.then(Text.estimate("That goes by an estimated shaft power.")) : sizes);
    }

    /** For the pumps that have no motor yet, or too small a one. */
    Optional<Offer> offer() {
        Map<String, Double> ratings = new LinkedHashMap<>();
        for (String name : loads.keySet()) {
            double size = sizing.size(name).orElseThrow();
            if (sizing.pump(name).motor().power().orElse(0) < SAME_SIZE * size) {
                ratings.put(name, size);
            }
        }
        return ratings.isEmpty() ? Optional.empty() : Optional.of(MotorOffer.of(ratings));
    }

    /** How the size follows from the largest shaft power, once for each model of pump. */
    List<Working> workings() {
        Map<String, List<String>> byModel = loads.keySet().stream().collect(Collectors.groupingBy(
                name -> sizing.pump(name).model().name(), LinkedHashMap::new, Collectors.toList()));
        return byModel.values().stream().limit(MOST_SIZES_NAMED).map(names -> {
            MotorSizing.Load heaviest = loads.get(names.get(0));
            double reserve = MotorSeries.reserve(heaviest.power());
            return Working.of("Motor of " + Wording.list(names), Working.step(
                    "Least output, from the largest shaft power and the reserve; the next standard size is taken",
                    "P_motor = (1 + {r}) · {P_max}", Quantity.POWER.of((1 + reserve) * heaviest.power()),
                    Quantity.FRACTION.of(reserve), Quantity.POWER.of(heaviest.power()))
                    .estimatedIf(heaviest.isEstimated()));
        }).toList();
    }

    private List<Value> values(String name) {
        MotorSizing.Load heaviest = loads.get(name);
        Motor motor = sizing.pump(name).motor();
        boolean estimated = heaviest.isEstimated();
        double anywhere = Math.max(heaviest.power(), sizing.loadsOfModel(name).map(MotorSchedule::curve).distinct()
                .mapToDouble(PowerCurve::highest).max().orElseThrow());
        double size = sizing.size(name).orElseThrow();
        double shutOff = curve(heaviest).at(0);
        boolean shutOffKnown = heaviest.pump().curves().shaftPowerCurve().filter(curve -> curve.covers(0)).isPresent();
        return List.of(power("max_shaft_power", "Largest shaft power in service", heaviest.power(), estimated),
                Value.of("state", "In the state", Text.plain(heaviest.corner().label())),
                Value.of("motor_power", "Motor with reserve", motor.size(size)).estimatedIf(estimated),
                power("curve_shaft_power", "Largest on the curve or in service", anywhere, estimated || !shutOffKnown
                        && shutOff >= anywhere),
                Value.of("non_overloading_motor_power", "Motor that never overloads", motor.size(Math.max(size,
                        MotorSeries.valueOf(motor.sizes().name()).atLeast(anywhere)))).estimatedIf(estimated),
                Value.of("chosen_motor_power", "Motor chosen", motor.size(motor.power().orElse(Double.NaN))),
                power("input_power", "Largest power from the mains",
                        motor.input(sizing.rating(name).orElseThrow(), heaviest.power(), false), true),
                power("shut_off_power", "Shaft power at no flow", shutOff, estimated || !shutOffKnown),
                Value.of("start_against", heaviest.conditions().terminology().label("Start against a {valve} that is"),
                        Text.plain(startsShut(heaviest, shutOffKnown) ? "shut" : "open")));
    }

    private static PowerCurve curve(MotorSizing.Load load) {
        return new PowerCurve(load.pump(), load.conditions());
    }

    /** A motor should start where the pump takes least. Without a curve to say so, the impeller decides. */
    private static boolean startsShut(MotorSizing.Load load, boolean shutOffKnown) {
        if (!shutOffKnown && load.pump().model().build().impeller() == PumpBuild.Impeller.AXIAL) {
            return false;
        }
        return curve(load).at(0) <= load.power();
    }

    private static Value power(String name, String label, double watts, boolean estimated) {
        return Value.of(name, label, Quantity.POWER.of(watts)).estimatedIf(estimated);
    }
}
