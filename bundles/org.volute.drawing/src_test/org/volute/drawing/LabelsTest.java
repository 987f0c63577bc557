package org.volute.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Values;
import org.volute.model.Equipment;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.meta.Assembly;
import org.volute.units.UnitSystem;

/** What the captions say, and where they stand, from near and from afar. */
class LabelsTest {

    private static final double[] ZOOMS = {1, 0.8, 0.62, 0.5, 0.42, 0.3};

    private static Picture picture(Project project) {
        return new Picture(Plan.of(project), List.of(), new Readings(Values.BASE,
                Optional.of(Stations.solved(project)), false, UnitSystem.METRIC), Picture.Look.USUAL);
    }

    private static Map<String, List<String>> captions(Picture picture, double zoom) {
        return picture.labels(zoom).entrySet().stream().collect(Collectors.toMap(entry -> entry.getKey().getName(),
                entry -> words(entry.getValue()).map(Mark.Words::text).skip(1).toList()));
    }

    private static Stream<Mark.Words> words(Label label) {
        return label.marks().stream().map(Mark.Words.class::cast);
    }

    private static Pipe pipe(Assembly assembly, String name) {
        return (Pipe) assembly.project().getInstallation().getLines().stream()
                .filter(line -> name.equals(line.getName())).findFirst().orElseThrow();
    }

    @Test
    void equalTrainsShowTheirFiguresOnce() {
        Map<String, List<String>> captions = captions(picture(Stations.trains(3).project()), 1);
        assertThat(captions.values().stream().flatMap(List::stream).filter(text -> !text.startsWith("as ")))
                .doesNotHaveDuplicates().contains("Ø 150 mm", "Ø 100 mm", "Ø 200 mm");
        assertThat(captions.get("P1")).hasSize(2);
        assertThat(List.of(captions.get("P2"), captions.get("P3"))).containsOnly(List.of("as P1"));
        assertThat(captions.get("L23")).containsExactly("as L13");
        assertThat(captions.get("L24")).isEmpty();
    }

    @Test
    void aTrainThatDiffersShowsItsOwnFigures() {
        Assembly station = Stations.trains(3);
        pipe(station, "L33").setLength(200);
        Map<String, List<String>> captions = captions(picture(station.project()), 1);
        assertThat(captions.get("P2")).containsExactly("as P1");
        assertThat(captions.get("P3")).hasSize(2).doesNotContainAnyElementsOf(captions.get("P1"));
    }

    @Test
    void aBoreIsShownAgainAfterAnotherOne() {
        Assembly station = Stations.trains(1);
        pipe(station, "L14").setDiameter(0.125);
        Map<String, List<String>> captions = captions(picture(station.project()), 1);
        assertThat(Stream.of("L13", "L14", "L15").map(name -> captions.get(name).get(0)))
                .containsExactly("Ø 100 mm", "Ø 125 mm", "Ø 100 mm");
    }

    @Test
    void fromAfarCaptionsAreFewerAndNoSmallerOnTheScreen() {
        Picture picture = picture(Stations.trains(3).project());
        for (double zoom : ZOOMS) {
            assertThat(picture.labels(zoom).values().stream().flatMap(LabelsTest::words))
                    .allMatch(words -> words.face().size() * zoom > 9);
            assertThat(captions(picture, zoom)).containsKeys("P1", "P2", "P3", "Sump", "Upper basin");
        }
        assertThat(captions(picture, 1)).containsKeys("CV1", "L14", "Header");
        assertThat(captions(picture, 0.5)).containsKey("Rising main").doesNotContainKeys("CV1", "L14", "Header");
        assertThat(captions(picture, 0.3)).hasSize(5).allSatisfy((name, figures) -> assertThat(figures).isEmpty());
        assertThat(picture.labels(0.1)).isEmpty();
    }

    @Test
    void howeverSymbolsAreStrewnNoCaptionCoversAnythingOrRefersToOneThatIsMissing() {
        Random random = new Random(21);
        for (int trial = 0; trial < 12; trial++) {
            Project project = (trial % 3 == 0 ? Stations.everything() : Stations.trains(1 + trial % 3)).project();
            List<Integer> cells = new ArrayList<>(IntStream.range(0, 36).boxed().toList());
            Collections.shuffle(cells, random);
            int pitch = 60 + 10 * random.nextInt(8);
            for (Equipment equipment : project.getInstallation().getEquipment()) {
                int cell = cells.remove(0);
                Stations.place(project, equipment, pitch * (cell % 6), pitch * Math.floorDiv(cell, 6));
            }
            Picture picture = picture(project);
            for (double zoom : ZOOMS) {
                assertClear(picture, zoom);
                Map<String, List<String>> captions = captions(picture, zoom);
                captions.values().stream().flatMap(List::stream).filter(text -> text.startsWith("as "))
                        .forEach(text -> assertThat(captions.get(text.substring(3))).isNotEmpty()
                                .noneMatch(figure -> figure.startsWith("as ")));
            }
        }
    }

    private static void assertClear(Picture picture, double zoom) {
        Plan plan = picture.plan();
        List<Box> boxes = picture.labels(zoom).values().stream().map(Label::box).toList();
        assertThat(boxes).isNotEmpty();
        for (Box box : boxes) {
            assertThat(boxes.stream().filter(box::overlaps).count()).isEqualTo(1);
            assertThat(plan.footprints().stream().anyMatch(symbol -> symbol.box().overlaps(box))).isFalse();
            assertThat(plan.lines().stream().flatMap(line -> plan.trace(line).segments().stream())
                    .anyMatch(segment -> segment.enters(box))).isFalse();
        }
    }
}
