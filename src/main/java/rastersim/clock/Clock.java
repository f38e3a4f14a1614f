package rastersim.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.CriticalPath;
import rastersim.clock.path.Mark;
import rastersim.clock.path.PathTracker;
import rastersim.clock.path.Strand;

/**
 * Ticks the stages that are awake, jumps over cycles in which none is, and stops at once when none ever will be.
 *
 * <p>The last stage has turn 0 in a cycle, and so on back to the first. No result depends on that, but a writer that
 * ticks after its reader finds a slot to book where it would have found a full FIFO.
 */
public final class Clock {

    /** Only cycles in which a stage is ticked count. */
    private static final int CYCLES_PER_TIDYING = 256;

    // What a stage can note in its tick: see backUp and occupy.
    private static final int BACKS_UP = 1;
    private static final int WORKS = 2;

    private final Schedule schedule;
    private final Alarms alarms = new Alarms();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final PathTracker paths = new PathTracker();
    private final TimelineRecorder timeline = new TimelineRecorder(stages, paths);
    private final Mark stopped = paths.mark();
    private Stage[] byTurn = {};

    private @Nullable ClockProbe probe;
    private long now;
    private int turn;

    /** Of the first 64 turns, those due in the next cycle. Most alarms are such, and take this short way. */
    private long awakeNext;


    /** The stages of the set in hand that have yet to tick. */
    private long awake;

    private int notes;
    private long cyclesLeft;
    private boolean stopping;

    /**
     * The last cycle for which pushes can be booked, and certain stalls counted without a tick. It is -1 with a probe,
     * which has to hear of both when they happen, and under the schedules that check these short cuts.
     */
    private long horizon = -1;

    public Clock(Schedule schedule) {
        this.schedule = schedule;
    }

    /** Stages are numbered from 0 in the order in which they are added. */
    public void add(Stage stage) {
        alarms.makeRoomFor(stages.size());
        alarms.setNear(stages.size(), now);
        stage.strand = paths.addStrand(stage.name());
        stages.add(stage);
        byTurn = Stream.concat(Stream.of(stage), Stream.of(byTurn)).toArray(Stage[]::new);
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
        return byTurn.length - 1 - turn;
    }

    /** The turn of the stage that is being ticked. */
    int turn() {
        return turn;
    }

    public PathTracker paths() {
        return paths;
    }

    /** Of the stage that is being ticked. */
    public Strand strand() {
        return byTurn[turn].strand;
    }

    boolean canBook(long cycle) {
        return cycle <= horizon;
    }

    /**
     * A unit of the stage that is ticking will find its FIFO full in the next cycle, unless that signal comes first.
     */
    void backUp(Signal room) {
        if (now < horizon) {
            room.await();
            notes |= BACKS_UP;
        } else {
            wakeNext();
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
        if (cycles == 1) wakeNext();
        else alarms.set(turn, now, cycles);
    }

    /**
     * The stage that is ticking is taken for that many cycles, at least 1, and is ticked again after them. After a
     * single one it sleeps on, if it {@linkplain #backUp backs up}.
     */
    void occupy(long cycles) {
        if (cycles > 1) occupyLong(cycles);
        else notes |= WORKS;
    }

    private void occupyLong(long cycles) {
        strand().steps().add(cycles);
        alarms.set(turn, now, cycles);
    }

    /** Has every stage look again, after the host has changed something between runs. */
    public void wakeAll() {
        for (int stage = 0; stage < byTurn.length; stage++) alarms.setNear(stage, now);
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
        horizon = fast && probe == null ? Alarms.NEVER - 1 : -1;
        TickOrder order = fast && byTurn.length <= Long.SIZE ? null : new TickOrder(schedule, alarms, byTurn.length);
        for (long left = ticks; left > 0 && !stopping; left -= CYCLES_PER_TIDYING) {
            paths.tidy(now, timeline.interval());
            cyclesLeft = Math.min(left, CYCLES_PER_TIDYING);
            if (order == null) tickCycles();
            else tickCycles(order);
        }
        if (stopping) paths.restart(stopped, now);
        return stopping;
    }

    /** The host's innermost loop. It keeps its state in fields, which is cheaper than saving it around each call. */
    private void tickCycles() {
        for (; --cyclesLeft >= 0; now++) {
            for (awake = startCycle(); awake != 0; awake &= awake - 1) {
                turn = Long.numberOfTrailingZeros(awake);
                Stage stage = byTurn[turn];
                notes = 0;
                Activity activity = stage.tick();
                if (notes == WORKS && stage.is(activity)) awakeNext |= Long.lowestOneBit(awake);
                else follow(stage, activity);
            }
        }
    }

    private void tickCycles(TickOrder sets) {
        for (; --cyclesLeft >= 0; now++) {
            long due = startCycle();
            for (awake = sets.start(now, due); awake != 0; awake = sets.next(now)) tickSet(sets.first());
        }
    }

    private void tickSet(int firstTurn) {
        for (; awake != 0; awake &= awake - 1) {
            turn = firstTurn + Long.numberOfTrailingZeros(awake);
            Stage stage = byTurn[turn];
            notes = 0;
            Activity activity = stage.tick();
            follow(stage, activity);
            if (probe != null && !schedule.equals(Schedule.FAST)) probe.ticked(now, stage, activity);
        }
    }

    /** Goes on to the next cycle in which a stage is due, and returns those of the first 64 turns that are. */
    private long startCycle() {
        if (awakeNext == 0) awaitAlarm();
        timeline.advanceTo(now);
        long due = alarms.take(now, 0) | awakeNext;
        awakeNext = 0;
        return due;
    }

    /** Acts on what a stage has answered, and noted in its tick. */
    private void follow(Stage stage, Activity activity) {
        if (notes == (BACKS_UP | WORKS)) {
            stage.workOnce(now);
            return;
        }
        if (notes != 0) wakeNext();
        if (stage.is(activity)) return;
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
        for (int i = 0; i < byTurn.length; i++) {
            Stage stage = stages.get(i);
            int itsTurn = byTurn.length - 1 - i;
            String awaited = signals.stream()
                    .filter(signal -> signal.isAwaitedBy(itsTurn))
                    .map(Signal::description)
                    .collect(Collectors.joining(" or "));
            text.append(
                    "\n  " + stage.name() + " (" + stage.activity().label() + ")");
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

    private void wakeNext() {
        if (turn < Long.SIZE) awakeNext |= 1L << turn;
        else alarms.setNear(turn, now + 1);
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
