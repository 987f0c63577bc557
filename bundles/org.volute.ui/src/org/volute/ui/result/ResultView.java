package org.volute.ui.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.volute.charts.ChartPicture;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.presentation.KeyParts;
import org.volute.ui.command.EditCommand;
import org.volute.ui.command.EditTarget;
import org.volute.ui.live.Answer;
import org.volute.ui.look.Lettering;
import org.volute.ui.look.Look;
import org.volute.ui.look.Popup;
import org.volute.ui.look.SystemClipboard;
import org.volute.ui.look.Viewport;
import org.volute.units.UnitSystem;

/** Any result: its paragraphs, tables, charts, findings and notes. A stale one is faint and cannot be copied. */
public final class ResultView extends Viewport implements EditTarget {

    /** What a result starts with. */
    public enum Order {
        AS_GIVEN,
        /** For a window that shows errors and warnings nowhere else. */
        WARNINGS_FIRST,
        /** The answer, the checks and the main chart fill the view, and the rest is folded. */
        ANSWER_FIRST
    }

    /** How strongly what is stale still shows, of 255. */
    static final int STALE_ALPHA = 85;

    private static final int MARGIN = 10;
    /** The room below a study's main chart, in which the first folded headings show. */
    private static final int LINES_FOR_FOLDS = 3;
    private static final int GAP = 7;

    private final List<ChartPiece> charts = new ArrayList<>();
    private final List<Rectangle> places = new ArrayList<>();
    private Consumer<Subject> chosen = subject -> { };
    private Consumer<ProjectOffer> taken = offer -> { };
    private final Set<String> openFolds = new HashSet<>();
    private List<Piece> outline = List.of();
    /** The outline, with what stands under its open folds. */
    private List<Piece> pieces = List.of();
    private Answer answer = Answer.NONE;
    private UnitSystem units = UnitSystem.METRIC;
    private boolean built = true;
    private Order order = Order.AS_GIVEN;
    private boolean linksVerdicts;
    private Point arranged;
    private ChartPointer pointer;

    public ResultView(Composite parent) {
        super(parent);
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Dispose, event -> charts.forEach(ChartPiece::dispose));
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> event.doit = true);
        addListener(SWT.MenuDetect, event -> menu(toControl(event.x, event.y)));
        IntStream.of(SWT.MouseDown, SWT.MouseUp, SWT.MouseMove, SWT.MouseDoubleClick, SWT.MouseVerticalWheel,
                SWT.MouseEnter, SWT.MouseExit).forEach(type -> addListener(type, this::mouse));
    }

    /** Tells of the element whose row or finding is clicked, and of the offer that is taken. */
    public void onClick(Consumer<Subject> subjects, Consumer<ProjectOffer> offers) {
        chosen = subjects;
        taken = offers;
    }

    /** To be set before anything is shown. */
    public void setOrder(Order wanted) {
        order = wanted;
    }

    /** Lets verdicts be clicked. Each is then told of as a subject that has its id. */
    public void linkVerdicts() {
        linksVerdicts = true;
    }

    /** Shows the answer. While the view is hidden, that costs nothing. */
    public void show(Answer shown, UnitSystem in) {
        built = built && shown.result() == answer.result() && in.equals(units);
        answer = shown;
        units = in;
        if (isVisible()) {
            arrange();
        }
        redraw();
    }

    public void show(Result result, UnitSystem in) {
        show(new Answer(result, false, false), in);
    }

    /** Whether a chart is still being drawn. */
    public boolean isDrawing() {
        return charts.stream().anyMatch(ChartPiece::isDrawing);
    }

    /** All of the result, folded or not, as text for a spreadsheet or a letter. */
    public String text() {
        build();
        return outline.stream().map(Piece::text).collect(Collectors.joining("\n"));
    }

    /** The text of each piece that is wholly in view; of a fold, its heading. */
    public List<String> inView() {
        arrange();
        return IntStream.range(0, arranged == null ? 0 : pieces.size())
                .filter(i -> place(i).y >= 0 && place(i).y + place(i).height <= getClientArea().height)
                .mapToObj(pieces::get).map(piece -> piece instanceof FoldPiece fold ? fold.title() : piece.text())
                .toList();
    }

    @Override
    public boolean canRun(EditCommand command) {
        return command == EditCommand.COPY && !answer.stale();
    }

    @Override
    public void run(EditCommand command) {
        SystemClipboard.copy(text());
    }

    private void build() {
        if (built) {
            return;
        }
        built = true;
        Result result = answer.result();
        List<ChartPiece> used = new ArrayList<>();
        Pieces maker = new Pieces(units, linksVerdicts, chart -> {
            ChartPiece piece = charts.isEmpty() ? new ChartPiece(this, ChartPicture.of(chart, units))
                    : charts.remove(0);
            piece.show(chart, units, order == Order.ANSWER_FIRST ? used.isEmpty()
                    : result.blocks().get(new KeyParts(result).answer().size()) == chart);
            used.add(piece);
            return piece;
        });
        outline = order == Order.ANSWER_FIRST ? AnswerFirst.of(result, maker, openFolds)
                : maker.inOrder(result, order == Order.WARNINGS_FIRST);
        charts.forEach(ChartPiece::dispose);
        charts.clear();
        charts.addAll(used);
        unfold();
    }

    private void unfold() {
        arranged = null;
        pieces = outline.stream().flatMap(piece -> piece instanceof FoldPiece fold && fold.isOpen()
                ? Stream.concat(Stream.of(fold), fold.content().stream()) : Stream.of(piece)).toList();
    }

    private List<FoldPiece> folds() {
        return outline.stream().filter(FoldPiece.class::isInstance).map(FoldPiece.class::cast).toList();
    }

    /** What opens out of sight is scrolled into view. */
    private void setOpen(List<FoldPiece> folds, boolean open) {
        folds.forEach(fold -> fold.setOpen(open));
        unfold();
        arrange();
        if (open && !folds.isEmpty() && arranged != null) {
            FoldPiece first = folds.get(0);
            Rectangle heading = places.get(pieces.indexOf(first));
            Rectangle last = places.get(pieces.indexOf(first) + first.content().size());
            int showingItsEnd = last.y + last.height + MARGIN - getClientArea().height;
            scrollTo(origin().x, Math.max(origin().y, Math.min(heading.y - MARGIN, showingItsEnd)));
        }
    }

    private void arrange() {
        Point size = new Point(getClientArea().width, getClientArea().height);
        if (size.x <= 4 * MARGIN || !built && !isVisible()) {
            return;
        }
        build();
        if (size.equals(arranged)) {
            return;
        }
        arranged = size;
        places.clear();
        Point extent = new Point(0, MARGIN);
        for (Piece piece : pieces) {
            int height = size.y - 2 * MARGIN;
            if (piece instanceof ChartPiece chart && chart.isLeading()) {
                height = size.y - extent.y - (order == Order.ANSWER_FIRST ? LINES_FOR_FOLDS * Lettering.line()
                        : MARGIN);
            }
            Point room = piece.arrange(size.x - 2 * MARGIN, height);
            places.add(new Rectangle(MARGIN, extent.y, room.x, room.y));
            extent = new Point(Math.max(extent.x, room.x + 2 * MARGIN), extent.y + room.y + GAP);
        }
        setExtent(extent);
    }

    private Rectangle place(int index) {
        Rectangle place = places.get(index);
        Point origin = origin();
        return new Rectangle(place.x - origin.x, place.y - origin.y, place.width, place.height);
    }

    private void paint(Event event) {
        arrange();
        if (!built || arranged == null) {
            return;
        }
        Rectangle clip = event.getBounds();
        for (int i = 0; i < pieces.size(); i++) {
            if (place(i).intersects(clip)) {
                pieces.get(i).paint(event.gc, place(i), clip);
            }
        }
        if (answer.stale()) {
            event.gc.setAlpha(255 - STALE_ALPHA);
            event.gc.setBackground(Look.PAPER);
            event.gc.fillRectangle(clip);
        } else if (pointer != null && pieces.contains(pointer.chart())) {
            pointer.paint(event.gc, place(pieces.indexOf(pointer.chart())), getClientArea());
        }
    }

    private OptionalInt indexAt(int y) {
        return IntStream.range(0, built && arranged != null ? pieces.size() : 0)
                .filter(i -> y >= place(i).y && y < place(i).y + place(i).height).findFirst();
    }

    private void mouse(Event event) {
        OptionalInt index = event.type == SWT.MouseExit ? OptionalInt.empty() : indexAt(event.y);
        Piece piece = index.isPresent() ? pieces.get(index.getAsInt()) : null;
        if (event.type == SWT.MouseDown) {
            forceFocus();
        }
        if (pointer != null && !pointer.isDragging() && pointer.chart() != piece) {
            pointer = null;
            redraw();
        }
        if (pointer == null && piece instanceof ChartPiece chart) {
            pointer = new ChartPointer(chart);
        }
        if (pointer != null && arranged != null && pieces.contains(pointer.chart())) {
            Rectangle place = place(pieces.indexOf(pointer.chart()));
            pointer.handle(event, new Point(event.x - place.x, event.y - place.y));
            redraw();
        }
        Optional<Runnable> click = piece == null ? Optional.empty() : click(piece, place(index.getAsInt()), event);
        setCursor(click.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        if (event.type == SWT.MouseUp && event.button == 1) {
            click.ifPresent(Runnable::run);
        }
    }

    private Optional<Runnable> click(Piece piece, Rectangle place, Event event) {
        if (piece instanceof FoldPiece fold) {
            return Optional.of(() -> setOpen(List.of(fold), !fold.isOpen()));
        }
        if (piece instanceof OfferPiece button && place.contains(event.x, event.y) && !answer.stale()) {
            return Optional.of(() -> taken.accept(button.offer()));
        }
        return piece.subjectAt(event.y - place.y).map(subject -> () -> chosen.accept(subject));
    }

    private void key(Event event) {
        if (event.keyCode == SWT.ARROW_RIGHT || event.keyCode == SWT.ARROW_LEFT) {
            setOpen(folds(), event.keyCode == SWT.ARROW_RIGHT);
        }
        int page = getClientArea().height - Lettering.line();
        int step = switch (event.keyCode) {
            case SWT.ARROW_DOWN -> 2 * Lettering.line();
            case SWT.ARROW_UP -> -2 * Lettering.line();
            case SWT.PAGE_DOWN -> page;
            case SWT.PAGE_UP -> -page;
            default -> 0;
        };
        scrollTo(origin().x, origin().y + step);
    }

    private void menu(Point at) {
        if (answer.stale()) {
            return;
        }
        Popup popup = new Popup(this);
        indexAt(at.y).ifPresent(index -> {
            Piece piece = pieces.get(index);
            if (piece instanceof ChartPiece chart) {
                ChartExport.offer(popup, getShell(), chart).separator();
            } else {
                popup.item(piece instanceof GridPiece ? "Copy the table" : "Copy",
                        () -> SystemClipboard.copy(piece.text()));
            }
        });
        if (folds().stream().anyMatch(fold -> !fold.isOpen())) {
            popup.item("Unfold everything", () -> setOpen(folds(), true));
        }
        popup.item("Copy all text and tables", () -> SystemClipboard.copy(text())).showAt(at.x, at.y);
    }
}
