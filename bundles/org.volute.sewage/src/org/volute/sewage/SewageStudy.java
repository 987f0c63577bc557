package org.volute.sewage;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.files.CriteriaFile;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.study.SetUpStudy;
import org.volute.engine.tank.WellSection;
import org.volute.model.CheckValve;
import org.volute.model.CheckValveKind;
import org.volute.model.Equipment;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.SewageCriteria;
import org.volute.model.SewageStation;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Cases;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Lists a sewage station's criteria, each with its limit, its value and its verdict. */
@Component(service = Study.class)
public final class SewageStudy implements SetUpStudy {

    private static final Input.Location CRITERIA = new Input.Location("criteria", "Try criteria from a file",
            "A table with the columns Criterion, Limit and Source, or another project. Left empty, this project's.",
            false);

    @Override
    public String id() {
        return "sewage";
    }

    @Override
    public String title() {
        return "Sewage station";
    }

    @Override
    public String description() {
        return "Holds a sewage station against its inflows and an authority's criteria.";
    }

    @Override
    public int order() {
        return 720;
    }

    @Override
    public List<Input> inputs() {
        return List.of(CRITERIA);
    }

    @Override
    public boolean isSetUpIn(Project project) {
        return project.getSewage() != null;
    }

    @Override
    public List<EObject> data(Project project) {
        return Stream.<EObject>of(project.getSewageCriteria(), project.getSewage()).filter(Objects::nonNull).toList();
    }

    @Override
    public Result run(Job job) {
        Result.Builder result = Result.builder(title());
        if (!isSetUpIn(job.project().view(Cases.BASE))) {
            return result.paragraph(Text.of("This project is not a sewage station. As one, it gets the sections Sewage "
                    + "station and Sewage criteria in its properties, slimed pipes, non-clog pumps and the checks."))
                    .add(new ProjectOffer(Text.of("Make it a sewage station"), SewageStudy::setUp)).build();
        }
        Optional<SewageCriteria> tried = job.inputs().location(CRITERIA)
                .map(file -> CriteriaFile.read(file, job.engines()));
        Function<String, Project> models = name -> {
            Project project = job.project().model(name);
            tried.map(EcoreUtil::copy).ifPresent(project::setSewageCriteria);
            return project;
        };
        SewageReview review = new SewageReview(Envelope.of(job), job.project(), models);
        List<Assessment> worst = review.worst();
        result.paragraph(summary(worst, models.apply(Cases.BASE)));
        tried.ifPresent(criteria -> result.add(new ProjectOffer(Text.of("Keep these criteria in the project"),
                project -> project.setSewageCriteria(EcoreUtil.copy(criteria)))));
        CaseReview shown = review.inCase(job.caseName());
        result.add(SewageTables.criteria(worst));
        shown.switchLevels().map(WellSection::of).ifPresent(result::add);
        result.add(SewageTables.inflows(shown)).add(SewageTables.volumes(shown))
                .add(SewageTables.figures(worst));
        for (Assessment each : worst) {
            each.finding().ifPresent(result::finding);
            if (!each.reading().isKnown()) {
                result.finding(Finding.info("input-missing", Subject.PROJECT, each.reason()));
            }
        }
        notes(shown, job.project().view(shown.caseName()).getSewage(), result);
        noteCheckValves(job.project().view(shown.caseName()), result);
        job.station().basis().notes().forEach(result::note);
        return result.findings(job.station().basis().findings()).build();
    }

    private static void setUp(Project project) {
        project.setSewage(VoluteFactory.eINSTANCE.createSewageStation());
        if (project.getSewageCriteria() == null) {
            project.setSewageCriteria(VoluteFactory.eINSTANCE.createSewageCriteria());
        }
    }

    private static Text summary(List<Assessment> worst, Project project) {
        Text counts = Text.of("Sewage criteria: {} met, {} missed, {} not checked.",
                worst.stream().filter(each -> each.level() == Verdict.Level.MET).count(),
                worst.stream().filter(Assessment::isMissed).count(),
                worst.stream().filter(each -> each.level() == Verdict.Level.NOT_CHECKED).count());
        return counts.then(Optional.ofNullable(project.getSewageCriteria()).map(SewageCriteria::getName)
                .filter(name -> !name.isBlank()).map(name -> Text.of("The set of limits is named '{}'. To meet "
                        + "it is not to comply with all of an authority's rules.", name)).orElse(Text.EMPTY));
    }

    private static void notes(CaseReview shown, SewageStation sewage, Result.Builder result) {
        result.note(Text.of("Each criterion has its worst value of all cases and operating states. The main is {}, "
                + "and counts as full.", Wording.list(shown.main().names())));
        result.note(Text.of("Retention and sulfide are judged at the mean inflow of the first years; filling and the "
                + "time to spill at that of the design year."));
        if (sewage.getFirstMeanInflow() == null) {
            result.note(Text.assumption("The mean inflow of the first years is taken to be that of the design year. "
                    + "With fewer people connected, the sewage stays longer."));
        }
        if (sewage.getOxygenDemand() != null) {
            result.note(Text.estimate("Sulfide is estimated with Pomeroy's formula for a main without oxygen, which "
                    + "was not checked against its source. Other formulas give half as much, so it only screens."));
        }
        if (shown.flotation().isPresent()) {
            result.note(Text.assumption("For flotation the well is empty, with groundwater up to {}. Wall and base "
                    + "have {} and the wet soil {}. Pumps and friction on the wall are left out.",
                    Quantity.ELEVATION.of(Objects.requireNonNullElse(sewage.getGroundwaterLevel(),
                            sewage.getGroundLevel())), Quantity.DENSITY.of(sewage.getWallDensity()),
                    Quantity.DENSITY.of(sewage.getSoilDensity())));
        }
    }

    /** The quickest kinds have a body in the stream, on which rags catch. */
    private static void noteCheckValves(Project project, Result.Builder result) {
        Set<CheckValveKind> quick = Set.of(CheckValveKind.NOZZLE, CheckValveKind.SPRING_DISC,
                CheckValveKind.DUAL_PLATE, CheckValveKind.TILTING_DISC);
        List<String> names = project.getInstallation().getEquipment().stream()
                .filter(each -> each instanceof CheckValve valve && quick.contains(valve.getKind())
                        || each instanceof Pump pump && quick.contains(pump.getCheckValveKind()))
                .map(Equipment::getName).toList();
        if (!names.isEmpty()) {
            result.note(Text.assumption("The check valves at {} are of a kind that shuts quickly, but can clog in raw "
                    + "sewage. Ask for one that passes solids, and check the surge with its maker's slam curve.",
                    Wording.list(names)));
        }
    }
}
