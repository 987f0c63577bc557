package org.volute.storage.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

import org.volute.engine.ControlOutcome;
import org.volute.engine.Engines;
import org.volute.engine.NoSolutionException;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Station;
import org.volute.engine.stepping.Flows;
import org.volute.engine.stepping.Situation;
import org.volute.engine.stepping.Stepper;
import org.volute.engine.tank.Drawn;
import org.volute.engine.translation.Position;
import org.volute.engine.translation.WorkingStation;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Inline;
import org.volute.model.Operation;
import org.volute.model.Pipe;
import org.volute.model.Premise;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Stepping;
import org.volute.model.Tank;

/** One case of a project, ready to be solved at any levels, period and positions. One thread only. */
public final class Plant {

    private final Project project;
    private final Engines engines;
    private final Station station;
    private final Stepper stepper;
    private final Demands demands;
    private final List<Store> stores = new ArrayList<>();
    /** The stores, and then the tanks whose head follows a pattern. */
    private final List<Tank> tanks = new ArrayList<>();
    private final List<Machine> machines = new ArrayList<>();
    /** Each operated element's index among the positions; the pumps come first. */
    private final Map<Element, Integer> slots = new LinkedHashMap<>();
    private final Position[] drawn;
    private long period = -1;
    private IntToDoubleFunction demandsNow;

    /** @param project a copy, which is changed */
    public Plant(Project project, Engines engines, MotorRatings ratings) {
        this.project = project;
        this.engines = engines;
        WorkingStation working = new WorkingStation(project);
        station = working.station();
        demands = new Demands(project, station, junction -> true);
        all(Tank.class).filter(Tank::isStorage)
                .forEach(tank -> stores.add(Store.of(tank, station.nodeIndex(tank.getName()),
                        project.getSchedule().getStepping() == Stepping.FIXED)));
        stores.forEach(store -> tanks.add(store.tank()));
        all(Tank.class).filter(tank -> !tank.isStorage() && tank.getHeadPattern() != null).forEach(tanks::add);
        all(Pump.class).forEach(pump -> machines.add(new Machine(pump, machines.size(), station, project, ratings)));
        Stream.concat(all(Pump.class), named().filter(element -> element instanceof Pipe
                || element instanceof Inline))
                .forEach(element -> slots.putIfAbsent(element, slots.size()));
        drawn = slots.keySet().stream().map(working::drawn).toArray(Position[]::new);
        stepper = new Stepper(station, tanks.stream().map(Tank::getName).toList(),
                slots.keySet().stream().map(Element::getName).toList());
    }

    private <T extends Equipment> Stream<T> all(Class<T> kind) {
        return Drawn.all(project, kind);
    }

    /** The elements that the schedule acts on or watches. */
    private Stream<Element> named() {
        List<Element> named = new ArrayList<>();
        project.getSchedule().eAllContents().forEachRemaining(part -> {
            if (part instanceof Operation action) {
                named.add(action.getTarget());
            } else if (part instanceof Premise premise) {
                named.add(premise.getSubject());
            }
        });
        return named.stream();
    }

    public Project project() {
        return project;
    }

    /** As drawn. */
    public Station station() {
        return station;
    }

    /** The station at the moment of a sample, with its control if that has a pump to act on. */
    public Station station(Situation situation) {
        Station now = stepper.station(situation);
        return new Station(now.conditions(), now.nodes(), now.links(), control(situation), now.basis());
    }

    public List<Store> stores() {
        return stores;
    }

    /** The index among the stores; negative for any other element. */
    public int store(Element element) {
        return element instanceof Tank tank && tank.isStorage() ? tanks.indexOf(tank) : -1;
    }

    /** The pumps; each one's index is its slot. */
    public List<Machine> machines() {
        return machines;
    }

    /** The element's index among the positions; negative if nothing operates it. */
    public int slot(Element element) {
        return slots.getOrDefault(element, -1);
    }

    /** The elements that have a position, by slot. */
    public List<Element> operated() {
        return List.copyOf(slots.keySet());
    }

    /** A new array of the positions in the drawing. */
    public Position[] drawn() {
        return drawn.clone();
    }

    public Demands demands() {
        return demands;
    }

    /** The depth in a tank that does not store, m; its pattern scales the height of its surface. */
    public static double level(Tank tank, long period) {
        return Timetable.factor(tank.getHeadPattern(), period) * (tank.getElevation() + tank.getLevel())
                - tank.getElevation();
    }

    /**
     * Solves the plant. The arrays must not be changed afterwards.
     *
     * @throws NoSolutionException with the time and the reason
     */
    public Sample sample(double time, long inPeriod, double[] levels, Limit[] limits, Position[] positions) {
        Situation situation = situation(inPeriod, levels, limits, positions);
        Optional<ControlOutcome.Reached> controlled;
        Flows flows;
        try {
            controlled = control(situation).flatMap(acting -> engines.operate(station(situation)).control());
            flows = controlled.isPresent() ? new ControlledFlows(station, controlled.get().state())
                    : stepper.solve(situation);
        } catch (NoSolutionException failure) {
            throw new NoSolutionException(failure.findings().get(0).prefixed(Timetable.at(time)));
        }
        double[] rates = new double[levels.length];
        double[] excess = new double[levels.length];
        for (int i = 0; i < rates.length; i++) {
            Store store = stores.get(i);
            double net = flows.outflow(store.node()) + inflow(store.tank(), inPeriod);
            boolean stopped = net > 0 ? limits[i].isFull() && levels[i] >= store.highest() - Store.TOUCH
                    : limits[i].isEmpty() && levels[i] <= store.lowest() + Store.TOUCH;
            (stopped ? excess : rates)[i] = net;
        }
        return new Sample(time, inPeriod, situation, flows, levels, limits, rates, excess, positions, controlled);
    }

    /** What runs into a store from outside the drawing, m³/s. */
    public static double inflow(Tank tank, long period) {
        return tank.getInflow() * Timetable.factor(tank.getInflowPattern(), period);
    }

    private Situation situation(long inPeriod, double[] levels, Limit[] limits, Position[] positions) {
        if (inPeriod != period) {
            period = inPeriod;
            double[] byNode = demands.in(period);
            demandsNow = node -> byNode[node];
        }
        List<Node.Tank> now = new ArrayList<>(tanks.size());
        for (int i = 0; i < tanks.size(); i++) {
            Tank tank = tanks.get(i);
            boolean stored = i < levels.length;
            double level = stored ? levels[i] : level(tank, period);
            Limit limit = stored ? limits[i] : Limit.FREE;
            now.add(new Node.Tank(tank.getName(), tank.getElevation(), new Node.Levels(level, level, level,
                    limit.isEmpty(), limit.isFull() && !tank.isOverflows()),
                    ((Node.Tank) station.node(tank.getName())).pressure()));
        }
        Link[] links = new Link[positions.length];
        Arrays.setAll(links, slot -> positions[slot].link());
        return new Situation(demandsNow, now, List.of(links));
    }

    private Optional<Station.Control> control(Situation situation) {
        return station.control().flatMap(control -> {
            List<String> running = situation.links().subList(0, machines.size()).stream().filter(Link::open)
                    .map(Link::name).filter(name -> control.pumps().isEmpty() || control.pumps().contains(name))
                    .toList();
            return running.isEmpty() ? Optional.empty() : Optional.of(new Station.Control(control.name(),
                    control.method(), control.flow(), control.pressure(), running, control.inputs()));
        });
    }
}
