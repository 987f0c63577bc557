package org.volute.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Glyphs;
import org.volute.drawing.symbols.Values;
import org.volute.engine.station.State;
import org.volute.model.Apparatus;
import org.volute.model.Case;
import org.volute.model.Equipment;
import org.volute.model.FlowControl;
import org.volute.model.Line;
import org.volute.model.Note;
import org.volute.model.Pipe;
import org.volute.model.Port;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.VolutePackage;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.units.UnitSystem;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Captions, colours and the files that are written. */
class DiagramTest {

    private static Picture picture(Project project, boolean stale, Colouring colouring) {
        return new Picture(Plan.of(project), project.getLayout().getNotes(), new Readings(Values.BASE,
                Optional.of(Stations.solved(project)), stale, UnitSystem.METRIC), new Picture.Look(true, colouring));
    }

    private static List<String> texts(Diagram diagram) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(diagram.svg()))).getElementsByTagName("text");
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> nodes.item(i).getTextContent()).toList();
    }

    /** 9 m of head across a loss of 4 m at 10 l/s drives 15 l/s, which is 54 m³/h or 237.8 gpm, against the pipe. */
    private static Assembly gravityMain() {
        Assembly assembly = new Assembly(Projects.empty());
        Apparatus filter = assembly.apparatus("Filter", 0, 4, 0.01);
        assembly.join(assembly.tank("High", 9, 1), filter);
        Pipe pipe = assembly.pipe("L1", assembly.tank("Low", 0, 1), filter, 1e-6, 0.1);
        pipe.setTargetPort(Port.OUTLET);
        return assembly;
    }

    @Test
    void figuresAreShownInTheUnitsAsked() throws Exception {
        Project project = gravityMain().project();
        Optional<State> state = Optional.of(Stations.solved(project));
        assertThat(texts(Diagram.of(project, Cases.BASE, state, UnitSystem.METRIC)))
                .contains("54.00 m³/h", "1.91 m/s", "loss 9.00 m", "Ø 100 mm", "surface 10.00 m");
        assertThat(texts(Diagram.of(project, Cases.BASE, state, UnitSystem.US))).contains("237.8 gpm", "Ø 3.937 in");
        assertThat(texts(Diagram.of(project, Cases.BASE, Optional.empty(), UnitSystem.METRIC)))
                .noneMatch(text -> text.contains("m³/h"));
    }

    @Test
    void theArrowFollowsTheFlowAndNotThePipe() {
        Assembly assembly = gravityMain();
        Picture picture = picture(assembly.project(), false, Colouring.NONE);
        Line pipe = assembly.project().getInstallation().getLines().get(1);
        List<Spot> arrow = ((Mark.Shape) picture.arrow(pipe).get(0)).spots();
        Spot low = picture.plan().footprint(Stations.named(assembly, "Low")).centre();
        assertThat(arrow.get(0).distance(low)).isLessThan(arrow.get(1).distance(low));
    }

    @Test
    void captionsOfOrdinaryStationsCoverNothing() {
        for (Project project : Stations.all()) {
            Picture picture = picture(project, false, Colouring.NONE);
            Plan plan = picture.plan();
            assertThat(picture.labels(1).keySet()).containsAll(project.getInstallation().getEquipment());
            for (Label label : picture.labels(1).values()) {
                assertThat(picture.labels(1).values()).filteredOn(other -> other.box().overlaps(label.box()))
                        .containsExactly(label);
                assertThat(plan.footprints()).noneMatch(symbol -> symbol.box().overlaps(label.box()));
                assertThat(plan.lines().stream().flatMap(line -> plan.trace(line).segments().stream()))
                        .noneMatch(segment -> segment.enters(label.box()));
            }
        }
    }

    @Test
    void staleFiguresAreFaintAndColourNothing() {
        Project project = Stations.parallel(1).project();
        Predicate<Mark> isFlow = mark -> mark instanceof Mark.Words words && words.text().endsWith("m³/h");
        Picture current = picture(project, false, Colouring.VELOCITY);
        Picture stale = picture(project, true, Colouring.VELOCITY);
        assertThat(current.scale()).isPresent();
        assertThat(stale.scale()).isEmpty();
        assertThat(current.marks(1).stream().filter(isFlow).map(mark -> ((Mark.Words) mark).face().ink()))
                .containsOnly(Ink.FIGURE);
        assertThat(stale.marks(1).stream().filter(isFlow).map(mark -> ((Mark.Words) mark).face().ink()))
                .containsOnly(Ink.FAINT);
    }

    @Test
    void theLegendsLimitsAreWhereTheColourChanges() {
        ColourScale scale = picture(gravityMain().project(), false, Colouring.VELOCITY).scale().orElseThrow();
        List<Mark> legend = scale.legend();
        assertThat(legend.stream().filter(Mark.Words.class::isInstance).map(mark -> ((Mark.Words) mark).text()))
                .containsExactly("Velocity [m/s]", "0.5", "1", "1.5", "2");
        assertThat(legend.stream().filter(Mark.Shape.class::isInstance).map(mark -> ((Mark.Shape) mark).pen().fill()))
                .containsExactly(scale.ink(0.49), scale.ink(0.51), scale.ink(1.49), scale.ink(1.91), scale.ink(9));
    }

    @Test
    void aCaseChangesTheSymbols() throws Exception {
        Assembly station = Stations.parallel(2);
        Case standby = Stations.FACTORY.createCase();
        standby.setName("Standby");
        standby.getChanges().add(Cases.change(Stations.named(station, "P2"), Literals.PUMP__RUNNING, false));
        standby.getChanges().add(Cases.change(Stations.named(station, "V2"), Literals.VALVE__OPENING, 0.0));
        station.project().getCases().add(standby);
        assertThat(texts(Diagram.of(station.project(), "Standby", Optional.empty(), UnitSystem.METRIC)))
                .containsSequence("P2", "off").containsSequence("V2", "shut");
        assertThat(texts(Diagram.of(station.project(), Cases.BASE, Optional.empty(), UnitSystem.METRIC)))
                .doesNotContain("off", "shut");
    }

    @Test
    void aControlIsNamedAtThePumpsOnWhichItActs() throws Exception {
        Assembly station = Stations.parallel(2);
        FlowControl control = Stations.FACTORY.createFlowControl();
        control.setName("FC1");
        control.getPumps().add((Pump) Stations.named(station, "P2"));
        station.project().getInstallation().getControls().add(control);
        assertThat(texts(Diagram.of(station.project(), Cases.BASE, Optional.empty(), UnitSystem.METRIC)))
                .containsSequence("P2", "held by FC1").containsOnlyOnce("held by FC1");
    }

    @Test
    void everyKindOfEquipmentHasASymbolOfItsOwn() {
        List<List<Mark>> symbols = VolutePackage.eINSTANCE.getEClassifiers().stream()
                .filter(kind -> kind instanceof EClass type && !type.isAbstract()
                        && Literals.EQUIPMENT.isSuperTypeOf(type))
                .map(kind -> Glyphs.of((Equipment) EcoreUtil.create((EClass) kind), Values.BASE, Glyphs.Variant.PLAIN))
                .toList();
        assertThat(symbols).hasSizeGreaterThan(9).doesNotHaveDuplicates();
    }

    @Test
    void usersWordsStayText() throws Exception {
        Assembly assembly = new Assembly(Projects.empty());
        assembly.project().setName("</title><script>");
        assembly.tank("<b>&\u0001\"Ő", 0, 1);
        Note note = Stations.FACTORY.createNote();
        note.setText("]]><a/>\nsecond \uD800line");
        assembly.project().getLayout().getNotes().add(note);
        Diagram diagram = Diagram.of(assembly.project(), Cases.BASE, Optional.empty(), UnitSystem.METRIC);
        assertThat(texts(diagram)).contains("<b>& \"Ő", "]]><a/>", "second line");
        assertThat(diagram.svg()).doesNotContain("<script");
    }

    @Test
    void thePngHasTheSizeOfTheSheetEvenWhenThatIsEmpty() throws IOException {
        for (Project project : List.of(Projects.empty(), Stations.loop().project())) {
            Diagram diagram = Diagram.of(project, Cases.BASE, Optional.empty(), UnitSystem.METRIC);
            assertThat(ImageIO.read(new ByteArrayInputStream(diagram.png(2))).getWidth())
                    .isEqualTo(2 * diagram.width());
        }
    }
}
