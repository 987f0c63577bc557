package org.volute.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.ui.document.Document;
import org.volute.ui.document.DocumentEvent.Kind;
import org.volute.ui.document.Outcome;
import org.volute.ui.extension.Drawing;
import org.volute.ui.files.Origin;
import org.volute.ui.files.UnitPreference;
import org.volute.ui.files.UserState;
import org.volute.ui.look.DeferredUpdate;
import org.volute.ui.look.FileChooser;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Look;
import org.volute.ui.result.ResultView;

/** The main window's content: the welcome page or one open project. */
public final class MainWindow {

    private static final String KEY = MainWindow.class.getName();

    private final Engines engines;
    private final UserState user;
    private final Shell shell;
    private final Composite pages;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final DeferredUpdate changed;
    private final FileCommands files;
    private final Notice notice;
    private final Recovery recovery;
    private ProjectPage page;
    private Origin origin = Origin.template("");

    private MainWindow(Composite parent, Engines engines, UserState user) {
        this.engines = engines;
        this.user = user;
        this.shell = parent.getShell();
        Composite whole = Look.panel(parent, 1);
        changed = new DeferredUpdate(whole, () -> listeners.forEach(Runnable::run));
        files = new FileCommands(this);
        WindowHandlers.activate(this);
        ToolStrip.create(whole, this);
        notice = new Notice(whole);
        pages = Look.filling(new Composite(whole, SWT.NONE));
        pages.setLayout(new FillLayout());
        StatusStrip.create(whole, this);
        onChange(this::updateTitle);
        recovery = new Recovery(this);
        FileDrop.attach(whole, this);
        shell.addListener(SWT.Activate, event -> lookAtFile());
    }

    /** Fills a parent that has a fill layout. The main window is blank until something is opened or {@link #close}d. */
    public static void create(Composite parent, Engines engines, UserState user) {
        parent.getDisplay().setData(KEY, new MainWindow(parent, engines, user));
    }

    /** The one main window; to be called on the user-interface thread. */
    public static MainWindow current() {
        return (MainWindow) Display.getCurrent().getData(KEY);
    }

    public void startEmpty() {
        Project project = Projects.empty();
        user.units().applyTo(project);
        show(new OpenedProject(project, List.of()), Origin.template("Untitled"));
    }

    /**
     * Opens a project, or imports another program's file.
     *
     * @throws BadInputException with the reason; what was open then stays
     */
    public void open(Path file) {
        Origin from = Origin.of(file);
        show(new ProjectFiles(engines).open(file), file, from);
    }

    /** Shows a project that has been read from the file. Its origin is taken before reading, to miss no change. */
    public void show(OpenedProject opened, Path file, Origin from) {
        boolean example = Examples.contains(file);
        show(opened, example ? Origin.template(ProjectFiles.stem(file)) : from);
        if (!example) {
            user.addRecent(file);
            FileChooser.startBeside(file);
        }
    }

    /**
     * Saves the project as a {@code .volute} file.
     *
     * @throws BadInputException with the reason
     */
    public void saveAs(Path file) {
        new ProjectFiles(engines).save(document().project(), Cases.BASE, file);
        origin = Origin.of(file);
        user.addRecent(file);
        document().markSaved();
        notice.withdraw();
    }

    /** Goes to the welcome page. */
    public void close() {
        replace(() -> WelcomePage.create(pages, this));
    }

    public boolean hasProject() {
        return page != null;
    }

    /** The open project's document; there must be one. */
    public Document document() {
        return page().orElseThrow().context().document();
    }

    /** The open project's drawing; there must be one. */
    public Drawing drawing() {
        return page().flatMap(ProjectPage::drawing).orElseThrow();
    }

    /** Whether the open project has its operating point, or the reason why there is none. */
    public boolean isSolved() {
        return page == null || document().outcome().status() != Outcome.Status.STALE;
    }

    /** Whether all results and charts in the window are those of the project as it is now. */
    public boolean isSettled() {
        return page == null || page.context().live().isSettled() && isDrawn(pages);
    }

    /** Whether the window may close; if there is unsaved work, the user is asked. */
    public boolean mayClose() {
        boolean may = files.mayLeave();
        if (may) {
            recovery.forget();
        }
        return may;
    }

    /** Asks whether to take up the unsaved work of windows that crashed, if there is any. */
    public void offerRecovery() {
        recovery.offer();
    }

    /** The folder in which unsaved work is kept against a crash. */
    public Path spareCopies() {
        return user.spareCopies();
    }

    /** Says over the page that something went wrong, with a button for the file concerned. */
    public void alarm(String message, Optional<Path> concerned) {
        notice.alarm(message, concerned);
    }

    public Shell shell() {
        return shell;
    }

    /** Runs the listener after whatever changes in the document or replaces it, until the action returned is run. */
    Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void show(OpenedProject opened, Origin from) {
        Document document = new Document(opened.project());
        origin = from;
        replace(() -> page = new ProjectPage(pages, document, engines, opened.findings(), user));
        recovery.changed();
        document.listen(event -> {
            if (event.kind() == Kind.EDIT || event.kind() == Kind.SAVED) {
                recovery.changed();
            }
            changed.request();
        });
        page.drawing().ifPresent(drawing -> drawing.control().setFocus());
    }

    Optional<ProjectPage> page() {
        return Optional.ofNullable(page);
    }

    Origin origin() {
        return origin;
    }

    boolean hasUnsavedWork() {
        return page != null && (origin.unsaved() || document().isDirty());
    }

    Engines engines() {
        return engines;
    }

    UserState user() {
        return user;
    }

    FileCommands files() {
        return files;
    }

    Notice notice() {
        return notice;
    }

    UnitPreference units() {
        return page == null ? user.units() : UnitPreference.of(document().project());
    }

    void setUnits(UnitPreference units) {
        user.setUnits(units);
        if (page != null) {
            document().edit("change of units", () -> units.applyTo(document().project()));
        }
        changed.request();
    }

    private void replace(Runnable create) {
        recovery.forget();
        page = null;
        Stream.of(pages.getChildren()).forEach(Control::dispose);
        user.forgetChosenFiles();
        notice.hide();
        HelpLine.show(shell, "");
        create.run();
        pages.layout(true, true);
        page().ifPresent(opened -> new ProjectHandlers(this, opened).activate());
        changed.request();
    }

    /** Tells of what others have done to the file. A project whose file is gone counts as unsaved. */
    private void lookAtFile() {
        boolean gone = origin.isGone();
        if (page == null || !gone && !origin.isOverwritten()) {
            notice.withdraw();
            return;
        }
        Path file = origin.file().orElseThrow();
        if (gone) {
            origin = origin.asUnsaved();
            recovery.changed();
            changed.request();
            notice.offer(file.getFileName() + " has been deleted or moved.", "Save it again", files::save);
        } else {
            notice.offer(file.getFileName() + " has been changed by another program or window.", "Load it again",
                    files::reload);
        }
    }

    private void updateTitle() {
        String unsaved = hasUnsavedWork() ? "*" : "";
        String title = page == null ? "Volute" : unsaved + origin.name() + " – Volute";
        if (!title.equals(shell().getText())) {
            shell().setText(title);
        }
    }

    private static boolean isDrawn(Control control) {
        return control instanceof ResultView view ? !view.isDrawing()
                : !(control instanceof Composite parent) || Stream.of(parent.getChildren())
                        .allMatch(MainWindow::isDrawn);
    }

    /** Opens a file that the system hands over, after asking about unsaved work. */
    public void take(Path file) {
        files().open(file);
    }
}
