package org.volute.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.station.Part;
import org.volute.engine.station.PipeFlow;
import org.volute.model.Pipe;
import org.volute.model.VolutePackage;
import org.volute.ui.document.Document;
import org.volute.ui.document.Outcome;
import org.volute.ui.field.AttributeFields;
import org.volute.ui.field.Field;
import org.volute.ui.field.ObjectFields;
import org.volute.ui.field.PipeLibrary;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/** All pipes with their main values in the case that is shown, and what flows in them. */
public final class PipeTable implements FieldTable {

    private record Column(String heading, Function<Pipe, Field> cell) {
    }

    private final Document document;
    private final List<Pipe> pipes;
    private final List<Column> columns = new ArrayList<>();

    public PipeTable(Document document, ObjectFields fields) {
        this.document = document;
        this.pipes = document.project().getInstallation().getLines().stream().filter(Pipe.class::isInstance)
                .map(Pipe.class::cast).toList();
        AttributeFields attributes = new AttributeFields(document);
        Function<Pipe, PipeLibrary> library = pipe -> new PipeLibrary(attributes, List.of(pipe));
        Predicate<Pipe> round = pipe -> attributes.applies(pipe, VolutePackage.Literals.PIPE__DIAMETER);
        columns.add(new Column("Pipe", attributes::name));
        add(attributes, VolutePackage.Literals.PIPE__LENGTH, VolutePackage.Literals.PIPE__DIAMETER);
        add("Flow", Quantity.FLOW, PipeFlow::flow);
        add("Velocity", Quantity.VELOCITY, PipeFlow::velocity);
        add("Head loss", Quantity.HEAD, flow -> flow.frictionLoss() + flow.localLoss());
        columns.add(new Column("Standard pipe", pipe -> round.test(pipe) ? library.apply(pipe).series() : BLANK));
        columns.add(new Column("Size", pipe -> library.apply(pipe).size().orElse(BLANK)));
        columns.add(new Column("Material", pipe -> library.apply(pipe).material()));
        add(attributes, VolutePackage.Literals.PIPE__ROUGHNESS, VolutePackage.Literals.PIPE__HAZEN_WILLIAMS_C,
                VolutePackage.Literals.PIPE__MANNING_N, VolutePackage.Literals.PIPE__LOSS_COEFFICIENT);
        columns.add(new Column("Fittings",
                pipe -> fields.of(List.of(pipe), VolutePackage.Literals.PIPE__FITTINGS).get(0)));
        add(attributes, VolutePackage.Literals.PIPE__STATUS, VolutePackage.Literals.PIPE__PRESSURE_RATING);
    }

    public List<Pipe> pipes() {
        return pipes;
    }

    @Override
    public List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    @Override
    public int rows() {
        return pipes.size();
    }

    @Override
    public Field cell(int row, int column) {
        return columns.get(column).cell().apply(pipes.get(row));
    }

    @Override
    public int edit(int row, Runnable changes) {
        document.edit("change in the table of pipes", changes);
        return row;
    }

    /** A column for each attribute that applies to some pipe. */
    private void add(AttributeFields attributes, EAttribute... wanted) {
        for (EAttribute attribute : wanted) {
            pipes.stream().filter(pipe -> attributes.applies(pipe, attribute)).findFirst()
                    .ifPresent(some -> columns.add(new Column(attributes.of(List.of(some), attribute).heading(),
                            pipe -> attributes.applies(pipe, attribute) ? attributes.of(List.of(pipe), attribute)
                                    : BLANK)));
        }
    }

    private void add(String label, Quantity quantity, ToDoubleFunction<PipeFlow> figure) {
        Outcome outcome = document.outcome();
        UnitSystem units = document.units();
        columns.add(new Column(units.heading(label, quantity), pipe -> outcome.state()
                .filter(state -> pipe.getName() != null && state.station().hasLink(pipe.getName())
                        && state.station().link(pipe.getName()).part() instanceof Part.Pipe)
                .map(state -> Field.shown(label,
                        units.number(quantity.of(figure.applyAsDouble(state.pipe(pipe.getName())))), true,
                        outcome.status() != Outcome.Status.CURRENT)).orElse(BLANK)));
    }
}
