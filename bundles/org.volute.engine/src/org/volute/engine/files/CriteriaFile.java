package org.volute.engine.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.SewageCriteria;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Property;
import org.volute.model.meta.SewageLimits;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Reads a set of sewage criteria from a table or from another project, and writes it as that table. */
public final class CriteriaFile {

    private static final Input.Words CRITERION = new Input.Words("criterion", "Criterion", "As the form names it.");
    private static final Input.Words LIMIT = new Input.Words("limit", "Limit", "With its unit.");
    private static final Input.Words SOURCE = new Input.Words("source", "Source", "The document and its section.");
    private static final Input.Readings TABLE = new Input.Readings("criteria", "Criteria", "One limit in each row.",
            List.of(CRITERION, LIMIT, SOURCE), false);

    private CriteriaFile() {
    }

    /** @throws BadInputException with the file's name, and the line that is wrong */
    public static SewageCriteria read(Path file, Engines engines) {
        ProjectFiles files = new ProjectFiles(engines);
        if (ProjectFiles.isProject(file)) {
            return Optional.ofNullable(files.open(file).project().getSewageCriteria()).map(EcoreUtil::copy)
                    .orElseThrow(() -> new BadInputException(Text.of("{}: It has no sewage criteria.", file)));
        }
        ReadingsFile table = files.readings(file, TABLE);
        SewageCriteria criteria = VoluteFactory.eINSTANCE.createSewageCriteria();
        criteria.setName(ProjectFiles.stem(file));
        for (int i = 0; i < table.rows().size(); i++) {
            try {
                add(criteria, table.rows().get(i));
            } catch (BadInputException wrong) {
                throw new BadInputException(Text.of("{}, line {}: {}", file, table.lines().get(i), wrong.text()));
            }
        }
        return criteria;
    }

    /**
     * The limits with their units and sources, in UTF-8.
     *
     * @throws BadInputException if the set has none
     */
    public static byte[] csv(SewageCriteria criteria, UnitSystem units) {
        List<EAttribute> given = SewageLimits.all().stream().filter(criteria::eIsSet).toList();
        if (given.isEmpty()) {
            throw new BadInputException(Text.of("The set has no limits, so there is nothing to save."));
        }
        StringBuilder text = new StringBuilder("\uFEFF").append(TABLE.columns().stream().map(Input::label)
                .collect(Collectors.joining(","))).append("\r\n");
        for (EAttribute limit : given) {
            Measure value = Property.of(limit).quantity().orElseThrow().of((Double) criteria.eGet(limit));
            text.append(String.join(",", Labels.of(limit), units.formatExact(value),
                    CsvCells.quoted(SewageLimits.source(criteria, limit).orElse("")))).append("\r\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void add(SewageCriteria criteria, Inputs row) {
        String name = row.words(CRITERION).orElse("").strip();
        EAttribute limit = SewageLimits.all().stream().filter(each -> Labels.of(each).equalsIgnoreCase(name))
                .findFirst().orElseThrow(() -> new BadInputException(Text.of("There is no criterion '{}'. There are: "
                        + "{}.", name, SewageLimits.all().stream().map(Labels::of).collect(Collectors.joining(", ")))));
        if (criteria.eIsSet(limit)) {
            throw new BadInputException(Text.of("{} is given twice.", Labels.of(limit)));
        }
        SewageLimits.set(criteria, limit, value(Property.of(limit), row.words(LIMIT).orElse("").strip()),
                CsvCells.unguarded(row.words(SOURCE).orElse("").strip()));
    }

    private static double value(Property limit, String figure) {
        Quantity quantity = limit.quantity().orElseThrow();
        if (figure.isEmpty() || quantity != Quantity.NUMBER && figure.chars().noneMatch(Character::isLetter)) {
            throw new BadInputException(Text.of("{} needs a limit with its unit.", limit.label()));
        }
        Input.Amount amount = Input.Amount.required("limit", limit.label(), "", quantity, limit.range());
        return Inputs.NONE.with(amount, figure).amount(amount);
    }
}
