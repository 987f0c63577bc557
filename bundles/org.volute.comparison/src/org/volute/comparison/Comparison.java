package org.volute.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.ControlMethod;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.files.ProfileFile;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.result.Result;
import org.volute.engine.station.Machinery;
import org.volute.engine.study.PricedStudy;
import org.volute.units.Text;

/** Sets every installed control method side by side: at the wanted flow, over a year, or both. */
@Component(service = Study.class)
public final class Comparison implements Study, PricedStudy {

    static final String ID = "compare";

    /** Those of the installed methods. */
    private final List<Input> methodInputs;

    public Comparison() {
        this(List.of());
    }

    private Comparison(List<Input> methodInputs) {
        this.methodInputs = methodInputs;
    }

    @Override
    public Engine among(List<Engine> installed) {
        Engines methods = new Engines(installed.stream().filter(ControlMethod.class::isInstance).toList());
        return new Comparison(methods.all(ControlMethod.class).stream()
                .flatMap(method -> methods.ask(method, method::inputs).stream().flatMap(List::stream))
                .filter(input -> !input.required()).toList());
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "Control comparison";
    }

    @Override
    public String description() {
        return "Compares the ways to control the flow, by their power and over a year by their cost.";
    }

    @Override
    public int order() {
        return 200;
    }

    @Override
    public boolean isRoutine() {
        return true;
    }

    @Override
    public List<Input.Group> groups() {
        return List.of(
                Input.Group.of("Duty", Input.WANTED_FLOW, DutyInputs.SHAPE, DutyInputs.PROFILE_FILE,
                        DutyInputs.PEAK_FLOW, DutyInputs.HOURS),
                new Input.Group("Prices", false,
                        Stream.concat(DutyInputs.PRICES.stream(), TypedPrices.INPUTS.stream()).toList()),
                new Input.Group("Pressure to hold", true, DutyInputs.PRESSURE),
                new Input.Group("Pumps and methods", true,
                        Stream.concat(Stream.of(ComparisonBasis.PUMPS, ComparisonBasis.METHODS,
                                FittedMethod.MINIMUM_FLOW_LINE), methodInputs.stream())
                                .toList()),
                new Input.Group("Reading the file", true, ProfileFile.INPUTS));
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        if (ProfileFile.INPUTS.contains(input)) {
            return given.has(DutyInputs.PROFILE_FILE);
        }
        if (input.name().equals("euro")) {
            return DutyInputs.PRICES.stream().anyMatch(price -> price.name().equals("currency") && given.has(price));
        }
        // The first of these is the pressure itself, and the others say where and how it is held.
        return DutyInputs.PRESSURE.indexOf(input) <= 0 || given.has(DutyInputs.PRESSURE.get(0));
    }

    @Override
    public boolean suits(Machinery machinery) {
        return true;
    }

    @Override
    public Result run(Job job) {
        ComparisonBasis basis = new ComparisonBasis(job, job.inputs());
        Optional<FlowSection> atFlow = basis.flow().stream().mapToObj(flow -> new FlowSection(basis, flow)).findAny();
        Optional<YearSection> overYear = basis.profile().map(profile -> new YearSection(basis, profile,
                job.progress()));
        Result.Builder result = Result.builder(title());
        overYear.ifPresent(year -> result.paragraph(year.verdict()
                .then(year.best().flatMap(best -> atFlow.map(flow -> flow.settingOf(best))).orElse(Text.EMPTY))));
        overYear.ifPresent(year -> year.addTo(result, atFlow.isEmpty()));
        atFlow.ifPresent(flow -> flow.addTo(result, overYear.isEmpty(), overYear.flatMap(YearSection::best)));
        overYear.ifPresent(year -> year.addChoiceTo(result));
        return result.include(basis.basis()).build();
    }
}
