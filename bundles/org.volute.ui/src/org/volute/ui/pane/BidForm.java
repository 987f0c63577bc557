package org.volute.ui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Study;
import org.volute.engine.offer.OfferedPumps;
import org.volute.engine.translation.Refitting;
import org.volute.engine.translation.TrimmedTypes;
import org.volute.model.Bid;
import org.volute.model.Project;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.AttributeFields;
import org.volute.ui.field.Field;
import org.volute.ui.field.ObjectFields;
import org.volute.ui.field.Section;
import org.volute.ui.pump.CurveSources;

/** The project's offers, each with its fields, above the inputs of the study that compares them. */
final class BidForm {

    /** The place among the fields of an offer, behind its supplier and its curves. */
    private static final int AFTER_CURVES = 2;

    private final ProjectContext context;
    private final Shell shell;
    private final Study study;
    private final ObjectFields.Windows windows;

    BidForm(ProjectContext context, Shell shell, Study study, ObjectFields.Windows windows) {
        this.context = context;
        this.shell = shell;
        this.study = study;
        this.windows = windows;
    }

    List<Section> sections() {
        Project project = context.document().project();
        List<Section> sections = new ArrayList<>(List.of(Section.of("", List.of())
                .offering("Add an offer from a data sheet or table…",
                        new CurveSources(context, shell)::offerFromFile)));
        for (int i = 0; i < project.getBids().size(); i++) {
            sections.add(section("Offer " + (i + 1), project.getBids().get(i)));
        }
        sections.addAll(context.inputs(study).fields().sections(study));
        return sections;
    }

    private Section section(String title, Bid bid) {
        Document document = context.document();
        ObjectFields fields = new ObjectFields(document, context.engines(), windows);
        List<Field> all = new ArrayList<>(fields.of(List.of(bid), feature -> true));
        if (bid.getType() != null && bid.getType().getDiameter() != null) {
            all.add(AFTER_CURVES, impeller(bid));
        }
        if (bid.getType() != null && document.project().getSewage() != null) {
            all.addAll(AFTER_CURVES, fields.of(List.of(bid.getType()), VolutePackage.Literals.PUMP_TYPE__FREE_PASSAGE));
        }
        Section section = Section.of(title, all);
        return (bid.getType() == null ? section : section.offering("Edit the curves…",
                () -> windows.curves(bid.getType()))).offering("Remove this offer",
                        () -> document.remove(OfferedPumps.withItsCurves(document.project(), bid)));
    }

    /** A sheet often has several impellers. Another diameter gives the offer the curves of that one. */
    private Field impeller(Bid bid) {
        Document document = context.document();
        PumpType typedInto = VoluteFactory.eINSTANCE.createPumpType();
        typedInto.setDiameter(bid.getType().getDiameter());
        Field field = new AttributeFields(document, Optional.empty()).of(List.of(typedInto),
                VolutePackage.Literals.PUMP_TYPE__DIAMETER);
        return Field.of("Offered impeller", "Between the maker's curves it is interpolated, and beyond them estimated.",
                field.editor(), field.text(), typed -> {
                    field.accept(typed);
                    if (typedInto.getDiameter() != null) {
                        replaceCurves(bid, TrimmedTypes.trimmed(bid.getType(), typedInto.getDiameter()));
                    }
                });
    }

    private void replaceCurves(Bid bid, PumpType type) {
        Document document = context.document();
        document.edit("offered impeller", () -> {
            List<EObject> unused = OfferedPumps.withItsCurves(document.project(), bid).stream()
                    .filter(PumpType.class::isInstance).toList();
            document.remove(unused);
            new Refitting(document.project()).give(type, List.of());
            bid.setType(type);
        });
    }
}
