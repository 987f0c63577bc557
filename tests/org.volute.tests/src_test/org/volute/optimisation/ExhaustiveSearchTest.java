package org.volute.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.result.Result;
import org.volute.model.AcceptanceGrade;
import org.volute.model.ProfileKind;
import org.volute.model.Project;

/** The search against the solving of every design. */
class ExhaustiveSearchTest {

    private static final int PUMPS = 5;

    @TempDir
    private Path catalogue;

    private Job problem(int seed, Progress progress) throws IOException {
        Random random = new Random(seed);
        double flow = random.nextDouble(0.025, 0.04);
        double lift = random.nextDouble(5, 25);
        Project project = Problem.station(lift, random.nextDouble(300, 1200), flow);
        project.getOptions().setLowestVelocity(random.nextDouble(0.3, 0.9));
        project.getDuty().setProfile(List.of(ProfileKind.NONE, ProfileKind.PROCESS, ProfileKind.COOLING).get(seed % 3));
        if (seed % 2 == 0) {
            project.getDuty().setAcceptanceGrade(AcceptanceGrade.GRADE_2B);
        }
        project.getEconomics().setEnergyPrice(random.nextDouble(0.05, 0.4));
        for (int i = 0; i < PUMPS; i++) {
            Problem.pump(catalogue, "Pump " + i, flow * random.nextDouble(0.85, 1.3) / (1 + i % 2),
                    (lift + 8) * random.nextDouble(0.9, 1.4), random.nextDouble(0.6, 0.82));
        }
        return Problem.job(project, Problem.STEADY, progress, "catalogue=" + catalogue, "series=pe100-sdr11",
                "sizes=200,225,280", "most-pumps=2", "most-trials=100000");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void itFindsWhatEnumerationFindsAndPassesOverNothingWrongly(int seed) throws IOException {
        Job job = problem(seed, Progress.UNWATCHED);
        List<Search.Tried> all = new Search(new Brief(job), Progress.UNWATCHED).layouts().stream()
                .flatMap(layout -> layout.open().stream()).flatMap(fit -> fit.open().stream())
                .map(candidate -> new Search.Tried(candidate, Assessor.of(candidate)))
                .filter(tried -> tried.trial().figures().isPresent()).toList();
        assertThat(all).hasSizeGreaterThan(10);
        for (Search.Tried each : all) {
            Candidate candidate = each.candidate();
            String name = Description.inBrief(candidate).toString();
            assertThat(List.of(candidate.layout(), candidate.fit(), candidate)).as(name).allSatisfy(branch -> {
                assertThat(branch.floor()).isLessThanOrEqualTo(each.cost());
                assertThat(each.trial().faults()).extracting(Fault::id)
                        .containsAll(branch.sureFaults().stream().map(Fault::id).toList());
            });
        }
        for (boolean anyMarginal : List.of(false, true)) {
            Acceptance acceptance = new Acceptance(Set.of(), Set.of(), anyMarginal);
            Search search = new Search(new Brief(job), Progress.UNWATCHED);
            assertThat(search.cheapest(Search.Scope.ALL, acceptance).cheapest().map(Search.Tried::cost))
                    .isEqualTo(all.stream().filter(each -> acceptance.acceptsAll(each.trial().faults()))
                            .map(Search.Tried::cost).min(Double::compare));
            assertThat(search.solved()).isLessThan(all.size());
        }
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() throws IOException, InterruptedException, ExecutionException {
        Job job = problem(1, Progress.UNWATCHED);
        List<List<Object>> results = new ArrayList<>();
        for (int threads : List.of(1, 5)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            Result result = pool.submit(() -> job.run(Problem.study(Problem.STEADY))).get();
            pool.shutdown();
            results.add(List.of(result.tables(), result.charts(), result.notes(), result.findings()));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void itReportsARisingProgressAndStopsWhenCancelled() throws IOException {
        List<Double> shares = Collections.synchronizedList(new ArrayList<>());
        Job job = problem(1, share -> {
            shares.add(share);
            if (share > 0.02) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> job.run(Problem.study(Problem.STEADY))).isInstanceOf(CancellationException.class);
        assertThat(shares).isSorted().filteredOn(share -> share > 0.02).hasSize(1);
    }
}
