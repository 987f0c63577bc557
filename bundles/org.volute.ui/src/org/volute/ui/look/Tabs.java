package org.volute.ui.look;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pages under a row of flat tabs. A page is built when it is first shown. */
public final class Tabs {

    private record Page(Tab tab, Consumer<Composite> builder, Composite holder, Optional<Runnable> options) {
    }

    private static final int MAPPING_MILLISECONDS = 80;

    private final Composite whole;
    private final Composite row;
    private final FlatButton more;
    private final FlatButton options;
    private final Composite corner;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final List<Page> pages = new ArrayList<>();

    public Tabs(Composite parent) {
        whole = Look.panel(parent, 1);
        Composite head = Look.across(Look.panel(whole, 2));
        head.setBackground(Look.CHROME);
        row = new Composite(head, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, Lettering.line() + 12).applyTo(row);
        row.addListener(SWT.Resize, event -> arrange());
        more = new FlatButton(row, FlatButton.Weight.LINK, "More…", this::offerHidden);
        corner = new Composite(head, SWT.NONE);
        corner.setLayout(new FillLayout());
        options = new FlatButton(corner, FlatButton.Weight.QUIET, "", () -> pages.stream()
                .filter(page -> page.tab().isShown()).forEach(page -> page.options().ifPresent(Runnable::run)))
                .with(Icon.OPTIONS).explained("All the options, in a window beside the result");
        Look.rule(whole);
        stack = Look.filling(new Composite(whole, SWT.NONE));
        stack.setLayout(layout);
    }

    public Control control() {
        return whole;
    }

    /** A place for a button, right of the tabs. It has a fill layout. */
    public Composite corner() {
        return corner;
    }

    /** Adds a page; the builder puts one control into a parent with a fill layout. */
    public void add(String title, Consumer<Composite> builder) {
        add(title, builder, Optional.empty());
    }

    /** Adds a page whose options, if it has any, are opened by a button in the corner. */
    public void add(String title, Consumer<Composite> builder, Optional<Runnable> opensOptions) {
        Composite holder = new Composite(stack, SWT.NONE);
        holder.setLayout(new FillLayout());
        holder.setVisible(false);
        pages.add(new Page(new Tab(title, pages.size()), builder, holder, opensOptions));
    }

    public List<String> titles() {
        return pages.stream().map(page -> page.tab().title).toList();
    }

    public void rename(int index, String title) {
        Tab tab = pages.get(index).tab();
        if (!tab.title.equals(title)) {
            tab.title = title;
            tab.redraw();
            arrange();
        }
    }

    public void show(int index) {
        Page shown = pages.get(index);
        if (shown.holder().getChildren().length == 0) {
            shown.builder().accept(shown.holder());
        }
        layout.topControl = shown.holder();
        options.setVisible(shown.options().isPresent());
        stack.layout(true, true);
        arrange();
    }

    /** Gives the focus to the page that is shown. */
    public void focus() {
        Control page = layout.topControl;
        page.setFocus();
        // GTK lets a page that has just been built take the focus only once it is on the screen.
        page.getDisplay().timerExec(MAPPING_MILLISECONDS, () -> {
            if (!page.isDisposed() && page.isVisible()) {
                page.setFocus();
            }
        });
    }

    /** As many tabs as fit, the shown one always among them; the others go into a menu. */
    private void arrange() {
        Rectangle area = row.getClientArea();
        List<Tab> fitting = new ArrayList<>(pages.stream().map(Page::tab).toList());
        int menu = more.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        for (int i = fitting.size() - 1; i >= 0; i--) {
            int needed = fitting.stream().mapToInt(Tab::width).sum() + (fitting.size() < pages.size() ? menu : 0);
            if (needed > area.width && !fitting.get(i).isShown()) {
                fitting.remove(i);
            }
        }
        int x = 0;
        for (Tab tab : fitting) {
            tab.setBounds(x, 0, tab.width(), area.height);
            tab.redraw();
            x += tab.width();
        }
        pages.forEach(page -> page.tab().setVisible(fitting.contains(page.tab())));
        more.setBounds(x, 2, menu, area.height - 4);
        more.setVisible(fitting.size() < pages.size());
    }

    private void offerHidden() {
        Popup popup = new Popup(more);
        pages.stream().map(Page::tab).filter(tab -> !tab.getVisible())
                .forEach(tab -> popup.item(tab.title, tab::press));
        popup.showBelow();
    }

    /** One title in the row. */
    private final class Tab extends Pressable {

        private final int index;
        private String title;

        Tab(String title, int index) {
            super(row);
            this.title = title;
            this.index = index;
        }

        @Override
        public String words() {
            return title;
        }

        int width() {
            return Lettering.size(title, Look.plain(), SWT.DEFAULT).x + 14;
        }

        boolean isShown() {
            return layout.topControl == pages.get(index).holder();
        }

        @Override
        protected void press() {
            show(index);
        }

        @Override
        protected void paint(GC gc, Rectangle area) {
            boolean shown = isShown();
            gc.setBackground(isHovered() || isFocusControl() ? Look.ACCENT_WASH : Look.CHROME);
            gc.fillRectangle(area);
            gc.setForeground(shown ? Look.INK : Look.MUTED);
            Lettering.within(gc, title, area, SWT.CENTER);
            if (shown && pages.size() > 1) {
                gc.setBackground(Look.ACCENT);
                gc.fillRectangle(6, area.height - 2, area.width - 12, 2);
            }
        }
    }
}
