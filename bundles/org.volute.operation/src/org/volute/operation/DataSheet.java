package org.volute.operation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Study;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.units.Quantity;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** The pumps' curves with the system's, stacked on one flow axis as a maker shows them. */
@Component(service = Study.class)
public final class DataSheet implements Study {

    private static final Input.Elements PUMPS = new Input.Elements("pumps", "Pumps",
            "The pumps to show, where the installation has several groups.", Input.ElementKind.PUMP, true, false);
    /** Each chart solves the network some hundred times. */
    private static final int MOST_LINKS_IN_ALL_CHARTS = 2000;

    @Override
    public String id() {
        return "data-sheet";
    }

    @Override
    public String title() {
        return "Pump and system curves";
    }

    @Override
    public String description() {
        return "The performance curves with the system curve, and the operating point.";
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public boolean isRoutine() {
        return true;
    }

    @Override
    public List<Input> inputs() {
        return List.of(PUMPS);
    }

    @Override
    public boolean suits(Machinery machinery) {
        return true;
    }

    @Override
    public Result run(Job job) {
        Station station = job.station();
        Result.Builder result = Result.builder(station.conditions().terminology().label("{Pump} and system curves"));
        Optional<State> state = Optional.empty();
        try {
            state = Optional.of(job.engines().operate(station).state());
            station = state.get().station();
        } catch (NoSolutionException none) {
            // The curves are what shows why.
            result.findings(none.findings());
        }
        List<String> named = job.inputs().elements(PUMPS);
        List<PumpGroup> groups = named.isEmpty() && !station.runningPumps().isEmpty() ? PumpGroup.all(station)
                : List.of(PumpGroup.of(station, named));
        int shown = Math.min(groups.size(), Math.max(1, MOST_LINKS_IN_ALL_CHARTS / station.links().size()));
        Map<String, State> otherCases = state.isEmpty() ? Map.of() : otherCases(job);
        Station drawn = station;
        state.filter(solved -> groups.size() == 1 && groups.get(0).flow(solved) > 0)
                .ifPresent(solved -> result.paragraph(answer(groups.get(0), solved)));
        if (!otherCases.isEmpty() && !groups.stream().allMatch(group -> DisplacementChart.fits(drawn, group))) {
            result.note(Text.of("A point with the name of a case is where the chart's {pumps} run in that case."));
        }
        for (int i = 0; i < shown; i++) {
            job.progress().report((double) i / shown);
            if (DisplacementChart.fits(station, groups.get(i))) {
                result.add(new DisplacementChart(station, groups.get(i)).chart(state)).note(DisplacementChart.NOTE);
                continue;
            }
            DataSheetChart sheet = new DataSheetChart(station, groups.get(i), state, otherCases);
            Chart chart = sheet.chart();
            boolean hasSystem = chart.panels().get(0).plots().stream()
                    .anyMatch(plot -> plot.role() == Chart.Role.SYSTEM);
            result.add(chart).note(hasSystem ? Text.of("The system curve is the {head} needed from flange to flange.")
                    : Text.of("There is no system curve for {}: demands or a {valve} decide the flow, whatever the "
                            + "{head}.",
                            groups.get(i).label()));
            if (chart.panels().get(0).plots().stream().anyMatch(Chart.Band.class::isInstance)) {
                result.note(Text.of("The system band runs from new pipes at the most favourable levels to aged pipes "
                        + "at the least favourable.").orForFans(Text.of("The system band runs from new to aged "
                        + "ducts.")));
            }
            if (sheet.hasOtherCounts()) {
                result.note(Text.assumption("The chart's points for other numbers of {pumps} count the {pipes} of "
                        + "each, and so may lie off the system curve. The checks have a standby beside the duty "
                        + "{pumps} only if a case or a level control runs it."));
            }
            if (!chart.regions().isEmpty() && groups.get(i).names().size() > 1) {
                result.note(Text.of("The preferred region is that of one {pump}."));
            }
        }
        if (shown < groups.size()) {
            result.paragraph(Text.of("The charts show {} of the {} groups of {pumps}. Name {pumps} to see others.",
                    shown,
                    groups.size()));
        }
        if (state.isPresent()) {
            result.add(points(groups, state.get()));
        }
        return result.build();
    }

    private static Text answer(PumpGroup group, State state) {
        return Text.of(isEstimated(group, state) ? "The flow is about {} at {}." : "The flow is {} at {}.",
                Quantity.FLOW.of(group.flow(state)), Quantity.HEAD.of(group.head(state)));
    }

    private static boolean isEstimated(PumpGroup group, State state) {
        return group.names().stream().anyMatch(name -> state.station().pump(name).isHeadEstimated(state.pump(name)));
    }

    private static Map<String, State> otherCases(Job job) {
        Map<String, State> states = new LinkedHashMap<>();
        if (job.project().caseNames().size() > 1) {
            Envelope.of(job).drawnStates().forEach(each -> states.put(each.corner().caseName(), each.state()));
            states.remove(job.caseName());
        }
        return states;
    }

    private static Table points(List<PumpGroup> groups, State state) {
        Terminology terms = state.station().conditions().terminology();
        return Table.of("Operating points", "group", terms.label("{Pumps}"), groups.stream().map(group -> {
            boolean estimated = isEstimated(group, state);
            return Table.Row.of(group.label(), List.of(
                    Value.of("flow", "Flow", Quantity.FLOW.of(group.flow(state))).estimatedIf(estimated),
                    Value.of("head", terms.head(), Quantity.HEAD.of(group.head(state))).estimatedIf(estimated),
                    Value.of("static_head", terms.label("{Head} needed at no flow"),
                            Quantity.HEAD.of(new SystemCurve(state.station(), group).headIfAny(0)))));
        }).toList());
    }
}
