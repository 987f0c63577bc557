package org.volute.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlTask;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.MethodPoint;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.station.Machinery;
import org.volute.engine.study.BackgroundStudy;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The pictures that take many solves: every method over the whole range of flow, and its hill chart. */
@Component(service = Study.class)
public final class ControlRange implements BackgroundStudy {

    private static final int STEPS = 30;

    @Override
    public String id() {
        return "control-range";
    }

    @Override
    public String title() {
        return "Control range";
    }

    @Override
    public String description() {
        return "Each way of control over all flows, with its construction and hill chart. It takes its other inputs "
                + "from the comparison.";
    }

    @Override
    public int order() {
        return 210;
    }

    @Override
    public boolean isRoutine() {
        return true;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.WANTED_FLOW, DutyInputs.SHAPE, ComparisonBasis.PUMPS);
    }

    @Override
    public boolean suits(Machinery machinery) {
        return machinery != Machinery.DISPLACEMENT;
    }

    @Override
    public Result run(Job job) {
        ComparisonBasis basis = new ComparisonBasis(job, withComparison(job));
        ControlTask task = basis.flow().isPresent() ? basis.task(basis.flow().getAsDouble()) : basis.greatest();
        double last = task.pressure().isPresent() ? task.greatestFlow()
                : Math.max(task.greatestFlow(), task.uncontrolledFlow());
        double[] flows = IntStream.rangeClosed(STEPS / 6, STEPS).mapToDouble(step -> last * step / STEPS).toArray();
        Map<FittedMethod, List<MethodPoint>> sweeps = new LinkedHashMap<>();
        List<Chart> charts = new ArrayList<>();
        List<Chart.Series> curves = ConstructionChart.curves(basis, task);
        for (FittedMethod fitted : basis.allFitted()) {
            job.progress().report((double) sweeps.size() / basis.allFitted().size());
            sweeps.put(fitted, new FlowSweep(basis, fitted).over(flows));
            HillChart.of(fitted.attempt(task), curves).ifPresent(charts::add);
        }
        Result.Builder result = Result.builder(title());
        if (sweeps.values().stream().flatMap(List::stream).anyMatch(trial -> trial.shaftPower() > 0)) {
            FlowSweep.leaders(sweeps, flows).ifPresent(result::paragraph);
            FlowSweep.charts(sweeps).forEach(result::add);
        }
        result.add(FlowSweep.table(sweeps));
        charts.forEach(result::add);
        return result.note(Text.estimate("Each method is tried at {} flows from {} to {}, without the checks. Specific "
                + "energy is the shaft power over the flow delivered. Dashed lines rest on estimated curves.",
                flows.length, Quantity.FLOW.of(flows[0]), Quantity.FLOW.of(last)))
                .note(Text.of("A hill chart joins the points of equal {pump} efficiency on the curves of all settings. "
                        + "A method suits a system whose curve runs along the ridge."))
                .include(basis.basis()).build();
    }

    /** What the project stores for the comparison, with this job's own inputs over it. */
    private static Inputs withComparison(Job job) {
        Inputs own = job.inputs();
        Inputs inputs = job.engines().find(Study.class, Comparison.ID).map(job.project()::storedInputs)
                .orElse(Inputs.NONE);
        inputs = own.has(Input.WANTED_FLOW) ? inputs.with(Input.WANTED_FLOW, own.amount(Input.WANTED_FLOW)) : inputs;
        inputs = own.has(DutyInputs.SHAPE) ? inputs.with(DutyInputs.SHAPE, own.choice(DutyInputs.SHAPE)) : inputs;
        return own.has(ComparisonBasis.PUMPS) ? inputs.with(ComparisonBasis.PUMPS, own.elements(ComparisonBasis.PUMPS))
                : inputs;
    }
}
