package rastersim.explore.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rastersim.testing.StandInSlurm.ENQUEUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.input.BadInputException;
import rastersim.testing.StandInSlurm;

/** Against stand-ins for Slurm's tools, on a clock that moves only when the sweep sleeps. Times are in seconds. */
@DisabledOnOs(OS.WINDOWS)
class SlurmArrayTest {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final String TIMES_OUT = "echo 'slurm_load_jobs error: Socket timed out' >&2; exit 1";
    private static final List<TaskPoint> POINTS =
            IntStream.range(0, 7).mapToObj(i -> new TaskPoint(2 * i, "key" + i)).toList();

    @TempDir
    Path folder;

    private StandInSlurm slurm;
    private Map<String, String> environment;
    private final List<String> news = new ArrayList<>();
    private Duration now = Duration.ZERO;
    private int resultsShowAt = 200;
    private int jobEndsAt = NEVER;
    private int interruptAt = 3600;
    private int results;

    @BeforeEach
    void startCluster() throws IOException {
        slurm = new StandInSlurm(folder.resolve("bin"));
        environment = slurm.environment();
    }

    private Path sweep(String... sbatch) {
        results = 0;
        SlurmArray.Options options = new SlurmArray.Options(List.of("true"), List.of(), List.of(sbatch), 1000);
        return new SlurmArray(folder, options, news::add, environment, this::sleep)
                .run(POINTS, point -> now.toSeconds() >= resultsShowAt, () -> results++);
    }

    private void sleep(Duration time) {
        now = now.plus(time);
        if (now.toSeconds() >= jobEndsAt) slurm.write("queue", "");
        if (now.toSeconds() >= interruptAt) throw new CancellationException();
    }

    private void interruptedSweep(String... sbatch) {
        interruptAt = 1;
        assertThatThrownBy(() -> sweep(sbatch)).isInstanceOf(CancellationException.class);
        interruptAt = 3600;
    }

    private void assertOneJobGaveAllResults() throws IOException {
        assertThat(slurm.calls("sbatch")).hasSize(1);
        assertThat(results).isEqualTo(POINTS.size());
    }

    @Test
    void theJobsIdIsPrintedAndALongJobIsAskedAfterTwiceAMinute() throws IOException {
        resultsShowAt = 3000;
        assertThat(sweep().resolve("job.txt")).hasContent("7");
        assertThat(news).anyMatch(line -> line.startsWith("Slurm job 7 is submitted"));
        assertThat(slurm.calls("squeue")).hasSizeBetween(3000 / 31, 3000 / 30 + 4);
        assertOneJobGaveAllResults();
    }

    @Test
    void theUsersFilesInTheSlurmFolderAreLeftAlone() throws IOException {
        Path theirs = Files.createDirectories(folder.resolve("slurm"));
        List<String> names = List.of("task.sh", "tasks.txt", "job.txt", "sbatch.log", "task-0.log");
        for (String name : names) Files.writeString(theirs.resolve(name), "mine");
        Path ours = sweep();
        names.forEach(name -> assertThat(theirs.resolve(name)).hasContent("mine"));
        assertThat(slurm.calls("sbatch").get(0)).contains("--output=" + ours + "/task-%a.log");
    }

    @Test
    void everyPointIsDealtToOneTaskWithinTheTighterOfTheClustersLimits() throws IOException {
        slurm.tool(
                "scontrol", "echo 'MaxArraySize = 4001'; echo 'SchedulerParameters = bf_continue,max_array_tasks=3'");
        Path submission = sweep();
        assertThat(slurm.calls("sbatch").get(0)).contains(" --array=0-2 ");
        List<List<TaskPoint>> tasks = new ArrayList<>();
        for (int task = 0; task < 3; task++) tasks.add(SlurmArray.pointsOf(submission, task));
        assertThat(tasks).extracting(List::size).containsExactly(3, 2, 2);
        assertThat(tasks.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(POINTS);
    }

    @Test
    void squeueFailingNowAndThenIsNeverTakenForTheJobsEnd() throws IOException {
        interruptedSweep();
        slurm.tool("squeue", "[ $(($(wc -l <squeue.calls) % 3)) = 0 ] || { " + TIMES_OUT + "; }; cat queue");
        sweep();
        assertThat(news).contains("waiting for Slurm job 7 of an earlier sweep in this folder");
        assertOneJobGaveAllResults();
    }

    @Test
    void whileSqueueCannotSayNothingIsSubmittedAgain() throws IOException {
        interruptedSweep();
        slurm.tool("squeue", TIMES_OUT);
        assertThatThrownBy(this::sweep)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("may still be running", "Socket timed out");
        assertThat(slurm.calls("sbatch")).hasSize(1);
    }

    @Test
    void resultsAreCollectedThroughFiveMinutesWithoutAController() throws IOException {
        slurm.tool("squeue", TIMES_OUT);
        resultsShowAt = 300;
        sweep();
        assertOneJobGaveAllResults();
    }

    @Test
    void aCancelledJobIsSubmittedAgainWithFilesOfItsOwn() throws IOException {
        interruptedSweep();
        slurm.write("queue", "7 /home/me/another/task.sh\n");
        sweep();
        assertThat(slurm.calls("sbatch"))
                .map(call -> Path.of(call.substring(call.lastIndexOf(' ') + 1)))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(Files::exists);
    }

    @Test
    void aJobIsFoundInAHiddenPartitionWhateverTheUsersSqueueFilters() throws IOException {
        environment.put("SQUEUE_PARTITION", "another");
        slurm.tool("squeue", "[ -n \"$SQUEUE_PARTITION\" ] || case \" $* \" in *' --all '*) cat queue ;; esac");
        interruptedSweep();
        sweep();
        assertOneJobGaveAllResults();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-M far", "-Mfar", "--clusters=far", "--cluster far"})
    void aJobIsLookedForOnTheClusterThatItWentTo(String option) throws IOException {
        slurm.tool("squeue", "case $1 in --clusters=far) echo 'CLUSTER: far'; cat queue ;; esac");
        interruptedSweep(option);
        sweep();
        assertThat(slurm.calls("sbatch").get(0)).contains(" --clusters=far ");
        assertThat(slurm.calls("scontrol")).containsExactly("--clusters=far show config");
        assertOneJobGaveAllResults();
    }

    @Test
    void ofSeveralClustersTheOneThatSbatchChoseIsWatched() throws IOException {
        environment.put("SBATCH_CLUSTERS", "near,far");
        slurm.tool("sbatch", ENQUEUE + "echo 'Welcome to the site'; echo '7;far'");
        sweep();
        assertThat(slurm.calls("sbatch").get(0)).contains(" --clusters=near,far ");
        assertThat(slurm.calls("squeue")).isNotEmpty().allMatch(call -> call.startsWith("--clusters=far "));
        assertThat(news).anyMatch(line -> line.startsWith("Slurm job 7 on far "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo 7; kill -9 $$", "kill -9 $$", "echo 'Socket timed out on send/recv' >&2; exit 1"})
    void aJobOutlivesItsSbatch(String end) throws IOException {
        slurm.tool("sbatch", ENQUEUE + end);
        sweep();
        assertThat(news).anyMatch(line -> line.startsWith("Slurm job 7 "));
        assertOneJobGaveAllResults();
    }

    @Test
    void aRefusedJobLeavesNothingToWaitFor() throws IOException {
        slurm.tool("sbatch", "echo 'invalid partition specified: nowhere' >&2; exit 1");
        assertThatThrownBy(this::sweep).hasMessageContainingAll("sbatch refused", "nowhere");
        assertThat(folder.resolve("slurm")).isEmptyDirectory();
    }

    @Test
    void aFileThatShowsAMinuteAfterTheJobsEndIsCollected() throws IOException {
        jobEndsAt = 1;
        resultsShowAt = 62;
        sweep();
        assertOneJobGaveAllResults();
    }

    @Test
    void aJobThatEndsWithoutResultsIsGivenUpWithinTwoMinutes() {
        jobEndsAt = 1;
        resultsShowAt = NEVER;
        sweep();
        assertThat(results).isZero();
        assertThat(now).isLessThan(Duration.ofMinutes(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --array=%4                       | .log --array=0-6%4 --parsable
                    -a 0-99%2 --time=5               | .log --time=5 --array=0-6%2 --parsable
                    -a1-9%3 --wait -Q                | .log --array=0-6%3 --parsable
                    --array 1-9                      | .log --array=0-6 --parsable
                    --cluster-constraint=x | .log --cluster-constraint=x --array=0-6%9 --parsable
                    """)
    void aThrottleIsKeptAndAnOptionWinsOverTheEnvironment(String options, String passed) throws IOException {
        environment.put("SBATCH_ARRAY_INX", "0-1%9");
        sweep(options);
        assertThat(slurm.calls("sbatch").get(0)).contains(passed);
    }

    @Test
    void optionsSplitWhereAShellUserExpects() {
        assertThat(SbatchOptions.of(List.of("-p debug --comment=two words --exclusive"), Map.of())
                        .words())
                .containsExactly("-p", "debug", "--comment=two words", "--exclusive");
    }
}
