package org.volute.ui.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.volute.engine.BadInputException;
import org.volute.engine.files.CurveReader;
import org.volute.engine.files.KeptPumps;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.sheets.CurveSet;
import org.volute.sheets.DataSheet;
import org.volute.sheets.SheetOverlay;
import org.volute.sheets.SheetPumps;
import org.volute.sheets.chart.Box;
import org.volute.sheets.chart.Plot;
import org.volute.sheets.chart.Role;
import org.volute.sheets.chart.Setting;
import org.volute.sheets.chart.SheetReading;
import org.volute.sheets.trace.PagePicture;
import org.volute.sheets.trace.TracedLine;
import org.volute.sheets.trace.Tracing;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.CurveTarget;
import org.volute.ui.field.Field;
import org.volute.ui.field.Section;
import org.volute.ui.form.FormView;
import org.volute.ui.live.BackgroundWork;
import org.volute.ui.look.DeferredUpdate;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Look;
import org.volute.ui.look.Question;
import org.volute.ui.look.ToolWindow;
import org.volute.units.Text;

/** Shows a sheet with its curves as they will be solved, lets the user mend or trace them, and gives them to pumps. */
final class TracerWindow {

    private static final String GESTURES = "Drag a point to move it, Shift+click adds one, a right click removes it. "
            + "The wheel zooms.";

    private final Document document;
    private final CurveTarget target;
    private final String file;
    private final DataSheet sheet;
    private final ToolWindow window;
    private final SheetView view;
    private final Label advice;
    private final FormView form;
    private final BackgroundWork work;
    private final DeferredUpdate refresh;
    private Tracer tracer;
    private List<PumpType> types = List.of();

    private TracerWindow(ProjectContext context, CurveTarget target, String file, DataSheet sheet) {
        this.document = context.document();
        this.target = target;
        this.file = file;
        this.sheet = sheet;
        window = context.window("Curves from " + file);
        SashForm split = Look.filling(Look.split(window.body(), SWT.HORIZONTAL));
        view = new SheetView(split, () -> tracer);
        Composite side = Look.panel(split, 1);
        advice = Look.label(side, "Reading the sheet…", Look.plain(), Look.INK);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).indent(8, 6).applyTo(advice);
        form = FormView.scrolling(side, document::units, this::sections);
        split.setWeights(70, 30);
        window.button(FlatButton.Weight.PRIMARY, "Use these curves", this::use);
        window.closeButton("Cancel");
        Display display = view.getDisplay();
        work = new BackgroundWork("Reading " + file, done -> display.asyncExec(() -> {
            if (!view.isDisposed()) {
                done.run();
            }
        }));
        refresh = new DeferredUpdate(window.shell(), this::refresh);
        view.addListener(SWT.Dispose, event -> work.cancel());
    }

    static void open(ProjectContext context, CurveTarget target, String file, DataSheet sheet) {
        TracerWindow opened = new TracerWindow(context, target, file, sheet);
        opened.window.open(80, 52);
        opened.load(OptionalInt.empty());
    }

    /** A page, or by default the one that most likely has the chart. */
    private void load(OptionalInt page) {
        work.start(progress -> {
            synchronized (sheet) {
                try {
                    SheetReading found = page.isPresent() ? sheet.read(page.getAsInt()) : sheet.likeliest();
                    Tracing tracing = Tracing.of(found, PagePicture.of(sheet, found.page()));
                    Box whole = sheet.size(found.page());
                    return (Runnable) () -> show(tracing, whole);
                } catch (BadInputException refusal) {
                    return (Runnable) () -> advise(refusal.text(), Look.ERROR);
                }
            }
        }, Runnable::run);
    }

    private void show(Tracing first, Box page) {
        tracer = new Tracer(first, refresh::request);
        tracer.attachTo(window.shell());
        view.show(first.picture(), first.found().plots().stream().map(Plot::frame).reduce(Box::union)
                .map(chart -> chart.grown(0.12 * chart.width())).orElse(page));
        refresh();
    }

    private void refresh() {
        Tracing tracing = tracer.tracing();
        types = List.of();
        view.mark(List.of());
        Text doubts = tracing.found().hasChart() ? tracing.found().doubts().stream().limit(3)
                .reduce(Text.EMPTY, Text::then) : Text.EMPTY;
        try {
            tracer.ticking().ifPresent(role -> {
                throw new BadInputException(Text.of("Click two ticks far apart on the axis of {}. Shift keeps a click "
                        + "from snapping.", role.words()));
            });
            SheetReading reading = tracing.reading();
            view.mark(SheetOverlay.solved(reading));
            CurveReader.Curves curves = SheetPumps.of(reading, ProjectFiles.stem(Path.of(file)));
            List<Finding> gravest = curves.findings().stream()
                    .sorted(Comparator.comparing(Finding::severity).reversed()).limit(3).toList();
            Severity worst = gravest.stream().map(Finding::severity).findFirst().orElse(Severity.INFO);
            types = worst == Severity.ERROR ? List.of() : curves.types();
            Stream<Finding> shown = Stream.concat(gravest.stream().filter(each -> each.severity() != Severity.INFO),
                    gravest.stream().filter(each -> each.severity() == Severity.INFO).limit(1));
            boolean checked = CurveSet.of(reading).stream().anyMatch(set -> set.powerCheck().isPresent());
            advise(shown.map(Finding::message).reduce(doubts, Text::then)
                    .then(checked ? Text.EMPTY : Text.plain("Without both power and efficiency there is no power "
                    + "check."))
                    .then(Text.plain("The broad pale lines are what will be solved.")),
                    worst == Severity.INFO && doubts.isEmpty() ? Look.INK : Look.ERROR);
        } catch (BadInputException lacking) {
            advise(doubts.then(lacking.text()), Look.WARNING);
        }
        form.refresh(false);
        if (tracer.selected().isPresent()) {
            HelpLine.show(view, GESTURES);
        }
    }

    private void advise(Text text, Color colour) {
        advice.setText(Look.literal(text.in(document.units())));
        advice.setForeground(colour);
        advice.getParent().layout();
    }

    private List<Section> sections() {
        List<Field> fields = new ArrayList<>();
        if (sheet.pages() > 1) {
            fields.add(Field.choice("Page", "Another page starts afresh.", IntStream.rangeClosed(1, sheet.pages())
                    .boxed().toList(), String::valueOf, String.valueOf(tracer.tracing().found().page()),
                    page -> load(OptionalInt.of(page))));
        }
        if (types.size() > 1) {
            fields.add(Field.choice("Take", "The sheet has several pumps. Clicking a curve chooses it too.",
                    tracer.tracing().lines().stream().filter(line -> line.role() == Role.HEAD).toList(),
                    line -> line.setting().words(), tracer.selected().map(line -> line.setting().words()).orElse(""),
                    line -> tracer.select(line::equals)));
        }
        if (target instanceof CurveTarget.Pumps) {
            fields.add(Field.shown("For the pumps", target.pumps().isEmpty() ? Field.NONE
                    : target.pumps().stream().map(Pump::getName).collect(Collectors.joining(", ")), false, false));
        }
        return Stream.concat(Stream.of(Section.of("", fields)),
                new TracerForm(tracer, document.units()).sections().stream()).toList();
    }

    private void use() {
        if (tracer != null) {
            refresh();
        }
        if (types.isEmpty() || form.hasRefusal()) {
            HelpLine.show(view, "There are no curves to use yet: see the note at the top right.");
        } else if (types.size() > 1 && tracer.selected().filter(line -> !line.isContour()).isEmpty()) {
            HelpLine.show(view, "The sheet has several pumps. Click the curve of the one to use.");
        } else {
            Question.attempt(window.shell(), "Use these curves", document.units(), this::install);
        }
    }

    /** A catalogue that cannot be written is told of, and does not stop the curves from being used. */
    private void install() {
        Setting chosen = tracer.selected().map(TracedLine::setting).orElse(Setting.NONE);
        Tracing tracing = tracer.tracing().keeping(line -> types.size() == 1 || line.isContour()
                || line.setting().equals(chosen));
        PumpType type;
        synchronized (sheet) {
            type = SheetPumps.of(tracing.reading(), file, sheet).types().get(0);
        }
        Question.attempt(window.shell(), "Keep these curves", document.units(), () -> KeptPumps.keep(type));
        target.give(document, type);
        window.shell().close();
    }
}
