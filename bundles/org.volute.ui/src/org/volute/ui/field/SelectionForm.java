package org.volute.ui.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.engine.ControlMethod;
import org.volute.engine.Engines;
import org.volute.engine.files.TableReader;
import org.volute.engine.translation.AgreedTolerances;
import org.volute.model.DisplacementPump;
import org.volute.model.Duty;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Fan;
import org.volute.model.FlowControl;
import org.volute.model.Fluid;
import org.volute.model.FluidKind;
import org.volute.model.Installation;
import org.volute.model.Joint;
import org.volute.model.Layout;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.SewageCriteria;
import org.volute.model.SewageStation;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.CriteriaSet;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Media;
import org.volute.model.meta.Names;
import org.volute.model.meta.Property;
import org.volute.ui.document.Document;

/** What the properties pane shows: the selected objects, or with none the project's own settings. */
public final class SelectionForm {

    private static final Set<EStructuralFeature> SELDOM = Set.of(VolutePackage.Literals.PIPE__SHAPE,
            VolutePackage.Literals.PIPE__STATUS, VolutePackage.Literals.TANK__STORAGE,
            VolutePackage.Literals.TANK__OVERFLOWS, VolutePackage.Literals.PIPE__LEAK_AREA,
            VolutePackage.Literals.PIPE__LEAK_GROWTH);
    private static final Set<EStructuralFeature> OFTEN = Set.of(VolutePackage.Literals.PIPE__MATERIAL,
            VolutePackage.Literals.PIPE__FITTINGS, VolutePackage.Literals.PUMP__TYPE,
            VolutePackage.Literals.TANK__LOWEST_LEVEL, VolutePackage.Literals.TANK__HIGHEST_LEVEL,
            VolutePackage.Literals.NAMED__NAME, VolutePackage.Literals.PIPE__PROFILE);

    private static final int MANY_CURVES = 6;

    private final Document document;
    private final Project project;
    private final Engines engines;
    private final ObjectFields.Windows windows;

    public SelectionForm(Document document, Engines engines, ObjectFields.Windows windows) {
        this.document = document;
        this.project = document.project();
        this.engines = engines;
        this.windows = windows;
    }

    public String title() {
        List<EObject> selection = document.selection();
        if (selection.size() == 1) {
            return selection.get(0) instanceof Joint ? Labels.of(VolutePackage.Literals.JOINT)
                    : Labels.place(selection.get(0));
        }
        return selection.isEmpty() ? "Project" : selection.size() + " selected";
    }

    public List<Section> sections() {
        List<EObject> selection = document.selection();
        if (selection.isEmpty()) {
            return projectSections();
        }
        return selection.size() == 1 ? one(selection.get(0)) : several(selection);
    }

    /** The parts of a project that hold its settings, such as the fluid and the site. */
    public static List<EObject> settings(Project project) {
        return project.eContents().stream().filter(part -> !part.eContainmentFeature().isMany()
                && !(part instanceof Installation || part instanceof Layout)).toList();
    }

    /** Adds a control that holds the wanted flow, or else the model's default, by the first installed method. */
    public static FlowControl addControl(Document document, Engines engines) {
        FlowControl control = VoluteFactory.eINSTANCE.createFlowControl();
        Project project = document.project();
        control.setName(Names.next(project, control.eClass()));
        Optional.ofNullable(project.getDuty().getFlow()).ifPresent(control::setFlow);
        if (engines.find(ControlMethod.class, control.getMethod()).isEmpty()) {
            engines.all(ControlMethod.class).stream().filter(ControlMethod::holdsTarget).findFirst()
                    .ifPresent(first -> control.setMethod(first.id()));
        }
        document.edit("new flow control", () -> project.getInstallation().getControls().add(control));
        return control;
    }

    /** Made anew each time, since they hold for the case and the units of the moment. */
    private ObjectFields fields() {
        return new ObjectFields(document, engines, windows);
    }

    private List<Section> one(EObject object) {
        List<EObject> objects = List.of(object);
        if (!(object instanceof Element element)) {
            return List.of(whole("", object));
        }
        Section main = withCurves(Section.of("", fields().of(objects, feature -> !isSeldom(feature))), objects);
        return List.of(main, Section.of("Results", ResultFields.of(document, element)),
                Section.of("More", fields().of(objects, SelectionForm::isSeldom)));
    }

    private List<Section> several(List<EObject> selection) {
        Map<EClass, List<EObject>> kinds = selection.stream().filter(object -> !(object instanceof Joint))
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        List<Section> sections = new ArrayList<>();
        List<EObject> equipment = selection.stream().filter(Equipment.class::isInstance).toList();
        if (equipment.stream().map(EObject::eClass).distinct().count() > 1) {
            sections.add(Section.of("All equipment",
                    fields().of(equipment, VolutePackage.Literals.EQUIPMENT__ELEVATION)));
        }
        kinds.forEach((kind, objects) -> {
            Section section = withCurves(Section.of(Labels.of(kind) + " (" + objects.size() + " selected)",
                    fields().of(objects, feature -> true)), objects);
            sections.add(kinds.size() > 2 ? section.asFolded() : section);
        });
        return sections;
    }

    private Section withCurves(Section section, List<EObject> objects) {
        if (!(objects.get(0) instanceof Pump first) || first instanceof DisplacementPump) {
            return section;
        }
        List<Pump> pumps = objects.stream().map(Pump.class::cast).toList();
        PumpType type = first.getType();
        Section offered = type != null && pumps.stream().allMatch(pump -> pump.getType() == type)
                ? section.offering("Edit the curves…", () -> windows.curves(type))
                : section.offering("Type or paste curves…", () -> windows.curves(CurveChoice.blank(document, pumps)));
        Section imported = offered.offering("Import curves from a file…", () -> windows.importCurves(pumps));
        return first instanceof Fan ? imported
                : imported.offering("Generic pump for a duty…", () -> windows.genericCurves(pumps));
    }

    private List<Section> projectSections() {
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of("", Stream.of(VolutePackage.Literals.PROJECT__NAME,
                VolutePackage.Literals.PROJECT__DESCRIPTION).flatMap(feature -> fields().of(List.of(project), feature)
                        .stream()).toList()));
        Section duty = Section.of("Duty", fields().of(List.of(project.getDuty()), feature -> !isTolerance(feature)));
        if (!engines.all(TableReader.class).isEmpty()) {
            duty = duty.offering("Import a duty profile or flow log…", windows::importProfile);
        }
        sections.add(project.getInstallation().getControls().isEmpty()
                ? duty.offering("Add a flow control", () -> addControl(document, engines)) : duty);
        List<Field> tolerances = fields().of(List.of(project.getDuty()), SelectionForm::isTolerance);
        if (!tolerances.isEmpty()) {
            sections.add(Section.of("Tolerances", tolerances).asFolded());
        }
        project.getInstallation().getControls().forEach(control -> sections.add(whole(Labels.place(control), control)));
        sections.add(whole("Fluid", project.getFluid()));
        sections.add(new Section(Media.isGas(project) ? "Fan curves" : "Pump curves",
                project.getPumpTypes().size() > MANY_CURVES, project.getPumpTypes()
                .stream().map(type -> Field.opening(String.valueOf(type.getName()), Objects.toString(type.getOrigin(),
                        ""), CurveChoice.users(project, type), () -> windows.curves(type))).toList(), List.of()));
        settings(project).stream().filter(part -> !(part instanceof Duty || part instanceof Fluid))
                .forEach(part -> sections.add(part(part).asFolded()));
        return sections;
    }

    /** One of the project's {@link #settings}. */
    public Section part(EObject part) {
        return whole(Labels.of(part.eClass()), part);
    }

    /** The mean inflow is the well's own, and stands beside the peak too. Empty while the well is not clear. */
    private Optional<Field> meanInflow(SewageStation sewage) {
        List<Tank> wells = project.getInstallation().getEquipment().stream().filter(Tank.class::isInstance)
                .map(Tank.class::cast).filter(tank -> tank.isStorage()
                        && (sewage.getWell() == null || sewage.getWell() == tank)).toList();
        return wells.stream().filter(well -> wells.size() == 1)
                .flatMap(well -> fields().of(List.of(well), VolutePackage.Literals.TANK__INFLOW).stream()).findFirst()
                .map(field -> new Field("Mean inflow", "Of the design year. It is the wet well's own inflow.",
                        field.editor(), field.text(), field.acceptor(), field.difference()));
    }

    private Section whole(String title, EObject object) {
        List<Field> all = new ArrayList<>(fields().of(List.of(object), feature -> true));
        if (object instanceof Fluid fluid && document.value(fluid, VolutePackage.Literals.FLUID__KIND)
                != FluidKind.CUSTOM) {
            all.addAll(ResultFields.ofFluid(document));
        }
        if (object instanceof SewageCriteria) {
            all.add(0, Field.choice("Take a set", "Replaces all limits with a few from an authority's rules.",
                    List.of(CriteriaSet.values()), CriteriaSet::label, "",
                    set -> document.edit("sewage criteria", () -> project.setSewageCriteria(set.create()))));
        }
        if (object instanceof SewageStation sewage) {
            meanInflow(sewage).ifPresent(field -> all.add(1, field));
        }
        Section section = Section.of(title, all);
        if (object instanceof SewageCriteria) {
            return section.offering("Read a set from a file…", windows::readCriteria)
                    .offering("Save this set as a table…", windows::saveCriteria);
        } else if (object instanceof SewageStation) {
            return section.offering("This is no sewage station", () -> document.edit("no sewage station", () -> {
                project.setSewage(null);
                project.setSewageCriteria(null);
            }));
        }
        return object instanceof FlowControl
                ? section.offering("Remove this control", () -> document.remove(List.of(object))) : section;
    }

    /** What may be left empty stands below the results, so that the usual values fit a small screen. */
    private static boolean isSeldom(EStructuralFeature feature) {
        return SELDOM.contains(feature) || Property.of(feature).isOptional() && !OFTEN.contains(feature);
    }

    private static boolean isTolerance(EStructuralFeature feature) {
        return feature == VolutePackage.Literals.DUTY__SMALL_PUMP_TOLERANCES
                || AgreedTolerances.TYPED.stream().anyMatch(feature::equals);
    }
}
