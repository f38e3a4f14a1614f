package rastersim.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.CriticalPath;
import rastersim.clock.path.Mark;
import rastersim.clock.path.PathTracker;
import rastersim.clock.path.Strand;

/** Ticks the stages that are awake, jumps over cycles in which none is, and stops at once when none ever will be. */
public final class Clock {

    /** Only cycles in which a stage is ticked count. */
    private static final int CYCLES_PER_TIDYING = 256;

    // What can be noted of a tick: see backUp, occupy and tickInOrder.
    private static final int BACKS_UP = 1;
    private static final int WORKS = 2;
    private static final int IN_ORDER = 4;

    private final Schedule schedule;
    private final Alarms alarms = new Alarms();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final PathTracker paths = new PathTracker();
    private final TimelineRecorder timeline = new TimelineRecorder(stages, paths);
    private final Mark stopped = paths.mark();
    private Stage[] stageAt = {};

    private @Nullable ClockProbe probe;
    private long now;
    private int ticking;

    /** Of the first 64 stages, those due in the next cycle. Most alarms are such, and take this short way. */
    private long awakeNext;

    /** Null while all the stages of a cycle are one set. */
    private @Nullable TickOrder order;

    /** The stages of the set in hand that have yet to tick. */
    private long awake;

    private int notes;
    private long cyclesLeft;
    private boolean stopping;

    /** Whether a tick that could only find its stage blocked is left out. A probe has to hear of it in its turn. */
    private boolean looksAhead;

    public Clock(Schedule schedule) {
        this.schedule = schedule;
    }

    /** Stages are numbered from 0 in the order in which they are added. */
    public void add(Stage stage) {
        alarms.makeRoomFor(stages.size());
        alarms.setNear(stages.size(), now);
        stage.strand = paths.addStrand(stage.name());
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
        return stageAt[ticking].strand;
    }

    /** Whether a push in that cycle can be made now. */
    boolean canBook(long cycle) {
        return looksAhead ? cycle != Alarms.NEVER : cycle == now;
    }

    /**
     * A unit of the stage that is ticking will find its FIFO full in the next cycle, unless that signal comes first.
     */
    void backUp(Signal room) {
        if (looksAhead) {
            room.await();
            notes |= BACKS_UP;
        } else {
            wakeNext(ticking);
        }
    }

    /** Makes this cycle the last of the current {@link #run}. The critical path ends in the stage that is ticking. */
    public void stop() {
        stopping = true;
        cyclesLeft = 0;
        strand().markHere(stopped, now, now + 1);
    }

    /** Has the stage that is ticking ticked again that many cycles from now, at least 1. */
    public void wakeIn(long cycles) {
        if (cycles == 1) wakeNext(ticking);
        else alarms.set(ticking, now, cycles);
    }

    /**
     * The stage that is ticking is taken for that many cycles, at least 1, and is ticked again after them. After a
     * single one it sleeps on, if it {@linkplain #backUp backs up}.
     */
    void occupy(long cycles) {
        if (cycles > 1) {
            strand().steps().add(cycles);
            alarms.set(ticking, now, cycles);
        } else if (notes == 0) {
            awakeNext |= 1L << ticking;
        } else {
            notes |= WORKS;
        }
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
        stopping = false;
        boolean fast = schedule.equals(Schedule.FAST);
        looksAhead = fast && probe == null;
        if (order == null && (!fast || stages.size() > Long.SIZE)) order = new TickOrder(schedule, alarms, stages);
        for (long left = ticks; left > 0 && !stopping; left -= CYCLES_PER_TIDYING) {
            paths.tidy(now, timeline.interval());
            cyclesLeft = Math.min(left, CYCLES_PER_TIDYING);
            tickCycles();
        }
        if (stopping) paths.restart(stopped, now);
        return stopping;
    }

    /** The host's innermost loop. It keeps its state in fields, which is cheaper than saving it around each call. */
    private void tickCycles() {
        for (; --cyclesLeft >= 0; now++) {
            if (awakeNext == 0) awaitAlarm();
            timeline.advanceTo(now);
            awake = alarms.take(now, 0) | awakeNext;
            awakeNext = 0;
            if (order != null) tickInOrder(order);
            for (; awake != 0; awake ^= 1L << ticking) {
                ticking = Long.SIZE - 1 - Long.numberOfLeadingZeros(awake);
                Stage stage = stageAt[ticking];
                Activity activity = stage.tick();
                if (notes != 0) {
                    follow(stage, activity);
                } else if (!stage.is(activity)) {
                    change(stage, activity);
                }
            }
        }
    }

    private void tickInOrder(TickOrder sets) {
        for (awake = sets.start(now, awake); awake != 0; awake = sets.next(now)) {
            for (; awake != 0; awake ^= Long.highestOneBit(awake)) {
                ticking = sets.first() + Long.SIZE - 1 - Long.numberOfLeadingZeros(awake);
                Stage stage = stageAt[ticking];
                notes = IN_ORDER;
                Activity activity = stage.tick();
                follow(stage, activity);
                if (probe != null && !schedule.equals(Schedule.FAST)) probe.ticked(now, stage, activity);
            }
        }
    }

    /** Acts on what a stage has noted in its tick. */
    private void follow(Stage stage, Activity activity) {
        int noted = notes & ~IN_ORDER;
        notes = 0;
        if (noted == (BACKS_UP | WORKS)) {
            stage.workOnce(now);
            return;
        }
        if (noted != 0) wakeNext(ticking);
        if (!stage.is(activity)) change(stage, activity);
    }

    private void change(Stage stage, Activity activity) {
        stage.change(activity, now);
        if (probe != null) probe.stageChanged(now, stage, activity);
    }

    private void awaitAlarm() {
        long next = alarms.next(now);
        if (next == Alarms.NEVER) throw deadlock();
        if (schedule.skipsIdle()) now = next;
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

    void wakeAt(int stage, long cycle) {
        alarms.set(stage, now, cycle - now);
    }

    private void wakeNext(int stage) {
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
