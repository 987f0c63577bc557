package org.volute.field.plant;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

import org.volute.engine.Inputs;
import org.volute.engine.log.Channel;
import org.volute.engine.log.StationLog;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.Station;
import org.volute.model.Logged;

/**
 * A pump's head from its gauges: H = (p_d − p_s)/(ρ·g) + (z_d − z_s) + (v_d² − v_s²)/(2·g). A gauge at a header, or
 * the sump's level, is carried to the pump's flange through the drawn losses.
 */
final class Gauges {

    /** The total head at a flange is the reading's, with these factors on the squares of the own and the total flow. */
    private record Side(IntToDoubleFunction reading, double own, double common) {

        double head(int row, double flow, double totalFlow) {
            // The total flow may be unknown where nothing depends on it.
            return reading.applyAsDouble(row) + own * flow * flow
                    + (Math.abs(common) > 0 ? common * totalFlow * totalFlow : 0);
        }
    }

    private final StationLog log;
    private final Station station;
    private final String pump;
    private final Optional<Channel> head;
    private final Optional<Side> suction;
    private final Optional<Side> delivery;

    Gauges(String pump, StationLog log, Plant plant, Optional<Pipework> pipework, Surface sump, Inputs inputs) {
        this.log = log;
        this.station = plant.station();
        this.pump = pump;
        head = log.of(pump, Logged.HEAD).or(() -> log.shared(Logged.HEAD));
        double before = pipework.map(pipes -> -pipes.suctionResistance(pump)).orElse(0.0);
        suction = gauge(Logged.SUCTION_PRESSURE, station.link(pump).from(), pipework.map(Pipework::suctionHeader),
                before, inputs.amount(PlantInputs.SUCTION_GAUGE))
                .or(() -> Optional.of(new Side(sump::at, before,
                        pipework.map(pipes -> -pipes.commonSuctionResistance()).orElse(0.0)))
                        .filter(side -> !Double.isNaN(side.common()) && (sump.isLogged() || pipework.isPresent())));
        delivery = gauge(Logged.DELIVERY_PRESSURE, station.link(pump).to(), pipework.map(Pipework::deliveryHeader),
                pipework.map(pipes -> pipes.deliveryResistance(pump)).orElse(0.0),
                inputs.amount(PlantInputs.DELIVERY_GAUGE));
    }

    boolean giveHead() {
        return head.isPresent() || suction.isPresent() && delivery.isPresent();
    }

    /** Whether the head is worked out from pressures. */
    boolean usePressures() {
        return head.isEmpty() && giveHead();
    }

    /** m; NaN if it is not known. */
    double head(int row, double flow, double totalFlow) {
        if (head.isPresent()) {
            return head.get().at(row);
        }
        return giveHead() ? delivery.get().head(row, flow, totalFlow) - suction.get().head(row, flow, totalFlow)
                : Double.NaN;
    }

    private Optional<Side> gauge(Logged pressure, String flange, Optional<String> header, double branch,
            double height) {
        Optional<Channel> own = log.of(pump, pressure);
        Optional<String> atHeader = header.filter(node -> own.isEmpty() && !(station.node(node) instanceof Node.Tank));
        return own.or(() -> log.shared(pressure)).map(column -> {
            double weight = station.conditions().weight();
            double elevation = height + atHeader.map(node -> station.node(node).elevation())
                    .orElse(station.pump(pump).elevation());
            IntToDoubleFunction reading = row -> elevation + column.at(row) / weight;
            return atHeader.isPresent() ? new Side(reading, branch, velocityHead(atHeader.get()))
                    : new Side(reading, velocityHead(flange), 0);
        });
    }

    /** Over the square of the flow, in the widest pipe at the node; zero where no pipe is drawn. */
    private double velocityHead(String node) {
        OptionalDouble area = station.links().stream()
                .filter(link -> link.from().equals(node) || link.to().equals(node))
                .filter(link -> link.part() instanceof Part.Pipe)
                .mapToDouble(link -> ((Part.Pipe) link.part()).duct().area()).max();
        return area.isEmpty() || station.node(node) instanceof Node.Tank ? 0
                : 1 / (2 * station.conditions().gravity() * Math.pow(area.getAsDouble(), 2));
    }
}
