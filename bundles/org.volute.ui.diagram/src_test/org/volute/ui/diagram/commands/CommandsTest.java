package org.volute.ui.diagram.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.volute.drawing.geometry.Spot;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.AirValve;
import org.volute.model.AirVessel;
import org.volute.model.Case;
import org.volute.model.Equipment;
import org.volute.model.Fitting;
import org.volute.model.FittingKind;
import org.volute.model.FlowControl;
import org.volute.model.Junction;
import org.volute.model.Line;
import org.volute.model.Named;
import org.volute.model.Pipe;
import org.volute.model.Port;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.Stretch;
import org.volute.model.Symbol;
import org.volute.model.Tank;
import org.volute.model.Trigger;
import org.volute.model.Valve;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Mains;
import org.volute.model.meta.Projects;
import org.volute.ui.diagram.scene.Scene;
import org.volute.ui.document.Document;

/** The drawing's edits, without a window. */
class CommandsTest {

    private static final VoluteFactory FACTORY = VoluteFactory.eINSTANCE;

    private final Assembly assembly = new Assembly(Projects.empty());
    private final Project project = assembly.project();
    private final Tank high = assembly.tank("High", 20, 1);
    private final Tank low = assembly.tank("Low", 0, 1);
    private final Pipe main = assembly.pipe("Main", high, low, 333.3, 0.1);

    private static Scene scene(Project project) {
        Document document = new Document(project);
        Scene scene = new Scene(document);
        document.listen(scene::follow);
        scene.camera().resize(2000, 2000);
        return scene;
    }

    private double flow(String caseName) {
        return new ProjectSnapshot(project).station(caseName).solve().flow("Main");
    }

    private static <T extends Equipment> T insert(Scene scene, T equipment, Line line) {
        new InsertCommand(scene, equipment, Cut.of(scene, line, scene.picture().stretches(line).get(0).at(0.4)))
                .execute();
        return equipment;
    }

    private static void delete(Scene scene, EObject object) {
        scene.document().select(List.of(object));
        new DeleteCommand("delete", scene).execute();
    }

    private Pump pumpFromLowToHigh() {
        PumpType type = FACTORY.createPumpType();
        type.setName("Curves");
        Pump pump = assembly.pump("P1", 0, type);
        assembly.join(low, pump, high);
        return pump;
    }

    @Test
    void aPipeThatIsCutLosesWhatItLostBeforeInEveryCase() {
        main.setLossCoefficient(7);
        Assembly.fit(main, FittingKind.SHARP_ENTRANCE, 1);
        Assembly.fit(main, FittingKind.EXIT, 1);
        Case other = FACTORY.createCase();
        other.setName("Other");
        other.getChanges().addAll(List.of(Cases.change(main, Literals.PIPE__LENGTH, 80.0),
                Cases.change(main, Literals.PIPE__DIAMETER, 0.2),
                Cases.change(main, Literals.PIPE__LOSS_COEFFICIENT, 3.0)));
        project.getCases().add(other);
        double base = flow(Cases.BASE);
        double changed = flow("Other");
        Junction junction = insert(scene(project), FACTORY.createJunction(), main);
        Pipe rest = (Pipe) project.getInstallation().getLines().get(1);
        assertThat(List.of(main.getTarget(), rest.getSource(), rest.getTarget()))
                .containsExactly(junction, junction, low);
        assertThat(rest.getFittings()).extracting(Fitting::getKind).containsExactly(FittingKind.EXIT);
        assertThat(junction.getElevation()).isStrictlyBetween(0.0, 20.0);
        assertThat(flow(Cases.BASE)).isCloseTo(base, withinPercentage(1e-5));
        assertThat(flow("Other")).isCloseTo(changed, withinPercentage(1e-5));
    }

    @Test
    void aPipeThatIsCutSharesOutItsProfileAndWhatStandsAlongIt() {
        Mains.setProfile(main, List.of(Mains.point(100, 20), Mains.point(200, 5), Mains.point(900, 12),
                Mains.point(1100, 0)));
        Mains.placeWashout(main, 200);
        AirValve crest = Mains.placeAirValve(main, 900);
        Stretch narrower = FACTORY.createStretch();
        narrower.setChainage(150);
        narrower.setDiameter(0.09);
        main.getStretches().add(narrower);
        double before = flow(Cases.BASE);
        Project whole = EcoreUtil.copy(project);
        Scene scene = scene(project);
        Junction junction = insert(scene, FACTORY.createJunction(), main);
        Pipe rest = (Pipe) project.getInstallation().getLines().get(1);
        assertThat(flow(Cases.BASE)).isCloseTo(before, withinPercentage(1e-5));
        assertThat(rest.getAirValves()).containsExactly(crest);
        assertThat(List.of(main.getWashouts().size(), rest.getWashouts().size())).containsExactly(1, 0);
        assertThat(junction.getElevation()).isCloseTo(5 + (Mains.end(main) - 200) / 100, withinPercentage(0.1));
        scene.document().undo();
        assertThat(EcoreUtil.equals(whole, project)).isTrue();
    }

    @Test
    void anInsertedValveGetsRoomAndOneUndoTakesItAllBack() {
        Project before = EcoreUtil.copy(project);
        Scene scene = scene(project);
        Valve valve = insert(scene, FACTORY.createValve(), main);
        assertThat(scene.plan().lines()).allSatisfy(line -> assertThat(scene.plan().trace(line).length())
                .isGreaterThanOrEqualTo(70));
        assertThat(scene.document().selection()).containsExactly(valve);
        scene.document().undo();
        assertThat(EcoreUtil.equals(before, project)).isTrue();
    }

    @Test
    void aDeviceOnAJunctionTakesItsPlaceItsHeightAndItsLines() {
        Scene scene = scene(project);
        Junction junction = insert(scene, FACTORY.createJunction(), main);
        scene.document().edit("lower", () -> junction.setElevation(7.25));
        Spot place = scene.plan().footprint(junction).centre();
        double before = flow(Cases.BASE);
        AirVessel vessel = FACTORY.createAirVessel();
        new AtJunctionCommand(scene, vessel, junction).execute();
        assertThat(project.getInstallation().getEquipment()).containsExactly(high, low, vessel);
        assertThat(vessel.getElevation()).isEqualTo(7.25);
        assertThat(scene.plan().footprint(vessel).centre()).isEqualTo(place);
        assertThat(flow(Cases.BASE)).isCloseTo(before, withinPercentage(1e-5));
        scene.document().undo();
        assertThat(main.getTarget()).isEqualTo(junction);
    }

    @Test
    void aJunctionWithADemandStaysAndTheDeviceIsJoinedToIt() {
        Scene scene = scene(project);
        Junction junction = insert(scene, FACTORY.createJunction(), main);
        junction.setDemand(0.002);
        double before = flow(Cases.BASE);
        assertThat(new AtJunctionCommand(scene, FACTORY.createValve(), junction).canExecute()).isFalse();
        AirVessel vessel = FACTORY.createAirVessel();
        new AtJunctionCommand(scene, vessel, junction).execute();
        assertThat(project.getInstallation().getEquipment()).contains(junction, vessel);
        assertThat(vessel.getElevation()).isEqualTo(junction.getElevation());
        assertThat(flow(Cases.BASE)).isCloseTo(before, withinPercentage(1e-5));
    }

    @Test
    void aPipeWithAProfileStaysOneLineWhenAnAirValveIsDroppedOnIt() {
        Mains.setProfile(main, List.of(Mains.point(1000, 20), Mains.point(1400, 0)));
        Scene scene = scene(project);
        AirValve valve = FACTORY.createAirValve();
        assertThat(AlongPipeCommand.suits(valve, main)).isTrue();
        new AlongPipeCommand(scene, valve, main, scene.plan().trace(main).end()).execute();
        assertThat(project.getInstallation().getLines()).containsExactly(main);
        assertThat(main.getAirValves()).extracting(AirValve::getChainage).containsExactly(1400.0);
    }

    @Test
    void deletingAValveLeavesItsLineWhole() {
        double before = flow(Cases.BASE);
        Scene scene = scene(project);
        delete(scene, insert(scene, FACTORY.createValve(), main));
        assertThat(flow(Cases.BASE)).isCloseTo(before, withinPercentage(1e-5));
    }

    @Test
    void whatRefersToADeletedPumpGoesWithIt() {
        Pump pump = pumpFromLowToHigh();
        FlowControl control = FACTORY.createFlowControl();
        control.getPumps().add(pump);
        project.getInstallation().getControls().add(control);
        Trigger trigger = FACTORY.createTrigger();
        trigger.setCondition(FACTORY.createPremise());
        trigger.setAction(FACTORY.createOperation());
        trigger.getAction().setTarget(pump);
        project.getSchedule().getSwitches().add(trigger);
        Case off = FACTORY.createCase();
        off.getChanges().add(Cases.change(pump, Literals.PUMP__RUNNING, false));
        project.getCases().add(off);
        delete(scene(project), pump);
        assertThat(project.getInstallation().getLines()).containsExactly(main);
        assertThat(project.getInstallation().getControls()).isEmpty();
        assertThat(project.getSchedule().getSwitches()).isEmpty();
        assertThat(off.getChanges()).isEmpty();
        assertThat(project.getLayout().getSymbols()).extracting(Symbol::getEquipment)
                .containsExactlyInAnyOrder(high, low);
    }

    @Test
    void aPipeDrawnFromAnInletIsTurnedToRunIntoIt() {
        Pump pump = assembly.add(FACTORY.createPump(), "P1", 0);
        Scene scene = scene(project);
        Pipe pipe = FACTORY.createPipe();
        new ConnectCommand(scene, pipe, Terminal.at(scene, scene.plan().footprint(pump).nozzles(Port.INLET).get(0)
                .spot(), Port.OUTLET, Set.of()), Terminal.at(scene, scene.box(low).centre(), Port.INLET, Set.of()))
                .execute();
        assertThat(List.of(pipe.getSource(), pipe.getTarget(), pipe.getTargetPort()))
                .containsExactly(low, pump, Port.INLET);
    }

    @Test
    void aCopyGetsNewNamesAndIdsAndSharesTheCurves() throws IOException {
        Pump pump = pumpFromLowToHigh();
        ProjectFile.content(project);
        Scene scene = scene(project);
        scene.document().select(scene.objects());
        new PasteCommand(scene, new CopiedElements(scene)).execute();
        assertThat(scene.selected(Equipment.class)).extracting(Named::getName).containsExactly("High 2", "Low 2", "P2");
        assertThat(scene.selected(Pump.class).get(0).getType()).isSameAs(pump.getType());
        assertThat(scene.box(scene.document().selection()).orElseThrow().top()).isGreaterThan(scene.box(pump).bottom());
        assertThat(ProjectFile.read(ProjectFile.content(project)).getInstallation().getLines()).hasSize(6);
    }

    @Test
    void aCopyTakesItsCurvesAlongIntoAnotherProject() throws IOException {
        pumpFromLowToHigh();
        Scene from = scene(project);
        from.document().select(from.objects());
        CopiedElements copied = new CopiedElements(from);
        Project other = Projects.empty();
        PumpType namesake = FACTORY.createPumpType();
        namesake.setName("Curves");
        namesake.setSpeed(50.0);
        other.getPumpTypes().add(namesake);
        Scene to = scene(other);
        new PasteCommand(to, copied).execute();
        new PasteCommand(to, copied).execute();
        assertThat(ProjectFile.read(ProjectFile.content(other)).getPumpTypes()).extracting(Named::getName)
                .containsExactly("Curves", "Curves 2");
        assertThat(to.selected(Pump.class).get(0).getType()).isSameAs(other.getPumpTypes().get(1));
    }

    @Test
    void spacingPutsTheMiddleSymbolHalfwayAndLayingOutBringsItBack() {
        Scene scene = scene(project);
        Junction middle = insert(scene, FACTORY.createJunction(), main);
        MoveCommand.by(scene, new Spot(-20, 130)).execute();
        scene.document().select(List.of(low, high, middle));
        Alignment.ACROSS.command(scene).execute();
        Function<Equipment, Spot> at = each -> scene.plan().footprint(each).centre();
        assertThat(at.apply(middle).x()).isEqualTo((at.apply(low).x() + at.apply(high).x()) / 2);
        assertThat(at.apply(middle).y()).isNotEqualTo(at.apply(low).y());
        new ArrangeCommand(scene).execute();
        assertThat(at.apply(middle).y()).isEqualTo(at.apply(low).y());
    }

    @Test
    void valvesDroppedSideBySideAreFlangedTogetherAndLeaveThePipeWhole() {
        Scene scene = scene(project);
        Valve valve = insert(scene, FACTORY.createValve(), main);
        Pipe rest = (Pipe) project.getInstallation().getLines().get(1);
        List<Double> lengths = List.of(main.getLength(), rest.getLength());
        Project before = EcoreUtil.copy(project);
        Valve behind = FACTORY.createValve();
        new InsertCommand(scene, behind, Cut.of(scene, rest, scene.plan().trace(rest).start())).execute();
        Valve ahead = FACTORY.createValve();
        new InsertCommand(scene, ahead, Cut.of(scene, main, scene.plan().trace(main).end())).execute();
        assertThat(project.getInstallation().getLines())
                .extracting(Line::getSource, Line::getTarget, Pipe.class::isInstance)
                .containsExactly(tuple(high, ahead, true), tuple(behind, low, true), tuple(valve, behind, false),
                        tuple(ahead, valve, false));
        assertThat(List.of(main.getLength(), rest.getLength())).isEqualTo(lengths);
        assertThat(List.of(ahead.getElevation(), behind.getElevation())).containsOnly(valve.getElevation());
        assertThat(flow(Cases.BASE)).isPositive();
        scene.document().undo();
        scene.document().undo();
        assertThat(EcoreUtil.equals(before, project)).isTrue();
    }

    @Test
    void aValveDroppedAtAFreeNozzleIsFlangedToIt() {
        Scene scene = scene(project);
        Pump pump = FACTORY.createPump();
        pump.setElevation(3);
        new AddCommand(scene, pump, new Spot(0, 500)).execute();
        Valve valve = FACTORY.createValve();
        assertThat(FlangeCommand.at(scene, valve, new Spot(90, 500))).isEmpty();
        assertThat(FlangeCommand.at(scene, valve, new Spot(45, 530))).isEmpty();
        FlangeCommand.at(scene, valve, new Spot(45, 506)).orElseThrow().execute();
        Line joint = project.getInstallation().getLines().get(1);
        assertThat(List.of(joint.getSource(), joint.getSourcePort(), joint.getTarget(), joint.getTargetPort()))
                .containsExactly(pump, Port.OUTLET, valve, Port.INLET);
        assertThat(scene.plan().trace(joint).segments()).hasSize(1);
        assertThat(valve.getElevation()).isEqualTo(3);
    }

    @Test
    void whatIsRevealedWhileTheCanvasIsOutOfSightLeavesTheViewAlone() {
        Scene scene = scene(project);
        scene.fit();
        double zoom = scene.camera().zoom();
        scene.camera().resize(0, 0);
        scene.camera().reveal(scene.box(main), zoom);
        assertThat(scene.camera().zoom()).isEqualTo(zoom);
    }
}
