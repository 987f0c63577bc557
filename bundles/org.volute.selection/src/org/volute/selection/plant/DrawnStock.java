package org.volute.selection.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;
import org.volute.model.Varied;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.catalogue.CataloguePump;
import org.volute.selection.search.Arrangement;
import org.volute.units.Text;

/** A catalogue's pumps, to take the place of the drawn ones in the search for a whole design. */
public final class DrawnStock implements PumpSupply.Stock {

    private final Catalogue catalogue;
    private final ReplacedPumps slots;
    private final double flow;

    private DrawnStock(Catalogue catalogue, ReplacedPumps slots, double flow) {
        this.catalogue = catalogue;
        this.slots = slots;
        this.flow = flow;
    }

    /**
     * The stock for a drawing. Pumps of unknown efficiency are left out, since their energy cannot be priced.
     *
     * @param catalogue is given the drawn pump, if that has curves
     * @throws Refusal if the drawing is unfinished, or no pump is left
     */
    public static DrawnStock of(Project project, SelectionCriteria wishes,
            Function<Optional<CataloguePump>, Catalogue> catalogue) {
        ReplacedPumps slots = ReplacedPumps.of(project, wishes.pumps(), wishes.flow());
        Catalogue all = catalogue.apply(Optional.ofNullable(new Refitting(project).pump(slots.duty().get(0)).getType())
                .filter(type -> !type.getPoints().isEmpty())
                .map(type -> new CataloguePump(EcoreUtil.copy(type), "the drawing", List.of())));
        List<CataloguePump> known = all.pumps().stream().filter(pump -> pump.bestEfficiency() > 0).toList();
        if (known.isEmpty()) {
            throw new BadInputException(Text.of("No pump to choose from has a power or efficiency curve, so no "
                    + "energy can be priced."));
        }
        List<Finding> findings = new ArrayList<>(all.findings());
        if (known.size() < all.pumps().size()) {
            findings.add(Finding.warning("power-unknown", Subject.PROJECT, Text.plural(all.pumps().size()
                    - known.size(), "One pump has no power or efficiency curve, and is left out.",
                    "{#} pumps have no power or efficiency curve, and are left out.")));
        }
        return new DrawnStock(new Catalogue(known, findings), slots, wishes.flow());
    }

    @Override
    public int size() {
        return catalogue.pumps().size();
    }

    @Override
    public double bestEfficiency() {
        return catalogue.pumps().stream().mapToDouble(DrawnStock::bestEfficiency).max().orElseThrow();
    }

    /** That of the curves at other angles is not known here, so for such a pump nothing is ruled out. */
    static double bestEfficiency(CataloguePump pump) {
        return pump.hasCurvesFor(Varied.VANE_ANGLE) || pump.hasCurvesFor(Varied.BLADE_ANGLE) ? 1
                : pump.bestEfficiency();
    }

    @Override
    public List<Finding> findings() {
        return catalogue.findings();
    }

    @Override
    public List<String> drawnDuty() {
        return List.copyOf(slots.duty());
    }

    @Override
    public int drawnRows() {
        return slots.drawn().parallel();
    }

    @Override
    public PumpSupply.Stock only(String name) {
        CataloguePump pump = catalogue.pumps().stream().filter(each -> each.name().equalsIgnoreCase(name.strip()))
                .findFirst().orElseThrow(() -> new BadInputException(Text.of("There is no pump called '{}' to choose. "
                        + "There are: {}.", name,
                        Wording.list(catalogue.pumps().stream().map(CataloguePump::name).toList()))));
        return new DrawnStock(new Catalogue(List.of(pump), List.of()), slots, flow);
    }

    @Override
    public PumpSupply.Placement place(Job job, int rows) {
        return new DrawnPlacement(job, catalogue, slots, new Arrangement(rows, slots.drawn().series()), flow);
    }
}
