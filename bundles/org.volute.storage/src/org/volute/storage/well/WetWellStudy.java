package org.volute.storage.well;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Machinery;
import org.volute.engine.tank.DrawnWell;
import org.volute.engine.tank.WellBrief;
import org.volute.engine.tank.WellDesign;
import org.volute.engine.tank.WellInputs;
import org.volute.engine.tank.WellSection;
import org.volute.engine.tank.WellSizing;
import org.volute.model.Project;
import org.volute.model.Tank;
import org.volute.storage.plant.Demands;
import org.volute.storage.plant.Plant;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Sizes the wet well of the drawing, with the flows that its pumps reach there. */
@Component(service = Study.class)
public final class WetWellStudy extends WellInputs implements Study {

    @Override
    public int order() {
        return 710;
    }

    @Override
    public boolean suits(Machinery machinery) {
        return machinery != Machinery.FAN;
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        return input != DIAMETER || !given.isOn(CHOOSE_DIAMETER);
    }

    @Override
    public Result run(Job job) {
        Inputs inputs = job.inputs();
        Project project = job.project().model(job.caseName());
        WellSizing sizing = WellSizing.of(project, new WellBrief(inputs));
        DrawnWell well = sizing.well();
        Subject subject = Subject.node(well.tank().getName());
        WetWellResult.Inflow inflow = inflow(project, well);
        WetWellResult sheet = new WetWellResult(sizing.design(), inputs, inflow, subject, well.isEstimated(),
                OptionalDouble.of(sizing.floor()));
        WellSize size = new WellSize(sizing, subject);
        Result.Builder result = Result.builder(title()).paragraph(size.summary().then(sheet.summary()));
        size.addOffersTo(result, project);
        result.add(WellSection.of(sizing));
        sheet.addTo(result);
        size.addTo(result, inflow.mean());
        // A sewage station has its own checks of capacity and retention, with its design inflows and criteria.
        if (project.getSewage() == null) {
            sheet.addChecksTo(result);
            addBay(sizing, subject, result);
        }
        if (!inputs.has(STARTS) && well.pumps().stream().anyMatch(pump -> pump.getAllowedStarts() == null)) {
            result.finding(Finding.info("starts-assumed", subject, Text.assumption("A pump without a limit of its own "
                    + "is taken to allow {} starts an hour. Ask the maker of the motor.",
                    Quantity.COUNT.of(DrawnWell.ASSUMED_STARTS))));
        }
        result.note(Text.of("The flows are the greatest: at each stage's start level, through new pipes, into tanks "
                + "at their lowest level, and with the pumps at their drawn speed."));
        return result.findings(job.station().basis().findings()).build();
    }

    private static void addBay(WellSizing sizing, Subject subject, Result.Builder result) {
        WellDesign design = sizing.design();
        if (design.intake().flow() >= IntakeBay.LARGE) {
            IntakeBay bay = new IntakeBay(design.intake(), design.inletHeight(), design.bands().get(0).stop(),
                    design.bands().size(), sizing.well().isEstimated() || !sizing.inputs().has(BELL));
            result.add(bay.table()).findings(bay.findings(subject)).note(bay.note());
        }
    }

    /** The tank's own inflow and that of the junctions around it, over the cycle of their patterns. */
    private static WetWellResult.Inflow inflow(Project project, DrawnWell well) {
        Tank tank = well.tank();
        Set<String> around = well.around();
        Demands demands = new Demands(project, well.station(), junction -> around.contains(junction.getName()));
        int periods = Demands.cycle(Stream.concat(demands.patterns().stream(),
                Stream.ofNullable(tank.getInflowPattern())).toList());
        DoubleSummaryStatistics flows = IntStream.range(0, periods).mapToDouble(period -> Math.max(0,
                (tank.isStorage() ? Plant.inflow(tank, period) : 0) - DoubleStream.of(demands.in(period)).sum()))
                .summaryStatistics();
        return new WetWellResult.Inflow(flows.getMin(), flows.getAverage(), flows.getMax());
    }
}
