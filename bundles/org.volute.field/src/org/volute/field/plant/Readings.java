package org.volute.field.plant;

import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Tariff;
import org.volute.engine.log.Channel;
import org.volute.engine.log.PumpState;
import org.volute.engine.log.StationLog;
import org.volute.model.Logged;
import org.volute.units.Text;

/** A log read against a drawing: what holds for the whole station in each row, and each pump's readings. */
public final class Readings {

    /** 1 January 1970, from which a log's times count, lies so long after the start of a Monday. */
    private static final double THURSDAY = 3 * Tariff.DAY;

    private final StationLog log;
    private final Plant plant;
    private final Rows rows;
    private final Tariff tariff;
    private final Optional<Pipework> pipework;
    private final Optional<Pipework> route;
    private final Surface sump;
    private final Surface delivery;
    private final double[] totalFlows;
    private final int[] running;
    private final List<PumpReadings> pumps;

    /**
     * The log for the job's station.
     *
     * @throws BadInputException if it does not fit the project, or has no flow
     */
    public Readings(Job job, StationLog log) {
        this.log = log;
        plant = new Plant(job, log);
        rows = Rows.of(log, job.inputs());
        tariff = job.project().prices().tariff();
        if (log.shared(Logged.FLOW).isEmpty()
                && plant.pumps().stream().allMatch(pump -> log.of(pump, Logged.FLOW).isEmpty())) {
            throw new BadInputException(Text.of("The log has no flow. Say which column holds it, or log the well's "
                    + "level and when each pump runs, from which a drawdown test gives it."));
        }
        pipework = Pipework.of(plant);
        route = pipework.filter(Pipework::hasOneRoute);
        sump = Surface.of(log.shared(Logged.SUCTION_LEVEL), pipework.flatMap(Pipework::sump), rows, job.inputs());
        delivery = Surface.of(log.shared(Logged.DELIVERY_LEVEL), pipework.flatMap(Pipework::delivery), rows,
                job.inputs());
        totalFlows = new double[log.size()];
        running = new int[log.size()];
        addUp();
        pumps = plant.pumps().stream().map(name -> new PumpReadings(name, this, job.inputs())).toList();
    }

    public StationLog log() {
        return log;
    }

    public Plant plant() {
        return plant;
    }

    public Rows rows() {
        return rows;
    }

    public Optional<Pipework> pipework() {
        return pipework;
    }

    /** The pipework, if it has one system curve. */
    public Optional<Pipework> route() {
        return route;
    }

    public Surface sump() {
        return sump;
    }

    public Surface delivery() {
        return delivery;
    }

    /** Those that the project has. */
    public List<PumpReadings> pumps() {
        return pumps;
    }

    /** How many pumps run steadily, those without curves too. */
    public int running(int row) {
        return running[row];
    }

    /** Of all pumps, those without curves too, m³/s; NaN while one starts or stops. */
    public double totalFlow(int row) {
        return totalFlows[row];
    }

    /** At the row's levels, m. */
    public double staticHead(int row) {
        return route.isEmpty() ? Double.NaN
                : route.get().staticHead() + delivery.at(row) - delivery.drawn() - sump.at(row) + sump.drawn();
    }

    /** What the row counts for in a mean: its time, s, or 1 for a spot reading. */
    public double weight(int row) {
        return log.isContinuous() ? log.duration(row) : 1;
    }

    /** Of a kilowatt-hour. */
    public double price(int row) {
        if (!log.isContinuous() || !Rows.isDated(log) || !tariff.varies()) {
            return tariff.meanPrice();
        }
        double from = (log.time(row) + THURSDAY) % Tariff.WEEK;
        return tariff.price(new DutyProfile.Period(1, 1,
                Optional.of(new DutyProfile.Clock(from, from + log.duration(row)))));
    }

    /** The time that the rows stand for, s; zero for spot readings. */
    public double duration() {
        return rows.all().mapToDouble(log::duration).sum();
    }

    double commonLoss(double totalFlow) {
        return route.isEmpty() || Double.isNaN(totalFlow) ? Double.NaN : route.get().commonLoss(totalFlow);
    }

    private void addUp() {
        for (String pump : log.pumps()) {
            Optional<Channel> flow = log.of(pump, Logged.FLOW);
            for (int row = rows.first(); row < rows.end(); row++) {
                if (log.state(pump, row) == PumpState.STEADY) {
                    running[row]++;
                    totalFlows[row] += flow.isPresent() ? flow.get().at(row) : Double.NaN;
                }
            }
        }
        Optional<Channel> metered = log.shared(Logged.FLOW);
        for (int row = rows.first(); row < rows.end(); row++) {
            if (!log.isSteady(row)) {
                totalFlows[row] = Double.NaN;
            } else if (Double.isNaN(totalFlows[row]) && metered.isPresent()) {
                totalFlows[row] = metered.get().at(row);
            }
        }
    }
}
