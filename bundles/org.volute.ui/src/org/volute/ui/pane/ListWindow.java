package org.volute.ui.pane;

import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Shell;
import org.volute.model.Pipe;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.ui.document.Document;
import org.volute.ui.document.DocumentEvent;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.ObjectFields;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.survey.SurveyImport;
import org.volute.ui.table.CellRange;
import org.volute.ui.table.ListTable;
import org.volute.ui.table.PatternTable;
import org.volute.ui.tableview.TableView;

/** A list of the model, such as a pipe's fittings, as a table. Every change goes straight into the project. */
public final class ListWindow {

    private ListWindow() {
    }

    public static Shell open(ProjectContext context, ObjectFields.Windows windows, EObject owner,
            EReference reference) {
        Document document = context.document();
        ToolWindow window = context.window(Labels.place(owner) + ": " + Labels.of(reference));
        Shell shell = window.shell();
        boolean patterns = reference == VolutePackage.Literals.SCHEDULE__PATTERNS
                && !document.project().getSchedule().getPatterns().isEmpty();
        boolean prices = reference == VolutePackage.Literals.ECONOMICS__PRICE_LIST;
        TableView tableView = new TableView(window.body(), document::units, () -> patterns ? new PatternTable(document)
                : new ListTable(document, new ObjectFields(document, context.engines(), windows), owner, reference));
        Consumer<CellRange> remove = range -> {
            if (tableView.table() instanceof PatternTable table) {
                table.remove(range);
            } else {
                ((ListTable) tableView.table()).remove(range);
            }
        };
        tableView.onRemoval(remove);
        if (owner instanceof Pipe pipe && reference == VolutePackage.Literals.PIPE__PROFILE) {
            SurveyImport survey = new SurveyImport(context, tableView, pipe);
            tableView.onPaste(text -> {
                boolean whole = SurveyImport.hasHeadings(text);
                if (whole) {
                    survey.paste(text);
                }
                return whole;
            });
            window.button(FlatButton.Weight.OUTLINED, "Read a file…", survey::readFile);
        } else if (prices) {
            PriceListActions.addTo(window, tableView, context);
        }
        window.button(FlatButton.Weight.OUTLINED, "Remove the row", () -> remove.accept(tableView.range()));
        window.closeButton("Close");
        Lifetime.listen(shell, document, event -> {
            if (!document.contains(owner)) {
                shell.dispose();
            } else if (event.kind() == DocumentEvent.Kind.EDIT) {
                tableView.refresh();
            }
        });
        window.open(Math.max(prices ? 72 : 44, 7 * tableView.table().headings().size()), prices ? 34 : 22);
        tableView.forceFocus();
        HelpLine.show(shell, document.shownCase().isPresent() ? "This list is the same in all cases."
                : Labels.help(reference));
        return shell;
    }
}
