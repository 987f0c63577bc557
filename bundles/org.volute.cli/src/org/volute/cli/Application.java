package org.volute.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

import org.volute.presentation.plugins.InstalledEngines;

/** The command line inside OSGi. The launcher calls it by name. */
public final class Application {

    private Application() {
    }

    /** Gives the exit status. */
    public static int run(List<String> arguments) {
        Output out = new Output();
        PrintWriter err = Terminal.of("stderr", System::getProperty).writer(System.err, () -> true);
        int status = new Commands(InstalledEngines.find()).run(arguments, out,
                Terminal.of("stdout", System::getProperty), err);
        // A reader such as head closes its pipe when it has had enough, and that is no fault.
        Optional<String> fault = out.failure.filter(reason -> !reason.matches("(?is).*pipe.*"));
        fault.ifPresent(reason -> err.println("The output could not be written, and is incomplete: " + reason));
        err.flush();
        return fault.isPresent() ? Commands.BAD_INPUT : status;
    }

    /** Standard output, which remembers a failure that a {@link PrintWriter} would swallow. */
    private static final class Output extends FilterOutputStream {

        private Optional<String> failure = Optional.empty();

        Output() {
            super(new FileOutputStream(FileDescriptor.out));
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            try {
                out.write(bytes, start, length);
            } catch (IOException e) {
                failure = Optional.of(String.valueOf(e.getMessage()));
            }
        }
    }
}
