package org.volute.templates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.offer.StandardPipe;
import org.volute.model.Bend;
import org.volute.model.CheckValve;
import org.volute.model.Direction;
import org.volute.model.Equipment;
import org.volute.model.FittingKind;
import org.volute.model.Junction;
import org.volute.model.Line;
import org.volute.model.MotorSizes;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Route;
import org.volute.model.Symbol;
import org.volute.model.Tank;
import org.volute.model.UnitChoice;
import org.volute.model.Valve;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Names;
import org.volute.physics.library.PipeMaterial;
import org.volute.physics.library.PipeSeries;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A station being drawn: equipment with its place on the sheet, pipes from the library, and at last the pump. */
final class Draft {

    /** Between parallel pumps on the sheet, points. */
    static final int ROW = 100;

    /** Tanks are drawn this deep, and their level may move by {@link #SWING} either way, m. */
    private static final double DEPTH = 2;
    private static final double SWING = 0.5;
    private static final VoluteFactory FACTORY = VoluteFactory.eINSTANCE;

    private final Request request;
    private final Project project;
    private final Assembly assembly;
    private final List<Pump> pumps = new ArrayList<>();

    /** A range of pipe, and the velocity that is not to be exceeded in it, m/s. */
    record Service(PipeSeries series, double velocity) {

        static final Service SUCTION = new Service(PipeSeries.STEEL_STANDARD, 1.3);
        static final Service DELIVERY = new Service(PipeSeries.STEEL_STANDARD, 2);

        /** The smallest size that is wide enough, or else the largest. */
        PipeSize size(double flow) {
            List<PipeSize> sizes = series.sizes();
            return sizes.stream().filter(size -> flow <= velocity * Math.PI / 4 * size.bore() * size.bore())
                    .findFirst().orElse(sizes.get(sizes.size() - 1));
        }
    }

    Draft(Request request, String name, double flow) {
        this.request = request;
        this.project = EcoreUtil.copy(request.empty());
        this.assembly = new Assembly(project);
        project.setName(name);
        project.getDuty().setFlow(flow);
        if (project.getUnits() == UnitChoice.US) {
            project.getOptions().setMotorSizes(MotorSizes.NEMA);
        }
    }

    Project project() {
        return project;
    }

    List<Pump> pumps() {
        return List.copyOf(pumps);
    }

    /** A tank whose surface is normally at this height. */
    Tank tank(String name, double surface, int x, int y) {
        Tank tank = at(assembly.tank(name, surface - DEPTH, DEPTH), x, y);
        tank.setLowestLevel(DEPTH - SWING);
        tank.setHighestLevel(DEPTH + SWING);
        return tank;
    }

    Junction junction(double elevation, int x, int y) {
        return add(FACTORY.createJunction(), elevation, x, y);
    }

    Valve valve(double elevation, int x, int y) {
        return add(FACTORY.createValve(), elevation, x, y);
    }

    /** A pump that has no curves until {@link #choosePump}. */
    Pump pump(double elevation, boolean running, int x, int y) {
        Pump pump = add(FACTORY.createPump(), elevation, x, y);
        pump.setRunning(running);
        pumps.add(pump);
        return pump;
    }

    /** Flanges a check valve and a gate valve to the pump's outlet, and gives the last. */
    Valve valvesBehind(Pump pump, int x, int y) {
        CheckValve check = add(FACTORY.createCheckValve(), pump.getElevation(), x + 60, y);
        Valve valve = valve(pump.getElevation(), x + 110, y);
        join(pump, check, valve);
        return valve;
    }

    <T extends Equipment> T add(T equipment, double elevation, int x, int y) {
        return at(assembly.add(equipment, Names.next(project, equipment.eClass()), elevation), x, y);
    }

    void join(Equipment... chain) {
        assembly.join(chain);
    }

    /** Lets the equipment face another way than east. */
    void turn(Equipment equipment, Direction direction) {
        project.getLayout().getSymbols().stream().filter(symbol -> symbol.getEquipment() == equipment)
                .forEach(symbol -> symbol.setDirection(direction));
    }

    /** Draws the line through a point of the sheet. */
    void lead(Line line, int x, int y) {
        Bend bend = FACTORY.createBend();
        bend.setX(x);
        bend.setY(y);
        Route route = FACTORY.createRoute();
        route.setLine(line);
        route.getBends().add(bend);
        project.getLayout().getRoutes().add(route);
    }

    /** A pipe of the size that the service needs for the flow, with one fitting for each time that a kind is named. */
    Pipe pipe(Equipment from, Equipment to, double length, Service service, double flow, FittingKind... fittings) {
        return pipe(from, to, length, service.size(flow), fittings);
    }

    Pipe pipe(Equipment from, Equipment to, double length, PipeSize size, FittingKind... fittings) {
        PipeMaterial material = size.series().material();
        Pipe pipe = assembly.pipe(Names.next(project, VolutePackage.Literals.PIPE), from, to, length, size.bore());
        StandardPipe.size(size, pipe::eSet);
        StandardPipe.material(material, pipe::eSet);
        StandardPipe.roughness(material, pipe::eSet);
        Stream.of(fittings).distinct()
                .forEach(kind -> Assembly.fit(pipe, kind, Collections.frequency(List.of(fittings), kind)));
        return pipe;
    }

    /** Gives all pumps generic curves, of which so many in parallel and in series meet the duty in every state. */
    Text choosePump(int parallel, int inSeries) {
        return new PumpChoice(project, pumps, parallel, inSeries).make();
    }

    /** Gives each pump the motor that it needs in every state. */
    void chooseMotors() {
        MotorSizing motors = MotorSizing.of(Envelope.of(request.job(project)));
        pumps.forEach(pump -> motors.size(pump.getName()).ifPresent(pump::setMotorPower));
    }

    /** Chooses the pumps, as {@link #choosePump} does, and their motors. */
    DrawnStation finish(int parallel, int inSeries) {
        Text pump = choosePump(parallel, inSeries);
        chooseMotors();
        return new DrawnStation(project, List.of(pump.then(motorsInWords())), request.steadyChecks(project));
    }

    Text motorsInWords() {
        return Optional.ofNullable(pumps.get(0).getMotorPower())
                .map(power -> Text.of("Each motor has {}.", (project.getOptions().getMotorSizes() == MotorSizes.NEMA
                        ? Quantity.NEMA_RATING : Quantity.IEC_RATING).of(power))).orElse(Text.EMPTY);
    }

    /** The height on the sheet of one of so many parallel rows, around zero. */
    static int row(int index, int rows) {
        return index * ROW - (rows - 1) * ROW / 2;
    }

    private <T extends Equipment> T at(T equipment, int x, int y) {
        Symbol symbol = FACTORY.createSymbol();
        symbol.setEquipment(equipment);
        symbol.setX(x);
        symbol.setY(y);
        project.getLayout().getSymbols().add(symbol);
        return equipment;
    }
}
