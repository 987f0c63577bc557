package org.volute.surge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.result.Working;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.surge.moc.Groups;
import org.volute.surge.plant.WaveSpeed;
import org.volute.surge.run.AllowedPressures;
import org.volute.surge.sheet.TrialFindings;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What each pipe would see if its flow stopped within one period of its line. */
final class SuddenStop {
    static final String CHECK = "Surge, sudden stop";

    /** Only solenoid valves and slamming check valves stop a flow faster than this, s. */
    private static final double QUICKEST_STOP = 0.1;

    private final State state;
    private final Station station;
    /** The gravest first. */
    private final List<Blow> blows;

    /**
     * One pipe's figures; pressures are gauge.
     *
     * @param name of the pipe in the drawing, of which the link may be a piece
     * @param linePeriod 2L/a of the pipes in series with it, from one tank, pump or branching to the next
     * @param lineRise that in the pipe of its line that has the longest period
     * @param rating NaN if it has none
     */
    private record Blow(Link link, String name, WaveSpeed speed, double velocity, double linePeriod, double steady,
            double rise, double lineRise, double rating) {
        Part.Pipe pipe() {
            return (Part.Pipe) link.part();
        }

        double period() {
            return 2 * pipe().length() / speed.value();
        }

        double peak() {
            return steady + rise;
        }

        /** No stop is sudden for a few metres of stiff pipe: they see what the long pipe beside them does. */
        double likelyPeak() {
            return steady + (period() < QUICKEST_STOP ? Math.min(rise, lineRise) : rise);
        }

        Text peakInWords() {
            return Text.figure(Quantity.PRESSURE.of(likelyPeak()), speed.estimated());
        }

        /** One that is overloaded in steady flow is the pipe check's business. */
        boolean exceeds() {
            return likelyPeak() > rating && steady <= rating;
        }

        double share() {
            return Double.isNaN(rating) ? 0 : likelyPeak() / rating;
        }
    }

    /** Pipes in series: their whole period, and the period and the rise of the longest. */
    private record Line(double period, double longest, double rise) {
        Line with(double pipePeriod, double pipeRise) {
            return new Line(period + pipePeriod, Math.max(longest, pipePeriod), pipePeriod > longest ? pipeRise : rise);
        }
    }

    /** The wave speeds are those of the pieces. Of each pipe, the gravest piece is kept. */
    SuddenStop(State whole, Map<String, WaveSpeed> speeds, AllowedPressures allowance) {
        state = whole.inPieces();
        station = state.station();
        Map<String, String> names = new HashMap<>();
        whole.station().links().stream().map(Link::name)
                .forEach(pipe -> whole.station().pieces(pipe).forEach(piece -> names.put(piece.name(), pipe)));
        List<Line> lines = lines(speeds);
        List<Blow> found = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Link link = station.links().get(i);
            double flow = state.flow(link.name());
            if (link.part() instanceof Part.Pipe pipe && pipe.length() > 0 && flow != 0) {
                WaveSpeed speed = speeds.get(link.name());
                double velocity = Math.abs(pipe.duct().velocity(flow));
                found.add(new Blow(link, names.get(link.name()), speed, velocity, lines.get(i).period(),
                        highestPressure(link), rise(link, speed), lines.get(i).rise(), allowance.ratingOf(pipe)));
            }
        }
        found.sort(Comparator.comparing((Blow blow) -> blow.linePeriod() >= QUICKEST_STOP)
                .thenComparingDouble(Blow::share).thenComparingDouble(Blow::likelyPeak).reversed());
        Set<String> named = new HashSet<>();
        blows = found.stream().filter(blow -> named.add(blow.name())).toList();
    }

    private double rise(Link pipe, WaveSpeed speed) {
        return speed.rise(station.conditions().fluid().density(),
                Math.abs(((Part.Pipe) pipe.part()).duct().velocity(state.flow(pipe.name()))));
    }

    private double highestPressure(Link link) {
        double atEnds = Math.max(state.pressure(link.from()), state.pressure(link.to()));
        return ((Part.Pipe) link.part()).profile().isEmpty() ? atEnds : state.along(link.name()).points().stream()
                .mapToDouble(point -> (point.head() - point.elevation()) * station.conditions().weight()).max()
                .orElse(atEnds);
    }

    /** For each link, by its place in the station. */
    private List<Line> lines(Map<String, WaveSpeed> speeds) {
        List<Link> links = station.links();
        Map<String, List<Integer>> joined = new HashMap<>();
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            if (state.flow(link.name()) != 0 && !(link.part() instanceof Part.Pump
                    || link.part() instanceof Part.PowerPump)) {
                joined.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(i);
                joined.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(i);
            }
        }
        Groups lines = new Groups(links.size());
        joined.forEach((node, at) -> {
            if (at.size() == 2 && !(station.node(node) instanceof Node.Tank)) {
                lines.join(at.get(0), at.get(1));
            }
        });
        List<Line> sums = new ArrayList<>(Collections.nCopies(links.size(), new Line(0, 0, 0)));
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).part() instanceof Part.Pipe pipe) {
                WaveSpeed speed = speeds.get(links.get(i).name());
                sums.set(lines.of(i),
                        sums.get(lines.of(i)).with(2 * pipe.length() / speed.value(), rise(links.get(i), speed)));
            }
        }
        return IntStream.range(0, links.size()).mapToObj(i -> sums.get(lines.of(i))).toList();
    }

    /** Whether a line has at least this period, s, or a sudden stop would take a pipe above its rating. */
    boolean matters(double period) {
        return blows.stream().anyMatch(blow -> blow.linePeriod() >= period || blow.exceeds());
    }

    /** The gravest pipe in a sentence. */
    Text summary() {
        if (blows.isEmpty()) {
            return Text.of("No pipe with a length carries any flow.");
        }
        Blow blow = blows.get(0);
        return Text.of("Stopping the flow in {} within {} would raise its pressure to {}.", blow.name(),
                Quantity.TIME.of(blow.linePeriod()), blow.peakInWords());
    }

    /** With a table of so many pipes at most. */
    Result result(int mostPipes) {
        Result.Builder result = Result.builder(CHECK);
        if (blows.isEmpty()) {
            return result.build();
        }
        List<Blow> over = blows.stream().filter(blow -> blow.exceeds() && blow.linePeriod() >= QUICKEST_STOP).toList();
        List<Finding> findings = over.isEmpty() ? List.of() : List.of(finding(over));
        result.add(Table.of(blows.size() > mostPipes ? "Sudden stop, the " + mostPipes + " gravest pipes"
                : "Sudden stop", "joukowsky", "Pipe", blows.stream().limit(mostPipes).map(SuddenStop::row).toList()))
                .add(Verdict.against(CHECK, findings).orElseGet(this::verdict).withId(TrialFindings.ID))
                .add(working(blows.get(0))).findings(findings)
                .note(Text.of("Joukowsky's rise is that of stopping all the flow within the period "
                        + "of the line. It is added to the pipe's highest steady pressure. It says nothing of low "
                        + "pressures, and a column that parts can strike harder."));
        if (blows.stream().anyMatch(blow -> blow.speed().source() == WaveSpeed.Source.STEEL)) {
            result.note(Text.assumption("For the wave speed, a pipe of unknown material is assumed to be steel."));
        }
        return result.build();
    }

    private boolean isGuarded() {
        return station.nodes().stream().anyMatch(node -> node instanceof Node.Junction place && place.protects());
    }

    private Finding finding(List<Blow> over) {
        Blow blow = over.get(0);
        Text message = Text.of("Stopping the flow in {} within {} would raise it to {}, above its rating of {}.",
                blow.name(), Quantity.TIME.of(blow.linePeriod()), blow.peakInWords(),
                Quantity.PRESSURE.of(blow.rating()));
        if (blow.speed().source() == WaveSpeed.Source.STEEL) {
            message = message.then(Text.of("That holds if it is of steel."));
        }
        if (over.size() > 1) {
            message = message.then(Text.of("The same holds for {}.",
                    Wording.list(over.stream().skip(1).map(Blow::name).toList())));
        }
        return isGuarded() ? Finding.info("joukowsky", Subject.link(blow.name()),
                message.then(Text.of("That ignores the protection that is drawn: the surge study counts it.")))
                : Finding.warning("joukowsky", Subject.link(blow.name()),
                        message.then(Text.of("The surge check simulates a power failure. Find a safe closing time for "
                        + "the valves in the surge study.")));
    }

    private Verdict verdict() {
        return new Verdict(CHECK, Verdict.Level.NOT_CHECKED, summary().then(Text.of("That is no simulation, and says "
                + "nothing of low pressures: run the checks or the surge study.")));
    }

    private static Table.Row row(Blow blow) {
        boolean estimated = blow.speed().estimated();
        return Table.Row.of(blow.name(), List.of(
                Value.of("wave_speed", "Wave speed", Quantity.VELOCITY.of(blow.speed().value())).estimatedIf(estimated),
                Value.of("basis", "Basis", Text.plain(blow.speed().source().label())),
                Value.of("period", "2L/a", Quantity.TIME.of(blow.period())).estimatedIf(estimated),
                Value.of("line_period", "Whole line's 2L/a", Quantity.TIME.of(blow.linePeriod()))
                        .estimatedIf(estimated),
                Value.of("rise", "Rise", Quantity.PRESSURE.of(blow.rise())).estimatedIf(estimated),
                Value.of("peak", "Peak", Quantity.PRESSURE.of(blow.peak())).estimatedIf(estimated),
                Value.of("rating", "Rating", Quantity.PRESSURE.of(blow.rating()))));
    }

    private Working working(Blow blow) {
        WaveSpeed wave = blow.speed();
        Measure density = Quantity.DENSITY.of(station.conditions().fluid().density());
        Measure speed = Quantity.VELOCITY.of(wave.value());
        return Working.of("Sudden stop in " + blow.name(),
                Working.step("Wave speed, from the bulk modulus K, the wall δ and its modulus E",
                        "a = 1 / √({ρ} · (1 / {K} + {d} / ({δ} · {E})))", speed, density,
                        Quantity.MODULUS.of(station.conditions().bulkModulus().value()),
                        Quantity.DIAMETER.of(blow.pipe().duct().hydraulicDiameter()),
                        Quantity.DIAMETER.of(wave.thickness()), Quantity.MODULUS.of(wave.modulus()))
                        .estimatedIf(wave.estimated()),
                Working.step("Period", "T = 2 · {L} / {a}", Quantity.TIME.of(blow.period()),
                        Quantity.LENGTH.of(blow.pipe().length()), speed).estimatedIf(wave.estimated()),
                Working.step("Joukowsky's rise", "Δp = {ρ} · {a} · {v}", Quantity.PRESSURE.of(blow.rise()), density,
                        speed, Quantity.VELOCITY.of(blow.velocity())).estimatedIf(wave.estimated()));
    }
}
