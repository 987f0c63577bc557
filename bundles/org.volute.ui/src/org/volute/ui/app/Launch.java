package org.volute.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

import org.volute.charts.ChartPicture;
import org.volute.engine.Engines;
import org.volute.engine.Refusal;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.inputs.InputText;
import org.volute.engine.result.Chart;
import org.volute.presentation.plugins.InstalledEngines;
import org.volute.ui.files.Origin;
import org.volute.ui.files.UserState;
import org.volute.ui.look.Lifetime;
import org.volute.ui.window.MainWindow;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/** What the window starts with. The engines are found and the file is read while the workbench is still starting. */
final class Launch {

    static final String KEY = Launch.class.getName();

    private final UserState user;
    private final Optional<String> file;
    /** What the Finder asked to open before the window was there. */
    private Optional<Path> waiting = Optional.empty();
    private Optional<MainWindow> window = Optional.empty();
    private final CompletableFuture<Engines> engines = CompletableFuture.supplyAsync(InstalledEngines::find);
    private final Optional<CompletableFuture<Consumer<MainWindow>>> opened;

    Launch(Optional<String> file, UserState user) {
        this.user = user;
        this.file = file;
        this.opened = file.map(name -> engines.thenApplyAsync(found -> read(InputText.path(name), found)));
        // The first chart loads fonts and the chart library, which takes far longer than drawing it.
        opened.<CompletableFuture<?>>map(reading -> reading).orElse(engines).whenCompleteAsync((done, failure) -> {
            Chart.Axis axis = new Chart.Axis("Flow", Quantity.FLOW, true);
            ChartPicture.of(Chart.of("Volute", axis, axis, List.of(Chart.Series.of("Line", Chart.Style.SOLID, 0, 1,
                    x -> x))), UnitSystem.METRIC).image(300, 300, 1);
        });
    }

    UserState user() {
        return user;
    }

    Engines engines() {
        return engines.join();
    }

    /** Shows the file, or the welcome page with the reason why the file cannot be opened. */
    void begin(MainWindow mainWindow) {
        try {
            opened.ifPresentOrElse(reading -> reading.join().accept(mainWindow), mainWindow::close);
        } catch (CompletionException failure) {
            String reason = failure.getCause() instanceof Refusal refusal ? refusal.getMessage()
                    : file.orElseThrow() + " cannot be opened: " + failure.getCause();
            System.err.println(reason);
            mainWindow.close();
            mainWindow.alarm(reason, Optional.empty());
        }
        window = Optional.of(mainWindow);
        waiting.ifPresent(this::openDocument);
        mainWindow.shell().getDisplay().asyncExec(mainWindow::offerRecovery);
    }

    /** macOS names a file that was double-clicked in an event, which may come before the window or at any time. */
    void openDocument(Path document) {
        waiting = Optional.of(document);
        window.ifPresent(mainWindow -> Lifetime.executor(mainWindow.shell()).execute(() -> mainWindow.take(document)));
    }

    /** Reads the file, and gives what shows it. */
    private static Consumer<MainWindow> read(Path file, Engines engines) {
        Origin origin = Origin.of(file);
        OpenedProject project = new ProjectFiles(engines).open(file);
        return mainWindow -> mainWindow.show(project, file, origin);
    }
}
