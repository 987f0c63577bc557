package org.volute.field;

import java.util.List;
import java.util.Optional;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.log.LogInputs;
import org.volute.engine.log.StationLog;
import org.volute.engine.result.Result;
import org.volute.engine.study.PumpStudy;
import org.volute.engine.study.SetUpStudy;
import org.volute.field.fit.Accuracy;
import org.volute.field.fit.StationFit;
import org.volute.field.plant.PlantInputs;
import org.volute.field.plant.Readings;
import org.volute.field.worth.MeasuredCase;
import org.volute.model.Project;

/** Reads a station's log: each pump against its curves, the pipework, and what the wear and the operation cost. */
@Component(service = Study.class)
public final class FieldStudy implements SetUpStudy, PumpStudy {

    @Override
    public String id() {
        return "field";
    }

    @Override
    public String title() {
        return "Running station";
    }

    @Override
    public String description() {
        return "Finds the wear and the waste of a running station from its log or from gauge readings.";
    }

    @Override
    public int order() {
        return 780;
    }

    @Override
    public List<Input.Group> groups() {
        return List.of(LogInputs.GROUP,
                Input.Group.folded("Days and gauges", PlantInputs.FROM, PlantInputs.UNTIL, PlantInputs.FREQUENCY,
                        PlantInputs.LEVELS, PlantInputs.SUCTION_GAUGE, PlantInputs.DELIVERY_GAUGE),
                Input.Group.folded("Accuracy", Accuracy.FLOW, Accuracy.HEAD, Accuracy.POWER, Accuracy.SPEED,
                        Accuracy.STATIC_HEAD, Accuracy.LOSS));
    }

    @Override
    public boolean isSetUpIn(Project project) {
        return LogInputs.place(project).isPresent();
    }

    @Override
    public Result run(Job job) {
        StationLog log = LogInputs.read(job);
        job.progress().report(0.4);
        Readings readings = new Readings(job, log);
        StationFit fit = new StationFit(readings, MeasuredCase.canHoldLoss(readings), job.inputs());
        job.progress().report(0.6);
        PumpSection pumps = new PumpSection(fit);
        SystemSection system = new SystemSection(fit);
        FieldFindings diagnosis = new FieldFindings(fit);
        Optional<MeasuredCase> measured = diagnosis.isCredible() ? Optional.of(new MeasuredCase(fit))
                : Optional.empty();
        Optional<WorthSection> worth = measured.map(found -> new WorthSection(fit, found, job));

        Result.Builder result = Result.builder(title());
        result.paragraph(worth.isEmpty() ? diagnosis.disbelief() : pumps.answer().then(worth.get().costOfWear()));
        system.answer().ifPresent(result::paragraph);
        worth.flatMap(WorthSection::advice).ifPresent(result::paragraph);
        measured.filter(found -> readings.plant().isDrawn()).map(MeasuredCase::offer).ifPresent(result::add);
        log.keep().ifPresent(result::add);
        CurveCharts.of(fit).forEach(result::add);
        result.add(pumps.ratios());
        worth.ifPresent(section -> section.addTo(result));
        system.addTo(result, measured);
        pumps.addDetailsTo(result);
        result.add(log.account(readings.rows().first(), readings.rows().end())).add(log.columns())
                .findings(log.findings()).findings(diagnosis.findings());
        new MethodNotes(fit).notes().forEach(result::note);
        return result.build();
    }
}
