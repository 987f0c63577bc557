package org.volute.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Study;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Finding;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.ui.document.Document;
import org.volute.ui.extension.Drawing;
import org.volute.ui.extension.DrawingFactory;
import org.volute.ui.extension.InstalledPane;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.EngineInputs;
import org.volute.ui.files.UserState;
import org.volute.ui.live.LiveResults;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.Icon;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.Look;
import org.volute.ui.look.Tabs;
import org.volute.ui.pane.CasesPane;
import org.volute.ui.pane.ChecksPane;
import org.volute.ui.pane.OutcomePanes;
import org.volute.ui.pane.PipesPane;
import org.volute.ui.pane.PropertiesPane;
import org.volute.ui.pane.RoutinePane;

/** An open project: the drawing over the tabs, the first routine study beside them, then properties and findings. */
final class ProjectPage {

    /** The columns, the drawing over the tabs, and the properties over the findings. */
    private static final int[][] SHARES = {{475, 290, 235}, {58, 42}, {70, 30}};

    private final Composite whole;
    private final ProjectContext context;
    private final ProjectWindows windows;
    private final SashForm columns;
    private final SashForm left;
    private final SashForm right;
    private final Optional<Drawing> drawing;
    private final Tabs tabs;
    private final Tabs side;
    private final List<Finding> fromOpening;
    private int checksTab;

    ProjectPage(Composite parent, Document document, Engines engines, List<Finding> fromOpening, UserState user) {
        this.fromOpening = fromOpening;
        whole = Look.panel(parent, 1);
        LiveResults live = new LiveResults(document, engines,
                study -> new EngineInputs(document, user, study).read(), Lifetime.executor(whole));
        live.checks().include(fromOpening);
        Lifetime.end(whole, live::close);
        context = new ProjectContext(whole, document, engines, user, live,
                objects -> drawing().ifPresent(it -> it.reveal(objects)),
                (owner, list) -> windows().list(owner, list));
        windows = new ProjectWindows(context);
        columns = Look.filling(Look.split(whole, SWT.HORIZONTAL));
        left = Look.split(columns, SWT.VERTICAL);
        Composite canvas = Look.panel(left, 1);
        canvas.setLayout(new FillLayout());
        drawing = drawingFactory().map(factory -> factory.create(canvas, document));
        if (drawing.isEmpty()) {
            Look.label(canvas, "The bundle that draws the installation is not installed.", Look.plain(), Look.MUTED);
        }
        tabs = new Tabs(left);
        side = new Tabs(columns);
        right = Look.split(columns, SWT.VERTICAL);
        PropertiesPane.create(right, context, windows);
        OutcomePanes.findings(right, context, fromOpening);
        addTabs(live.routine());
        List<SashForm> splits = List.of(columns, left, right);
        for (int i = 0; i < splits.size(); i++) {
            String key = "split" + i;
            SashForm split = splits.get(i);
            split.setWeights(user.shares(key, SHARES[i]));
            split.getChildren()[0].addListener(SWT.Dispose, event -> user.setShares(key, split.getWeights()));
        }
    }

    /** What the user should know about how the file was read. */
    List<Finding> fromOpening() {
        return fromOpening;
    }

    ProjectContext context() {
        return context;
    }

    ProjectWindows windows() {
        return windows;
    }

    Optional<Drawing> drawing() {
        return drawing;
    }

    List<Pump> selectedPumps() {
        return context.document().selection().stream().filter(Pump.class::isInstance).map(Pump.class::cast).toList();
    }

    /** The titles of the tabs below the drawing. */
    List<String> tabTitles() {
        return tabs.titles();
    }

    void showTab(int index) {
        if (columns.getMaximizedControl() != left || left.getMaximizedControl() != tabs.control()) {
            enlarge(null, null);
        }
        tabs.show(index);
        tabs.focus();
    }

    void showChecks() {
        showTab(checksTab);
    }

    /** Shows all panes again, and selects the object for the properties. */
    void showProperties(EObject object) {
        enlarge(null, null);
        context.document().select(List.of(object));
    }

    /** Gives the drawing the whole window, or takes it back. */
    void toggleDrawing() {
        toggle(left, left.getChildren()[0]);
    }

    void resetPanes() {
        enlarge(null, null);
        columns.setWeights(SHARES[0]);
        left.setWeights(SHARES[1]);
        right.setWeights(SHARES[2]);
    }

    private void addTabs(List<Study> routine) {
        Consumer<Composite> operatingPoint = page -> OutcomePanes.operatingPoint(page, context);
        if (routine.isEmpty()) {
            side.add("Operating point", operatingPoint);
        } else {
            add(side, routine.get(0));
            tabs.add("Operating point", operatingPoint);
        }
        // The study of the wanted flow is the one that a design is about.
        Optional<Study> main = routine.stream().skip(1).filter(study -> study.inputs().contains(Input.WANTED_FLOW))
                .findFirst();
        main.ifPresent(study -> add(tabs, study));
        checksTab = tabs.titles().size();
        tabs.add(ChecksPane.TITLE, page -> ChecksPane.create(page, context));
        List<InstalledPane> panes = InstalledPane.all();
        panes.forEach(pane -> (pane.isBeside() ? side : tabs).add(pane.name(), page -> pane.create(page, context),
                routine.stream().filter(pane::standsFor).findFirst().map(study -> () -> windows.study(study))));
        tabs.add("Pipes", page -> PipesPane.create(page, context, windows));
        tabs.add("Cases", page -> CasesPane.create(page, context));
        routine.stream().skip(1).filter(study -> !main.equals(Optional.of(study))
                && panes.stream().noneMatch(pane -> pane.standsFor(study))).forEach(study -> add(tabs, study));
        side.show(0);
        Project project = context.document().project();
        tabs.show(main.filter(study -> StoredInputs.read(project, study).missing(study.inputs()).isEmpty())
                .isPresent() ? 1 : 0);
        if (project.getSewage() != null) {
            showChecks();
        }
        new FlatButton(tabs.corner(), FlatButton.Weight.QUIET, "", () -> toggle(left, tabs.control()))
                .with(Icon.ENLARGE).explained("Give these tabs the whole window, or take it back");
        new FlatButton(side.corner(), FlatButton.Weight.QUIET, "", () -> toggle(side.control(), null))
                .with(Icon.ENLARGE).explained("Give this pane the whole window, or take it back");
    }

    private void add(Tabs to, Study study) {
        to.add(study.title(), page -> RoutinePane.create(page, context, study, windows::study),
                study.inputs().isEmpty() ? Optional.empty() : Optional.of(() -> windows.study(study)));
    }

    private void toggle(Control column, Control pane) {
        boolean enlarged = columns.getMaximizedControl() == column && left.getMaximizedControl() == pane;
        enlarge(enlarged ? null : column, enlarged ? null : pane);
    }

    private void enlarge(Control column, Control pane) {
        columns.setMaximizedControl(column);
        left.setMaximizedControl(pane);
    }

    private static Optional<DrawingFactory> drawingFactory() {
        BundleContext context = FrameworkUtil.getBundle(ProjectPage.class).getBundleContext();
        ServiceReference<DrawingFactory> service = context.getServiceReference(DrawingFactory.class);
        return Optional.ofNullable(service).map(context::getService);
    }
}
