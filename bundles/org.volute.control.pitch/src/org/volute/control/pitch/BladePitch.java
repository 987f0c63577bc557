package org.volute.control.pitch;

import java.util.List;
import java.util.Optional;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.control.AngleMethod;
import org.volute.engine.control.AngleRange;
import org.volute.engine.control.AngleSearch;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.PumpModel;
import org.volute.units.Text;

/** The impeller's blades turn on their pins. Flatter blades move the curves to lower flows. */
@Component(service = ControlMethod.class)
public final class BladePitch extends AngleMethod implements PricedMethod {

    @Override
    public String id() {
        return "pitch";
    }

    @Override
    public String title() {
        return "Blade pitch";
    }

    @Override
    public String description() {
        return "The blades of an axial or mixed-flow impeller are turned while it runs.";
    }

    @Override
    public int order() {
        return 600;
    }

    @Override
    public Optional<Text> objection(Machinery machinery) {
        return machinery != Machinery.DISPLACEMENT ? Optional.empty() : Optional.of(Text.of(
                "A displacement pump has no blades to turn."));
    }

    @Override
    public List<Purchase> purchases(ControlTask greatest) {
        return RoughPrice.of(greatest, RoughPrice.ADJUSTABLE_BLADES);
    }

    @Override
    protected AngleSearch search(ControlTask task) {
        return new AngleSearch(task, "blade_angle", "Change of blade angle", model -> AngleRange.ofMaker(model,
                PumpModel.Varied.BLADE_ANGLE)
                .orElseGet(() -> new PitchEstimate(model, task.station().conditions()).range()));
    }
}
