package org.volute.ui.pump;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.CurveReader;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.offer.PumpOffer;
import org.volute.model.Pump;
import org.volute.model.meta.Media;
import org.volute.templates.DutyPump;
import org.volute.ui.document.Document;
import org.volute.ui.extension.InstalledTool;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.CurveChoice;
import org.volute.ui.field.CurveTarget;
import org.volute.ui.look.FileChooser;
import org.volute.ui.look.Question;
import org.volute.ui.look.SystemClipboard;
import org.volute.units.Text;

/** The ways in which curves come into a project: from a file, from the clipboard, or from a formula. */
public final class CurveSources {

    private static final String TITLE = "Import curves";

    private final ProjectContext context;
    private final Shell shell;

    public CurveSources(ProjectContext context, Shell shell) {
        this.context = context;
        this.shell = shell;
    }

    /** Whether any reader of curves, or tool that gives them, is installed. */
    public boolean canRead() {
        return !files().extensions().isEmpty();
    }

    /** The files from which curves can be had. */
    public FileChooser.Kind files() {
        return new FileChooser.Kind("Curves", Stream.concat(readers().stream().map(CurveReader::extensions),
                InstalledTool.forCurves().stream().map(InstalledTool::extensions)).flatMap(List::stream).distinct()
                .toList());
    }

    public void fromFile(List<Pump> pumps) {
        FileChooser.toOpen(shell, TITLE, files()).ifPresent(file -> fromFile(file, pumps));
    }

    /** Makes the curves of a file a new offer. */
    public void offerFromFile() {
        FileChooser.toOpen(shell, "Add an offer", files()).ifPresent(file -> read(file, new CurveTarget.NewOffer()));
    }

    public void fromFile(Path file, List<Pump> pumps) {
        read(file, new CurveTarget.Pumps(pumps));
    }

    /** A tool that opens the file comes before a reader, since it lets the user correct what is read. */
    private void read(Path file, CurveTarget target) {
        InstalledTool.forCurves().stream().filter(tool -> tool.opens(file)).findFirst()
                .ifPresentOrElse(tool -> tool.open(context, target, file), () -> fromTable(file, target));
    }

    private void fromTable(Path file, CurveTarget target) {
        List<Input> inputs = readers().stream().filter(reader -> FileChooser.Kind.of(reader).fits(file.toString()))
                .findFirst().map(CurveReader::inputs).orElse(List.of());
        offer(String.valueOf(file.getFileName()), inputs,
                given -> new ProjectFiles(context.engines()).curves(file, given),
                TablePreview.of(context.engines(), file)).open(Inputs.NONE, target);
    }

    /** Text is read as a table; a picture without text goes to the tool that opens pictures. */
    public void fromClipboard(List<Pump> pumps) {
        String text = SystemClipboard.text();
        Optional<ImageData> picture = text.isBlank() ? SystemClipboard.picture() : Optional.empty();
        Optional<InstalledTool> tool = InstalledTool.forCurves().stream().filter(InstalledTool::opensPictures)
                .findFirst();
        if (picture.isPresent() && tool.isPresent()) {
            tool.get().open(context, pumps, picture.get());
        } else {
            fromPastedTable(text, pumps);
        }
    }

    private void fromPastedTable(String text, List<Pump> pumps) {
        Question.attempt(shell, TITLE, context.document().units(), () -> {
            CurveReader reader = readers().stream().filter(each -> each.extensions().contains("tsv")).findFirst()
                    .orElseThrow(() -> new BadInputException(Text.of("No reader for pasted tables is installed.")));
            if (text.isBlank()) {
                throw new BadInputException(Text.of("There is no table on the clipboard. Copy one with its "
                        + "headings, such as Flow [m3/h] and Head [m]."));
            }
            byte[] content = text.getBytes(StandardCharsets.UTF_8);
            offer("the clipboard", reader.inputs(), given -> reader.read("Pasted curves", content, given),
                    Optional.of(new TablePreview(context.engines(), content))).open(Inputs.NONE, pumps);
        });
    }

    /** In a project with a gas the table is a fan's, and only there is its kind of pressure asked for. */
    private CurveOffer offer(String origin, List<Input> inputs, Function<Inputs, CurveReader.Curves> source,
            Optional<TablePreview> rawTable) {
        boolean fan = Media.isGas(context.document().project());
        List<Input> asked = inputs.stream().filter(input -> fan
                || !input.equals(CurveReader.FAN_PRESSURE) && !input.equals(CurveReader.FAN_OUTLET)).toList();
        return new CurveOffer(context, shell, TITLE + " from " + origin, asked, given -> {
            if (fan && !CurveReader.isForFan(given)) {
                throw new BadInputException(Text.of("Say with --fan-pressure whether to read the fan's total or its "
                        + "static pressure."));
            }
            return source.apply(given);
        }, rawTable);
    }

    /** Starts from the wanted flow, shared among the pumps that run. */
    public void generic(List<Pump> pumps) {
        Document document = context.document();
        Double wanted = document.project().getDuty().getFlow();
        Inputs first = wanted == null ? Inputs.NONE : Inputs.NONE.with(DutyPump.FLOW,
                wanted / Math.max(1, pumps.stream().filter(Pump::isRunning).count()));
        new CurveOffer(context, shell, "Generic pump for a duty", DutyPump.INPUTS, given -> {
            if (!given.missing(DutyPump.INPUTS).isEmpty()) {
                throw new BadInputException(Text.of("Give the flow and the head of one pump. The curves come from "
                        + "formulas: they serve to start a design, and all that follows from them is marked as an "
                        + "estimate."));
            }
            return new CurveReader.Curves(List.of(DutyPump.of(given, document.units())), List.of());
        }, Optional.empty()).open(first, pumps);
    }

    /** For the pumps that are selected and their twins, or else for all. */
    public void fromCalculator(PumpOffer offer) {
        Document document = context.document();
        List<Pump> selected = document.selection().stream().filter(Pump.class::isInstance).map(Pump.class::cast)
                .toList();
        new CurveOffer(context, shell, "Use as a pump", List.of(),
                given -> new CurveReader.Curves(List.of(offer.type()), List.of()), Optional.empty())
                .open(Inputs.NONE, CurveChoice.withTheirTwins(document.project(), selected));
    }

    private List<CurveReader> readers() {
        return context.engines().all(CurveReader.class);
    }
}
