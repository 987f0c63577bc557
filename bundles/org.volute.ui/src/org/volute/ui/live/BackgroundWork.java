package org.volute.ui.live;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.volute.engine.Progress;

/**
 * One kind of work, of which only the latest matters: new work cancels what is waiting or running. Each piece runs as
 * an Eclipse job, and never two of one kind at once. The job's family is this class.
 */
public final class BackgroundWork {

    private final String name;
    private final Executor ui;
    private final ISchedulingRule oneAtATime = new OneAtATime();
    private Optional<Job> latest = Optional.empty();

    /**
     * Work whose results are handed over through {@code ui}, on whose thread this object is used.
     *
     * @param name of the jobs, such as "Solving"
     */
    public BackgroundWork(String name, Executor ui) {
        this.name = name;
        this.ui = ui;
    }

    /** Runs each task as a job of its own, which nothing cancels. */
    public static Executor jobs(String name) {
        return task -> Job.createSystem(name, (ICoreRunnable) monitor -> task.run()).schedule();
    }

    /** Runs the work, whose progress stops it once it is cancelled, and hands over what it gives unless it was. */
    public <T> void start(Function<Progress, T> work, Consumer<T> done) {
        startAfter(0, work, done);
    }

    /** As {@link #start}, after a pause in which further edits can cancel it at no cost. */
    public <T> void startAfter(long milliseconds, Function<Progress, T> work, Consumer<T> done) {
        cancel();
        Job job = new Calculation<>(work, done);
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.setRule(oneAtATime);
        latest = Optional.of(job);
        job.schedule(milliseconds);
    }

    public void cancel() {
        latest.ifPresent(Job::cancel);
        latest = Optional.empty();
    }

    public boolean isBusy() {
        return latest.isPresent();
    }

    /** One piece of the work. */
    private final class Calculation<T> extends Job {

        private final Function<Progress, T> work;
        private final Consumer<T> done;

        Calculation(Function<Progress, T> work, Consumer<T> done) {
            super(name);
            this.work = work;
            this.done = done;
        }

        @Override
        public boolean belongsTo(Object family) {
            return BackgroundWork.class.equals(family);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                T result = work.apply(share -> {
                    if (monitor.isCanceled()) {
                        throw new CancellationException();
                    }
                });
                handOver(() -> done.accept(result));
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
                // On the user-interface thread the failure is logged and shown.
                handOver(() -> {
                    throw new IllegalStateException("A calculation failed: " + failure, failure);
                });
            }
            return Status.OK_STATUS;
        }

        private void handOver(Runnable outcome) {
            ui.execute(() -> {
                if (latest.filter(this::equals).isPresent()) {
                    latest = Optional.empty();
                    outcome.run();
                }
            });
        }
    }

    /** Lets a job start only when the cancelled one before it has stopped. */
    private static final class OneAtATime implements ISchedulingRule {

        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }
}
