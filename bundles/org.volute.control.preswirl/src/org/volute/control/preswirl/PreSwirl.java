package org.volute.control.preswirl;

import java.util.List;
import java.util.Optional;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.control.AngleMethod;
import org.volute.engine.control.AngleRange;
import org.volute.engine.control.AngleSearch;
import org.volute.engine.control.Obstructing;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.PumpModel;
import org.volute.units.Text;

/** Vanes before the impeller swirl the flow. Swirl with the impeller moves the curves to lower flows. */
@Component(service = ControlMethod.class)
public final class PreSwirl extends AngleMethod implements Obstructing, PricedMethod {

    @Override
    public String id() {
        return "preswirl";
    }

    @Override
    public String title() {
        return "Pre-swirl";
    }

    @Override
    public String description() {
        return "Adjustable vanes swirl the flow before the impeller.";
    }

    @Override
    public int order() {
        return 500;
    }

    @Override
    public Optional<Text> objection(Machinery machinery) {
        return machinery != Machinery.DISPLACEMENT ? Optional.empty() : Optional.of(Text.of(
                "A displacement pump has no impeller on which swirl could act."));
    }

    @Override
    public List<Purchase> purchases(ControlTask greatest) {
        return RoughPrice.of(greatest, RoughPrice.INLET_VANES);
    }

    @Override
    protected AngleSearch search(ControlTask task) {
        return new AngleSearch(task, "vane_angle", "Vane angle", model -> AngleRange.ofMaker(model,
                PumpModel.Varied.VANE_ANGLE)
                .orElseGet(() -> new SwirlEstimate(model, task.station().conditions()).range()));
    }
}
