package org.volute.ui.pane;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.cost.PriceList;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.TableReader;
import org.volute.engine.result.Finding;
import org.volute.model.Economics;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.look.FileChooser;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Question;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.tableview.TableView;

/** Reads the price list from a table and saves it as one. */
final class PriceListActions {

    private static final String TITLE = "Price list";

    private final ProjectContext context;
    private final Document document;
    private final Shell shell;

    private PriceListActions(ProjectContext context, Shell shell) {
        this.context = context;
        this.document = context.document();
        this.shell = shell;
    }

    static void addTo(ToolWindow window, TableView table, ProjectContext context) {
        PriceListActions actions = new PriceListActions(context, window.shell());
        table.onPaste(actions::pasteHeaded);
        window.button(FlatButton.Weight.OUTLINED, "Read a file…", actions::readFile);
        window.button(FlatButton.Weight.OUTLINED, "Save as a table…", actions::save);
    }

    private boolean pasteHeaded(String text) {
        boolean headed = PriceList.isHeaded(text);
        if (headed) {
            replace(trial -> PriceList.read(text.getBytes(StandardCharsets.UTF_8), context.engines(), trial));
        }
        return headed;
    }

    private void readFile() {
        FileChooser.toOpen(shell, "Read a price list", new FileChooser.Kind("Tables", TableReader.EXTENSIONS))
                .ifPresent(file -> replace(trial -> ProjectFiles.read(file, ProjectFiles.LARGEST_READINGS,
                        content -> PriceList.read(content, context.engines(), trial))));
    }

    private void replace(Function<Economics, List<Finding>> reading) {
        Question.attempt(shell, TITLE, document.units(), () -> {
            Economics economics = document.project().getEconomics();
            Economics trial = EcoreUtil.copy(economics);
            List<Finding> findings = reading.apply(trial);
            document.edit("new price list", () -> {
                economics.setCurrency(trial.getCurrency());
                economics.getPriceList().clear();
                economics.getPriceList().addAll(List.copyOf(trial.getPriceList()));
            });
            if (!findings.isEmpty()) {
                Question.ask(shell, TITLE, findings.stream().map(finding -> finding.message().in(document.units()))
                        .collect(Collectors.joining("\n")), "OK");
            }
        });
    }

    private void save() {
        FileChooser.toSave(shell, "Save the price list", "prices",
                List.of(new FileChooser.Kind("Table", List.of("csv"))))
                .ifPresent(file -> Question.attempt(shell, TITLE, document.units(), () -> {
                    ProjectFiles.write(file, out -> {
                        out.write(PriceList.csv(document.project().getEconomics(), document.units()));
                        return List.of();
                    });
                    HelpLine.show(shell, "Wrote " + file + ".");
                }));
    }
}
