package org.volute.design;

import java.util.List;

import org.volute.engine.NoSolutionException;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Value;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Node;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The level of a tank, or the pressure above it, that drives a wanted flow. Either sets the same head. */
final class TankSetting {

    private final Station station;
    private final Node.Tank tank;

    TankSetting(Station station, Node.Tank tank) {
        this.station = station;
        this.tank = tank;
    }

    WantedFlowResult answer(FlowTarget target) {
        FlowSearch search = new FlowSearch(rise -> target.flowIn(raised(rise).solve()), target.flow());
        double rise = search.find(1, -1).orElseThrow(() -> new NoSolutionException(Text.of(
                "No level or pressure in {} gives {}; the nearest is {}. Look for a shut valve, a check valve, a "
                        + "regulator or fixed demands in the way.",
                tank.name(), target.words(station), Quantity.FLOW.of(search.nearest()))));
        Conditions conditions = station.conditions();
        double level = tank.levels().now() + rise;
        double pressure = tank.pressure() + rise * conditions.weight();
        boolean boils = pressure + conditions.airPressure() < conditions.fluid().vapourPressure();
        Measure surface = Quantity.ELEVATION.of(tank.elevation() + level);
        Text byPressure = boils ? Text.plain("no pressure above the present level does it, since the liquid would boil")
                : Text.of("so does a gauge pressure of {} above the present level", Quantity.PRESSURE.of(pressure));
        Result.Builder result = Result.builder("")
                .paragraph(Text.of("A surface in {} at an elevation of {} gives {}; {}.",
                tank.name(), surface, target.words(station), byPressure));
        State state = raised(rise).solve();
        result.add(WantedFlowResult.sheet("Level or pressure", "tank", "Tank", tank.name(), state, List.of(
                Value.of("surface", "Elevation of the surface", surface),
                Value.of("level", "Depth, at the present pressure", Quantity.LENGTH.of(level)),
                Value.of("pressure", "Gauge pressure, at the present level",
                        Quantity.PRESSURE.of(boils ? Double.NaN : pressure)),
                Value.of("head_change", "Change of head", Quantity.HEAD.of(rise)))));
        if (level < 0) {
            result.finding(Finding.info("level-below-tank", tank.subject(), Text.of(
                    "That surface lies {} below the connection of {}, so the tank itself would have to be lowered.",
                    Quantity.LENGTH.of(-level), tank.name())));
        }
        return new WantedFlowResult(result.build(), state);
    }

    /** Without the tank's limits, which would stop the flow. Below its connection the tank moves down whole. */
    private Station raised(double rise) {
        double level = tank.levels().now() + rise;
        double depth = Math.max(0, level);
        return station.with(new Node.Tank(tank.name(), tank.elevation() + level - depth,
                new Node.Levels(depth, depth, depth, false, false), tank.pressure()));
    }
}
