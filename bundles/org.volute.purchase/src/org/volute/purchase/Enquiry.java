package org.volute.purchase;

import java.util.List;
import java.util.Optional;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Value;
import org.volute.engine.station.Limits;
import org.volute.engine.study.FormStudy;
import org.volute.engine.translation.AgreedTolerances;
import org.volute.engine.translation.PumpPlaces;
import org.volute.model.Project;
import org.volute.physics.acceptance.Acceptance;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The data sheet on which suppliers are asked for a pump. It is the same whichever pump is drawn, or none. */
@Component(service = Study.class)
public final class Enquiry implements FormStudy {

    static final Input.Words SUPPLY = new Input.Words("supply", "Power supply", "Such as 400 V, 3 phases, 50 Hz.");
    static final Input.Amount LARGEST_MOTOR = Input.Amount.optional("largest-motor", "Largest motor",
            "The most rated output that the supply allows for one pump.", Quantity.POWER, Range.POSITIVE);
    private static final Input.Words REPLY = new Input.Words("reply", "Reply to",
            "Where the offers should go, and by when.");
    private static final Input.Words REMARKS = new Input.Words("remarks", "Remarks",
            "Anything else that suppliers should know, such as materials or the scope of supply.");

    @Override
    public String id() {
        return "enquiry";
    }

    @Override
    public String title() {
        return "Pump enquiry";
    }

    @Override
    public String description() {
        return "Writes the one-page data sheet on which suppliers are asked to offer a pump.";
    }

    @Override
    public int order() {
        return 192;
    }

    @Override
    public boolean needsInstallation() {
        return false;
    }

    @Override
    public List<Input.Group> groups() {
        return List.of(Input.Group.of("Duty", Input.WANTED_FLOW, DutyInputs.SHAPE, Need.PUMPS),
                Input.Group.of("For the suppliers", SUPPLY, LARGEST_MOTOR, REPLY, REMARKS));
    }

    @Override
    public List<String> replyFields() {
        return List.of("Supplier", "Offer no.", "Date of the offer", "Signed");
    }

    @Override
    public Result run(Job job) {
        Need need = new Need(job);
        Project project = need.standIn().view(job.caseName());
        Optional<Acceptance> acceptance = AgreedTolerances.of(project);
        SystemBand band = new SystemBand(need);
        MainFlows main = new MainFlows(project, need.station());
        DutyPoints points = new DutyPoints(need, band, main, acceptance);
        Result.Builder result = Result.builder(title()).paragraph(opening(need, band, points))
                .add(new Requirements(need, points, main, acceptance).table()).add(points.table()).add(points.chart())
                .add(points.system()).findings(band.findings());
        points.suctionFinding().ifPresent(result::finding);
        if (acceptance.isEmpty()) {
            result.finding(Finding.info("no-acceptance-grade", Subject.PROJECT, Text.of("No acceptance grade is "
                    + "chosen for the duty, so the duty point allows for no tolerance.")));
        }
        given(job.inputs(), REMARKS).map(Text::plain).ifPresent(result::note);
        if (band.hasSiphon()) {
            result.note(Text.of("The lowest heads are those of a siphon, should the main's air valves stay shut."));
        }
        Limits limits = need.station().conditions().limits();
        return result.note(Text.of("Heads are total heads from flange to flange. NPSH refers to elevation {}, and has "
                + "to exceed NPSHr by {} and by the factor {} wherever the pump runs.",
                Quantity.ELEVATION.of(need.station().pump(need.places().duty().get(0)).elevation()),
                Quantity.HEAD.of(limits.npshMargin()), Rounding.text(limits.npshMarginFactor(), 3)))
                .note(Text.of("Please give your figures with their units, and enclose the curves of head, shaft power "
                        + "and NPSHr for the offered impeller and speed, as a PDF data sheet or a table.")).build();
    }

    private static Text opening(Need need, SystemBand band, DutyPoints points) {
        PumpPlaces places = need.places();
        Text count = Text.plural(places.all().size(), "Please offer one pump with its motor, for {} at {}.",
                "Please offer {#} equal pumps with their motors, each for {} at {}.",
                Quantity.FLOW.of(points.duty().flow()), Quantity.HEAD.of(points.duty().head()));
        Text duty = Text.EMPTY;
        if (places.series() > 1) {
            duty = Text.plural(places.rows(), "{} work in series.", "{} work in series, in each of {#} rows.",
                    places.series());
        } else if (places.all().size() > 1) {
            duty = Text.plural(places.rows(), "One is on duty.", "{#} work in parallel.");
        }
        Text standby = places.standby().isEmpty() ? Text.EMPTY
                : Text.plural(places.standby().size(), "One stands by.", "{#} stand by.");
        int most = band.mostRows();
        if (most > places.rows()) {
            standby = standby.then(Text.of("At times {} run at once.", most * places.series()));
        }
        DutyProfile year = need.year();
        Text volume = year.origin().kind() != Text.Kind.STATEMENT ? Text.of("Offers are compared by price and energy.")
                : Text.of("Offers are compared by price, and by the energy for {} a year.",
                        Quantity.VOLUME.of(Rounding.significant(year.volume(), 3)));
        Text tolerance = !points.allowsShortfall() ? Text.EMPTY : Text.of("A pump at the low edge of its tolerance has "
                + "to give the duty too, so your curve has to reach the higher points marked Quoted below.");
        return count.then(duty).then(standby).then(tolerance).then(volume).then(given(need.job().inputs(), REPLY)
                .map(reply -> Text.of("Reply to: {}", reply)).orElse(Text.EMPTY));
    }

    static Optional<String> given(Inputs inputs, Input.Words input) {
        return inputs.words(input).map(String::strip).filter(words -> !words.isEmpty());
    }

    /** A cell for the supplier to fill. */
    static Value blank(String key, String label) {
        return Value.of(key, label, Text.EMPTY);
    }
}
