package org.volute.selection;

import java.util.List;
import java.util.Set;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.design.Supply;
import org.volute.model.meta.Cases;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.plant.DrawnStock;
import org.volute.units.Text;

/** The selection's catalogues and its sizing, for the search for a whole design. */
@Component(service = Supply.class)
public final class CataloguePumps implements PumpSupply {

    /** The selection's inputs that are not about the catalogue or the pumps to replace. */
    private static final Set<String> LEFT_OUT = Set.of("flow", "head", "npsh-available", "adjust", "most-parallel",
            "most-series", "candidates", "this-case");

    @Override
    public String id() {
        return "catalogue-pumps";
    }

    @Override
    public String title() {
        return "Catalogue pumps";
    }

    @Override
    public List<Input> inputs() {
        return SelectionInputs.ALL.stream().filter(input -> !LEFT_OUT.contains(input.name())).toList();
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        return new SelectionInputs(given).applies(input);
    }

    /** Unless a catalogue is named, the drawn pump competes too. */
    @Override
    public Stock stock(Job job, boolean drawnOnly) {
        SelectionInputs inputs = new SelectionInputs(job.inputs());
        return DrawnStock.of(job.project().model(Cases.BASE), inputs.wishes(), drawn -> {
            if (drawnOnly) {
                return new Catalogue(List.of(drawn.orElseThrow(() -> new BadInputException(
                        Text.of("The drawn pump has no curves, so it cannot be kept.")))), List.of());
            }
            Catalogue listed = inputs.catalogue(job.project().model(job.caseName()), job.engines(), job.progress());
            // A type that came from the catalogue has the name that it has there, with its size after it.
            return drawn.filter(own -> !job.inputs().has(SelectionInputs.CATALOGUE)
                    && listed.pumps().stream().noneMatch(pump -> own.name().startsWith(pump.name())))
                    .map(own -> listed.and(new Catalogue(List.of(own), List.of()))).orElse(listed);
        });
    }
}
