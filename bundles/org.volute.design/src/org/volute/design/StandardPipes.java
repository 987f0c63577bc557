package org.volute.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.design.PipeSupply;
import org.volute.engine.design.Supply;
import org.volute.engine.result.Subject;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.physics.library.PipeSeries;
import org.volute.physics.library.PipeSize;
import org.volute.units.Text;

/** The library's pipes, for the search for a whole design. */
@Component(service = Supply.class)
public final class StandardPipes implements PipeSupply {

    private static final String AS_DRAWN = "drawn";
    private static final Input.Choice SERIES = new Input.Choice("series", "Pipe series",
            "The range of standard sizes. Stronger classes of its material are tried too.",
            Stream.concat(Stream.of(new Input.Option(AS_DRAWN, "That of the drawn pipe")),
                    SeriesChoice.INPUT.options().stream()).toList());

    @Override
    public String id() {
        return "standard-pipes";
    }

    @Override
    public String title() {
        return "Standard pipes";
    }

    @Override
    public List<Input> inputs() {
        return List.of(SERIES);
    }

    @Override
    public List<PipeSize> sizes(Pipe drawn, Inputs inputs) {
        PipeSeries chosen = inputs.choice(SERIES).equals(AS_DRAWN) ? seriesOf(drawn)
                : SeriesChoice.withId(inputs.choice(SERIES));
        Stream<PipeSize> stronger = Stream.of(PipeSeries.values())
                .filter(series -> series.material() == chosen.material()).flatMap(series -> series.sizes().stream())
                .filter(size -> chosen.sizes().stream().anyMatch(own -> isStronger(size, own)));
        return Stream.concat(chosen.sizes().stream(), stronger).toList();
    }

    private static boolean isStronger(PipeSize size, PipeSize than) {
        return size.name().equals(than.name())
                && size.pressureRating().orElse(0) > than.pressureRating().orElse(Double.POSITIVE_INFINITY);
    }

    private static PipeSeries seriesOf(Pipe drawn) {
        return PipeSize.titled(drawn.getSize()).map(PipeSize::series)
                .or(() -> Stream.of(PipeSeries.values())
                        .filter(series -> series.material().title().equals(drawn.getMaterial())).findFirst())
                .orElseThrow(() -> new BadInputException(Subject.link(drawn.getName()), Text.of("{} is of no known "
                        + "series. Choose the pipe series (--series), or keep the pipes as drawn (--keep-pipes).",
                        drawn.getName())));
    }

    /**
     * A pipe that stays of its material, or had none, keeps its roughness. It keeps its rating too where the series
     * has none, as steel has not.
     */
    @Override
    public void lay(Project project, List<String> pipes, PipeSize size, String caseName) {
        for (String name : pipes) {
            Pipe pipe = PipeReplacement.named(project, name);
            boolean alike = pipe.getMaterial() == null || pipe.getMaterial().equals(size.series().material().title());
            Double rating = pipe.getPressureRating();
            new PipeReplacement(Map.of(name, size), alike, caseName).applyTo(project);
            if (alike && size.pressureRating().isEmpty()) {
                pipe.setPressureRating(rating);
            }
        }
    }
}
