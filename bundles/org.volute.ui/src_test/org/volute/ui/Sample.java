package org.volute.ui;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.volute.engine.Engines;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Projects;
import org.volute.ui.document.Document;
import org.volute.ui.field.Field;
import org.volute.ui.field.ObjectFields;
import org.volute.ui.live.LiveResults;

/** A small open project: a pump with H = 40 − 4000·Q² lifts 10 m through two pipes. */
public final class Sample implements ObjectFields.Windows {

    public final Project project = Projects.empty();
    public final PumpType curves = VoluteFactory.eINSTANCE.createPumpType();
    public final Tank sump;
    public final Pump pump;
    public final Pipe suction;
    public final Pipe main;
    public final Document document;
    /** What forms and tables asked to have shown in a window. */
    public final List<Object> opened = new ArrayList<>();

    public Sample() {
        Assembly assembly = new Assembly(project);
        curves.setName("Parabola");
        for (int i = 0; i <= 8; i++) {
            PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
            point.setFlow(0.01 * i);
            point.setHead(40 - 0.4 * i * i);
            curves.getPoints().add(point);
        }
        sump = assembly.tank("Sump", 0, 2);
        pump = assembly.pump("P1", 0, curves);
        suction = assembly.pipe("L1", sump, pump, 5, 0.2);
        main = assembly.pipe("L2", pump, assembly.tank("Top", 10, 2), 100, 0.15);
        // Without friction, and with 20 m lost at 0.05 m³/s, the pump gives exactly that flow.
        double velocity = 0.05 / (Math.PI / 4 * 0.15 * 0.15);
        suction.setFrictionFactor(0.0);
        main.setFrictionFactor(0.0);
        main.setLossCoefficient(20 * 2 * 9.80665 / (velocity * velocity));
        document = new Document(project);
    }

    public ObjectFields fields() {
        return new ObjectFields(document, new Engines(List.of()), this);
    }

    /** The field with this label in the form for these objects. */
    public Field field(String label, EObject... objects) {
        return labelled(fields().of(List.of(objects), feature -> true), label);
    }

    public static Field labelled(List<Field> fields, String label) {
        return fields.stream().filter(field -> field.label().equals(label)).findFirst().orElseThrow();
    }

    /** Solves the case that is shown, here and now. */
    public void solve() {
        document.publish(document.revision(),
                LiveResults.solve(new ProjectSnapshot(project), document.caseName(), new Engines(List.of())));
    }

    @Override
    public void list(EObject owner, EReference reference) {
        opened.add(reference);
    }

    @Override
    public void curves(PumpType type) {
        opened.add(type);
    }

    @Override
    public void importCurves(List<Pump> pumps) {
        opened.addAll(pumps);
    }

    @Override
    public void genericCurves(List<Pump> pumps) {
        opened.addAll(pumps);
    }

    @Override
    public void importProfile() {
        opened.add(document.project().getDuty());
    }

    @Override
    public void readCriteria() {
        opened.add(document.project().getSewageCriteria());
    }

    @Override
    public void saveCriteria() {
        opened.add(document.project().getSewageCriteria());
    }
}
