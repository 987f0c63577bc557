package org.volute.ui.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.volute.engine.files.UserFolder;
import org.volute.ui.files.UserState;

/** The window. {@code -open FILE} among its arguments names a file to start with. */
public final class Application implements IApplication {

    private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.cssFile";

    private volatile Advisor advisor;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        Launch launch = new Launch(arguments.stream().dropWhile(word -> !word.equals("-open")).skip(1).findFirst(),
                new UserState(stateFolder(), InstanceScope.INSTANCE.getNode("org.volute.ui")));
        URL style = FileLocator.toFileURL(FrameworkUtil.getBundle(Application.class).getEntry("gtk.css"));
        System.getProperties().putIfAbsent(GTK_STYLE, style.getPath());
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // There is no session to tell of a log-out, and looking for one prints complaints.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Display.setAppName("Volute");
        Display display = PlatformUI.createDisplay();
        try {
            display.setData(Launch.KEY, launch);
            display.addListener(SWT.OpenDocument, event -> launch.openDocument(Path.of(event.text)));
            advisor = new Advisor(launch);
            PlatformUI.createAndRunWorkbench(display, advisor);
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(advisor::closeWithoutAsking);
        }
    }

    /** The folder is never locked, since the workbench keeps nothing in it that two windows could spoil. */
    private static Path stateFolder() throws IOException {
        Location instance = Platform.getInstanceLocation();
        if (!instance.isSet()) {
            Path folder = UserFolder.usual();
            instance.set(new URL("file", null, writable(folder) + "/"), false);
        }
        return new File(instance.getURL().getPath()).toPath();
    }

    private static Path writable(Path folder) throws IOException {
        try {
            if (Files.isWritable(Files.createDirectories(folder))) {
                return folder;
            }
        } catch (IOException refused) {
            System.err.println(folder + " cannot be made, so the window's settings will not be kept.");
        }
        return Files.createTempDirectory("volute");
    }
}
