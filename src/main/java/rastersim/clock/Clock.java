package rastersim.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.CriticalPath;
import rastersim.clock.path.Mark;
import rastersim.clock.path.PathTracker;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Trail;

/** Ticks the stages that are awake, jumps over cycles in which none is, and stops at once when none ever will be. */
public final class Clock {

    private final Schedule schedule;
    private final Alarms alarms = new Alarms();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final PathTracker paths = new PathTracker();
    private final TimelineRecorder timeline = new TimelineRecorder(stages, paths);
    private final Mark stopped = paths.mark();
    private Stage[] stageAt = {};

    /** By stage. Until there is a stage, the host may fill FIFOs. */
    private Strand[] strands = {paths.strand("host")};

    private @Nullable ClockProbe probe;
    private long now;
    private int ticking;

    /** Of the first 64 stages, those due in the next cycle. Most alarms are such, and take this short way. */
    private long awakeNext;

    /** The stage that is ticking has moved something on, whatever its activity. */
    private boolean moved;

    private boolean stopping;

    public Clock(Schedule schedule) {
        this.schedule = schedule;
    }

    /** Stages are numbered from 0 in the order in which they are added. */
    public void add(Stage stage) {
        alarms.makeRoomFor(stages.size());
        alarms.setNear(stages.size(), now);
        strands = Arrays.copyOf(strands, stages.size() + 1);
        strands[stages.size()] = paths.strand(stage.name());
        stages.add(stage);
        stageAt = stages.toArray(Stage[]::new);
    }

    public void attach(ClockProbe probe) {
        this.probe = probe;
    }

    /** The cycle being ticked; between runs, the number of cycles that have passed. */
    public long now() {
        return now;
    }

    /** The number of the stage that is being ticked. */
    public int ticking() {
        return ticking;
    }

    public PathTracker paths() {
        return paths;
    }

    /** Of the stage that is being ticked. */
    public Strand strand() {
        return strands[ticking];
    }

    Trail trailOf(int stage) {
        return strands[stage];
    }

    /** Ends the wait of the stage that is ticking, even if it goes on to wait again. */
    void moved() {
        moved = true;
    }

    /** Makes this cycle the last of the current {@link #run}. The critical path ends in the stage that is ticking. */
    public void stop() {
        stopping = true;
        strand().markHere(stopped, now, now + 1);
    }

    /** Has the stage that is ticking ticked again that many cycles from now, at least 1. */
    public void wakeIn(long cycles) {
        if (cycles == 1) wakeNext(ticking);
        else alarms.set(ticking, now, now + cycles);
    }

    /** The stage that is ticking is taken for that many cycles, at least 1, and is ticked again after them. */
    void occupy(long cycles) {
        if (cycles > 1) strand().steps().add(cycles);
        wakeIn(cycles);
    }

    /** Has every stage look again, after the host has changed something between runs. */
    public void wakeAll() {
        for (int stage = 0; stage < stageAt.length; stage++) alarms.setNear(stage, now);
    }

    /**
     * Goes on until a stage calls {@link #stop}, or for that many cycles in which a stage is ticked.
     *
     * @return whether it was stopped
     * @throws DeadlockException when nothing can ever move again
     */
    public boolean run(long ticks) {
        boolean fast = schedule.equals(Schedule.FAST);
        stopping = false;
        for (long i = 0; i < ticks && !stopping; i++) {
            if (awakeNext == 0) awaitAlarm();
            timeline.advanceTo(now);
            paths.tidy(now, timeline.interval());
            if (fast) tickAwake();
            else tickAsScheduled();
            now++;
        }
        if (stopping) paths.restart(stopped, now);
        return stopping;
    }

    private void awaitAlarm() {
        long next = alarms.next(now);
        if (next == Alarms.NEVER) throw deadlock();
        if (schedule.skipsIdle()) now = next;
    }

    private long takeDue(int firstStage) {
        long due = alarms.take(now, firstStage);
        if (firstStage > 0) return due;
        due |= awakeNext;
        awakeNext = 0;
        return due;
    }

    private void tickAwake() {
        for (int first = 0; first < stageAt.length; first += Long.SIZE) {
            for (long awake = takeDue(first); awake != 0; awake &= awake - 1) {
                tick(first + Long.numberOfTrailingZeros(awake));
            }
        }
    }

    private void tickAsScheduled() {
        List<Integer> order = new ArrayList<>();
        long awake = 0;
        for (int stage = 0; stage < stageAt.length; stage++) {
            if (stage % Long.SIZE == 0) awake = takeDue(stage);
            if (!schedule.skipsIdle() || (awake & 1L << stage) != 0) order.add(stage);
        }
        if (schedule.shuffle() != null) Collections.shuffle(order, schedule.shuffle());
        for (int stage : order) {
            Activity activity = tick(stage);
            if (probe != null) probe.ticked(now, stageAt[stage], activity);
        }
    }

    private Activity tick(int number) {
        Stage stage = stageAt[number];
        ticking = number;
        Activity activity = stage.tick();
        if (!stage.is(activity) || moved) change(stage, strands[number], activity);
        return activity;
    }

    private void change(Stage stage, Strand strand, Activity activity) {
        moved = false;
        strand.catchUp(now);
        if (stage.is(activity)) return;
        stage.change(activity, now);
        if (activity == Activity.BUSY) strand.start();
        else strand.stall(now, activity == Activity.HAZARD);
        if (probe != null) probe.stageChanged(now, stage, activity);
    }

    /** Says what each stage waits for. */
    public DeadlockException deadlock() {
        StringBuilder text = new StringBuilder("deadlock in cycle " + now + ": nothing can move again");
        for (int i = 0; i < stageAt.length; i++) {
            int stage = i;
            String awaited = signals.stream()
                    .filter(signal -> signal.isAwaitedBy(stage))
                    .map(Signal::description)
                    .collect(Collectors.joining(" or "));
            text.append(
                    "\n  " + stageAt[i].name() + " (" + stageAt[i].activity().label() + ")");
            text.append(awaited.isEmpty() ? " waits for nothing" : " waits for " + awaited);
        }
        return new DeadlockException(text.toString());
    }

    void add(Signal signal) {
        signals.add(signal);
    }

    /** Of the first 64 stages, a bit each. */
    void wakeAllNext(long some) {
        awakeNext |= some;
    }

    void wakeNext(int stage) {
        if (stage < Long.SIZE) awakeNext |= 1L << stage;
        else alarms.setNear(stage, now + 1);
    }

    @Nullable
    ClockProbe probe() {
        return probe;
    }

    public List<Stage> stages() {
        return Collections.unmodifiableList(stages);
    }

    public List<StageStats> stageStats() {
        return stages.stream().map(stage -> stage.stats(now)).toList();
    }

    public Timeline timeline() {
        return timeline.timeline(now);
    }

    /** After a run that was stopped. */
    public CriticalPath criticalPath() {
        return timeline.criticalPath(now);
    }
}
