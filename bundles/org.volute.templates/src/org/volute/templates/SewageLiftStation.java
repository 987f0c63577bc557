package org.volute.templates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.NoSolutionException;
import org.volute.model.SewageCriteria;
import org.volute.physics.friction.Duct;
import org.volute.physics.library.PipeSeries;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A wet well with non-clog pumps and a rising main, all sized from the inflow, the site and a set of criteria. */
final class SewageLiftStation implements Template {

    static final String TITLE = "Sewage lift station";

    /** The pumps are tried at these multiples of the least flow that can do. */
    private static final List<Double> FLOWS = List.of(1.0, 1.25, 1.6, 2.0, 2.5, 3.2, 4.0);
    /** Steps through a series from the size that keeps the velocity. */
    private static final List<Integer> SIZES = List.of(0, -1, 1);

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public String description() {
        return "Sizes main, pumps, well and surge protection from the inflow.";
    }

    @Override
    public List<Input.Group> groups(Inputs given) {
        return new SewageFigures(given).groups();
    }

    @Override
    public DrawnStation build(Request request) {
        SewageFigures figures = new SewageFigures(request.inputs());
        figures.requireLevelsInOrder();
        SewageCriteria criteria = criteria(request, figures);
        Iterator<PipeSeries> classes = classes(figures.series()).iterator();
        while (true) {
            SewageDesign design = firstThatServes(request, criteria, classes.next());
            if (design.isStrongEnough() || !classes.hasNext()) {
                request.soFar().accept(design.station());
                design.protect();
                if (design.isStrongEnough() || !classes.hasNext()) {
                    return design.station();
                }
            }
        }
    }

    private static SewageCriteria criteria(Request request, SewageFigures figures) {
        SewageCriteria criteria = request.inputs().location(SewageFigures.CRITERIA_FILE).map(file -> {
            // The study reads criteria only to hold a station against them.
            double flow = SewageInflow.of(request.inputs()).greatest();
            SewageDraft drawn = new SewageDraft(request, figures.service(figures.series(), 0).size(flow), flow);
            drawn.draft().choosePump(figures.dutyPumps(), 1);
            new Studies(request).call("sewage").with("criteria", file.toString()).offersFor(drawn.project())
                    .forEach(keep -> keep.change().accept(drawn.project()));
            return drawn.project().getSewageCriteria();
        }).orElseGet(figures::criteriaSet);
        figures.completeWithPassage(criteria);
        return criteria;
    }

    /** The series that was asked for, and then those of its material with a higher rating. */
    private static List<PipeSeries> classes(PipeSeries least) {
        return Stream.concat(Stream.of(least), Stream.of(PipeSeries.values())
                .filter(series -> series.material() == least.material()
                        && series.pressureRating().orElse(0) > least.pressureRating().orElse(Double.MAX_VALUE))
                .sorted(Comparator.comparingDouble(series -> series.pressureRating().orElseThrow()))).toList();
    }

    /** The design with the least flow that misses nothing; failing that, the first of those that miss least. */
    private static SewageDesign firstThatServes(Request request, SewageCriteria criteria, PipeSeries series) {
        SewageFigures figures = new SewageFigures(request.inputs());
        double leastBore = Objects.requireNonNullElse(criteria.getLeastBore(), 0.0);
        List<PipeSize> sizes = series.sizes().stream().filter(size -> size.bore() >= leastBore).toList();
        if (sizes.isEmpty()) {
            throw new BadInputException(Text.of("{} has no size with the least bore of {} that the criteria ask for.",
                    series.title(), Quantity.DIAMETER.of(leastBore)));
        }
        double leastFlow = Math.max(SewageInflow.of(request.inputs()).greatest(), scouring(sizes.get(0), criteria));
        List<SewageDesign> tried = new ArrayList<>();
        List<NoSolutionException> refusals = new ArrayList<>();
        for (double multiple : FLOWS) {
            double flow = multiple * leastFlow;
            for (PipeSize size : around(figures.service(series, leastVelocity(criteria)).size(flow), sizes)) {
                try {
                    if (scouring(size, criteria) <= flow) {
                        tried.add(new SewageDesign(request, criteria, size, flow));
                    }
                } catch (NoSolutionException none) {
                    refusals.add(none);
                }
                if (!tried.isEmpty() && tried.get(tried.size() - 1).misses() == 0) {
                    return tried.get(tried.size() - 1);
                }
            }
        }
        return tried.stream().min(Comparator.comparingLong(SewageDesign::misses)).orElseThrow(() -> refusals.stream()
                .findFirst().orElseGet(() -> new NoSolutionException(Text.of("No size near that velocity keeps the "
                        + "least velocity of the criteria. Raise the velocity in the main."))));
    }

    /** The size and its neighbours, or the narrowest that are allowed. */
    private static List<PipeSize> around(PipeSize size, List<PipeSize> allowed) {
        int place = Math.max(0, allowed.indexOf(size));
        return SIZES.stream().map(step -> place + step).filter(index -> index >= 0 && index < allowed.size())
                .map(allowed::get).toList();
    }

    /** The flow below which the criteria's velocities cannot be reached in this size. */
    private static double scouring(PipeSize size, SewageCriteria criteria) {
        return Duct.round(size.bore()).area() * leastVelocity(criteria);
    }

    /** That which all duty pumps together have to reach. */
    private static double leastVelocity(SewageCriteria criteria) {
        return Stream.of(criteria.getLeastVelocity(), criteria.getFlushingVelocity()).filter(Objects::nonNull)
                .max(Comparator.naturalOrder()).orElse(0.0);
    }
}
