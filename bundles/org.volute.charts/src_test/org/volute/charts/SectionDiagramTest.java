package org.volute.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Section;
import org.volute.units.UnitSystem;

class SectionDiagramTest {

    @Test
    void crowdedRowsSpreadAroundTheirMiddleAndOthersStay() {
        assertThat(SectionDiagram.spread(new double[] {10, 50, 50, 50, 100}, 10, 0, 200))
                .containsExactly(new double[] {10, 40, 50, 60, 100}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"400, 0.001", "400, 3", "900, 0.15"})
    void noLabelCoversAnotherOrLeavesTheRoom(int width, double step) {
        Section section = Section.of("Well", 92).withWidth("Diameter", -1, 1);
        for (int i = 0; i < 14; i++) {
            section = section.withLevel("Level " + i, Chart.Style.SOLID, 92 + i * i * step, -1, 1);
        }
        ChartPicture picture = ChartPicture.of(section.chart(), UnitSystem.METRIC);
        Rectangle2D room = new Rectangle2D.Double(0, 0, width, picture.heightFor(width) - 35);
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

        List<Rectangle2D> labels = SectionDiagram.of(picture).orElseThrow().draw(graphics, room,
                Lettering.of(picture.chart(), 12));

        assertThat(labels).hasSize(16).allSatisfy(label -> {
            Rectangle2D inner = new Rectangle2D.Double(label.getX() + 0.01, label.getY() + 0.01,
                    label.getWidth() - 0.02, label.getHeight() - 0.02);
            assertThat(room.contains(inner)).isTrue();
            assertThat(labels).filteredOn(inner::intersects).hasSize(1);
        });
    }
}
