package org.volute.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/** The entry point of every command. It runs before the OSGi API can be loaded, so it must not name any of it. */
public final class Main {

    private static final int FAILED = 3;

    private Main() {
    }

    public static void main(String[] arguments) {
        int status;
        try {
            status = run(arguments);
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            Throwable cause = e;
            while (cause instanceof InvocationTargetException) {
                cause = cause.getCause();
            }
            System.err.println("Volute could not start (" + Objects.toString(cause.getMessage(), cause.toString())
                    + "). It needs a complete installation, and a temporary folder that it may write to.");
            status = FAILED;
        }
        // An orderly exit would have Equinox save its state, into a folder that is gone.
        Runtime.getRuntime().halt(status);
    }

    private static int run(String[] arguments) throws IOException, URISyntaxException, ReflectiveOperationException {
        Path own = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path home = own.resolve("../..").normalize();
        return (Integer) Class.forName("org.volute.launcher.CommandFramework", true,
                new FrameworkLoader(home.resolve(Installation.at(home).file("org.eclipse.osgi")), own))
                .getMethod(Boolean.getBoolean("volute.prepare") ? "prepare" : "run", Path.class, String[].class)
                .invoke(null, home, arguments);
    }
}
