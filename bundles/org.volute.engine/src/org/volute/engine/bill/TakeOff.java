package org.volute.engine.bill;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.Engines;
import org.volute.engine.NoSolutionException;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.Priced;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.PumpToBuy;
import org.volute.engine.cost.Purchase;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.tank.Shape;
import org.volute.engine.translation.Pricing;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.AirValve;
import org.volute.model.AirVessel;
import org.volute.model.Apparatus;
import org.volute.model.CheckValve;
import org.volute.model.ControlValve;
import org.volute.model.Equipment;
import org.volute.model.FlowMeter;
import org.volute.model.Installation;
import org.volute.model.Joint;
import org.volute.model.Named;
import org.volute.model.Pipe;
import org.volute.model.PriceItem;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.ReliefValve;
import org.volute.model.Stretch;
import org.volute.model.SurgeReliefValve;
import org.volute.model.SurgeTank;
import org.volute.model.Tank;
import org.volute.model.Valve;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Mains;
import org.volute.model.meta.Stretches;
import org.volute.physics.library.PipeSize;

/** Counts and measures what a drawing holds. */
final class TakeOff {

    private final Project project;
    private final Engines engines;
    private final PriceTable prices;
    private final MotorSizing motors;
    private final Station station;
    private final Map<Priced, Double> quantities = new LinkedHashMap<>();
    private final Map<Priced, Set<String>> elements = new HashMap<>();
    private final Set<String> unpriced = new LinkedHashSet<>();
    /** The size of the largest pipe at each piece of equipment, m. */
    private final Map<Equipment, Double> pipeSizes = new HashMap<>();

    TakeOff(Project project, Envelope envelope, Engines engines) {
        this.project = project;
        this.engines = engines;
        prices = PriceTable.of(project.getEconomics());
        motors = MotorSizing.of(envelope);
        station = ProjectSnapshot.asDrawn(EcoreUtil.copy(project));
    }

    BillOfQuantities bill() {
        Installation installation = project.getInstallation();
        Mains.pipes(installation).forEach(this::pipe);
        List<Joint> joints = installation.getLines().stream().filter(Joint.class::isInstance).map(Joint.class::cast)
                .toList();
        carrySizesOver(joints.stream()
                .filter(joint -> !(joint.getSource() instanceof Pump || joint.getTarget() instanceof Pump)).toList());
        carrySizesOver(joints);
        List<Pump> pumps = installation.getEquipment().stream().filter(Pump.class::isInstance).map(Pump.class::cast)
                .toList();
        Set<String> driven = new HashSet<>();
        station.control().ifPresent(control -> control(control, pumps, driven));
        pumps.forEach(pump -> pump(pump, driven.contains(pump.getName())));
        installation.getEquipment().forEach(this::equipment);
        Mains.devices(installation).forEach(this::equipment);
        Mains.washouts(installation).forEach(each -> add(each, PriceItem.WASHOUT, each.getDiameter()));
        return new BillOfQuantities(quantities.keySet().stream()
                .sorted(Comparator.comparing(Priced::item).thenComparingDouble(Priced::size))
                .map(each -> new BillOfQuantities.Line(each, quantities.get(each), List.copyOf(elements.get(each))))
                .toList(), List.copyOf(unpriced), Pricing.of(project.getEconomics()).currency());
    }

    private void pipe(Pipe pipe) {
        Pipe laid = VoluteFactory.eINSTANCE.createPipe();
        Literals.PIPE.getEAllAttributes().forEach(attribute -> laid.eSet(attribute, pipe.eGet(attribute)));
        pipeSizes.merge(pipe.getSource(), metreOf(laid).size(), Math::max);
        double from = Mains.start(pipe);
        for (Stretch stretch : Stretches.of(pipe)) {
            add(pipe.getName(), metreOf(laid), stretch.getChainage() - from);
            from = stretch.getChainage();
            Stretches.apply(stretch, laid);
        }
        add(pipe.getName(), metreOf(laid), Mains.end(pipe) - from);
        pipeSizes.merge(pipe.getTarget(), metreOf(laid).size(), Math::max);
    }

    /** A size counts only while the pipe has its bore. */
    private Priced metreOf(Pipe laid) {
        double bore = switch (laid.getShape()) {
            case ROUND -> laid.getDiameter();
            case RECTANGULAR -> Math.sqrt(4 / Math.PI * laid.getWidth() * laid.getHeight());
            case GENERAL -> Math.sqrt(4 / Math.PI * laid.getArea());
        };
        return PipeSize.titled(laid.getSize()).filter(size -> Math.abs(size.bore() / bore - 1) < 0.005)
                .map(prices::priced)
                .orElseGet(() -> prices.pricedPipe(Objects.requireNonNullElse(laid.getMaterial(), ""), bore));
    }

    /** A valve that is bolted to other equipment takes the size of a pipe, from its own side of the pump if it can. */
    private void carrySizesOver(List<Joint> joints) {
        int known = -1;
        while (pipeSizes.size() > known) {
            known = pipeSizes.size();
            for (Joint joint : joints) {
                pipeSizes.computeIfAbsent(joint.getSource(), end -> pipeSizes.get(joint.getTarget()));
                pipeSizes.computeIfAbsent(joint.getTarget(), end -> pipeSizes.get(joint.getSource()));
            }
        }
    }

    /** What the control buys for each running pump, its standby pumps get too. */
    private void control(Station.Control control, List<Pump> pumps, Set<String> driven) {
        Optional<ControlMethod> method = engines.find(ControlMethod.class, control.method());
        if (!(method.orElse(null) instanceof PricedMethod priced)) {
            unpriced.add(control.name());
            return;
        }
        PumpGroup group = PumpGroup.of(station, control.pumps());
        Map<String, Double> ratings = new HashMap<>();
        group.names().forEach(name -> motors.rating(name).ifPresent(rating -> ratings.put(name, rating)));
        List<Purchase> purchases;
        try {
            purchases = priced.purchases(new ControlTask(station, group, control.flow(), Optional.of(new Circumstances(
                    engines, control.inputs().apply(priced), control.flow(), Optional.empty(), ratings))));
        } catch (NoSolutionException beyondTheSystem) {
            unpriced.add(control.name());
            return;
        }
        Set<PumpType> types = pumps.stream().filter(pump -> group.names().contains(pump.getName()))
                .map(Pump::getType).collect(Collectors.toSet());
        List<Pump> served = pumps.stream().filter(pump -> group.names().contains(pump.getName())
                || !pump.isRunning() && types.contains(pump.getType())).toList();
        purchases.stream().filter(each -> !Purchase.isPerPump(each.item()))
                .forEach(each -> add(control.name(), prices.priced(each.item(), each.size()), 1));
        purchases.stream().map(Purchase::item).filter(Purchase::isPerPump).distinct().forEach(item -> {
            if (item == PriceItem.DRIVE) {
                served.forEach(pump -> driven.add(pump.getName()));
            } else {
                served.forEach(pump -> add(pump, item, rating(pump)));
            }
        });
    }

    /** A pump that is set to another speed than that of its curves has a drive. */
    private void pump(Pump pump, boolean driven) {
        double rating = rating(pump);
        prices.priced(pump.getType() == null ? new PumpToBuy("", OptionalDouble.empty(), 1, false)
                : PumpToBuy.of(pump.getType()), rating).forEach(part -> add(pump.getName(), part, 1));
        if (driven || pump.getSpeedRatio() > 0 && pump.getSpeedRatio() != 1 || pump.getSpeedPattern() != null) {
            add(pump, PriceItem.DRIVE, rating);
        }
        if (pump.getInertia() != null && pump.getFlywheel() != null) {
            add(pump, PriceItem.FLYWHEEL, pump.getFlywheel());
        }
    }

    private double rating(Pump pump) {
        return Optional.ofNullable(pump.getMotorPower()).or(() -> motors.pumps().contains(pump.getName())
                ? motors.rating(pump.getName()) : Optional.empty()).orElse(Double.NaN);
    }

    private void equipment(Equipment equipment) {
        if (equipment instanceof Valve valve) {
            inLine(valve, PriceItem.VALVE, valve.getDiameter());
        } else if (equipment instanceof CheckValve valve) {
            inLine(valve, PriceItem.CHECK_VALVE, valve.getDiameter());
        } else if (equipment instanceof ControlValve valve) {
            inLine(valve, PriceItem.REGULATING_VALVE, valve.getDiameter());
        } else if (equipment instanceof ReliefValve valve) {
            inLine(valve, PriceItem.REGULATING_VALVE, null);
        } else if (equipment instanceof FlowMeter meter) {
            inLine(meter, PriceItem.FLOW_METER, meter.getDiameter());
        } else if (equipment instanceof SurgeReliefValve valve) {
            add(valve, PriceItem.REGULATING_VALVE, valve.getDiameter());
        } else if (equipment instanceof AirVessel vessel) {
            add(vessel, PriceItem.AIR_VESSEL, vessel.getVolume());
        } else if (equipment instanceof AirValve valve) {
            add(valve, PriceItem.AIR_VALVE, valve.getInletDiameter());
        } else if (equipment instanceof SurgeTank tank) {
            add(tank, PriceItem.TANK, Math.PI / 4 * tank.getDiameter() * tank.getDiameter()
                    * Objects.requireNonNullElse(tank.getHeight(), Double.NaN));
        } else if (equipment instanceof Tank tank && isWetWell(tank)) {
            add(tank, PriceItem.WET_WELL, wellVolume(tank));
        } else if (equipment instanceof Apparatus) {
            unpriced.add(equipment.getName());
        }
    }

    /** The one that a sewage station names; else, of the tanks with an inflow if there are any, the lowest. */
    private boolean isWetWell(Tank tank) {
        if (project.getSewage() == null) {
            return false;
        }
        return tank == Optional.ofNullable(project.getSewage().getWell()).orElseGet(() -> project.getInstallation()
                .getEquipment().stream().filter(Tank.class::isInstance).map(Tank.class::cast)
                .min(Comparator.comparing((Tank each) -> each.getInflow() <= 0).thenComparingDouble(Tank::getElevation))
                .orElseThrow());
    }

    /** From the floor to the ground, or else to the highest level. */
    private double wellVolume(Tank well) {
        Double ground = project.getSewage().getGroundLevel();
        double depth = ground != null ? ground - well.getElevation()
                : Objects.requireNonNullElse(well.getHighestLevel(), Double.NaN);
        return Shape.isGiven(well) && depth > 0 ? Shape.of(well).volume(depth) : Double.NaN;
    }

    private void inLine(Equipment equipment, PriceItem item, Double diameter) {
        add(equipment, item, diameter != null ? diameter : pipeSizes.getOrDefault(equipment, Double.NaN));
    }

    private void add(Named element, PriceItem item, double size) {
        add(element.getName(), prices.priced(item, size), 1);
    }

    private void add(String element, Priced each, double quantity) {
        if (Double.isNaN(each.price())) {
            unpriced.add(element);
        } else if (quantity > 0) {
            quantities.merge(each, quantity, Double::sum);
            elements.computeIfAbsent(each, key -> new LinkedHashSet<>()).add(element);
        }
    }
}
