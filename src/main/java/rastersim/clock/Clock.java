package rastersim.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.Awaited;
import rastersim.clock.path.CriticalPath;
import rastersim.clock.path.Mark;
import rastersim.clock.path.PathTracker;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Tally;

/**
 * Ticks the stages that are awake, jumps over cycles in which none is, and stops at once when none ever will be.
 *
 * <p>The last stage has turn 0 in a cycle, and so on back to the first. No result depends on that, but a writer that
 * ticks after its reader finds a slot to book where it would have found a full FIFO.
 */
public final class Clock {

    /** Only cycles in which a stage is ticked count. */
    private static final int CYCLES_PER_TIDYING = 256;

    // What a stage can note in its tick: that it works for one cycle, and above that bit how many of its units back up.
    private static final int WORKS = 1;
    private static final int BACKS_UP = 2;

    private final Schedule schedule;
    private final Alarms alarms = new Alarms();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final PathTracker paths = new PathTracker();
    private final TimelineRecorder timeline = new TimelineRecorder(stages, paths.readout());
    private final Mark stopped = paths.mark();
    private Stage[] byTurn = {};

    private @Nullable ClockProbe probe;
    private long now;
    private int turn;

    /** Of the first 64 turns, those due in the next cycle. Most alarms are such, and take this short way. */
    private long awakeNext;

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
        return strandOf(turn);
    }

    /** Notes for the critical path that the stage that is ticking has asked for something in vain. */
    public void await(Awaited wanted) {
        if (!wanted.isLatestOf(turn)) strand().await(wanted, turn);
    }

    Strand strandOf(int itsTurn) {
        return byTurn[itsTurn].strand;
    }

    boolean canBook(long cycle) {
        return cycle <= horizon;
    }

    boolean looksAhead() {
        return horizon > 0;
    }

    /** A unit of the stage that is ticking will be blocked in the next cycle, and has asked to be woken for room. */
    void backUp() {
        notes += BACKS_UP;
    }

    /** That unit is busy in the next cycle after all. */
    void rideOutBackUp() {
        notes -= BACKS_UP;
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
    void occupy(long cycles, Tally steps) {
        if (cycles > 1) occupyLong(cycles, steps);
        else notes |= WORKS;
    }

    private void occupyLong(long cycles, Tally steps) {
        steps.add(cycles);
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

    /** The host's innermost loop. */
    private void tickCycles() {
        for (; --cyclesLeft >= 0; now++) {
            long due = startCycle();
            if ((due & 0x00FF) != 0) tickFirstEight(due);
            if ((due & 0xFF00) != 0) tickSecondEight(due);
            if ((due & ~0xFFFFL) != 0) tickSet(0, due & ~0xFFFFL);
        }
    }

    /**
     * A loop would do the same. But here each turn has a call of its own, which always meets the same class of stage,
     * so the host can foresee where it leads. That saves a tenth of its time.
     */
    private void tickFirstEight(long due) {
        if (begins(0, due)) end(0, byTurn[0].tick());
        if (begins(1, due)) end(1, byTurn[1].tick());
        if (begins(2, due)) end(2, byTurn[2].tick());
        if (begins(3, due)) end(3, byTurn[3].tick());
        if (begins(4, due)) end(4, byTurn[4].tick());
        if (begins(5, due)) end(5, byTurn[5].tick());
        if (begins(6, due)) end(6, byTurn[6].tick());
        if (begins(7, due)) end(7, byTurn[7].tick());
    }

    private void tickSecondEight(long due) {
        if (begins(8, due)) end(8, byTurn[8].tick());
        if (begins(9, due)) end(9, byTurn[9].tick());
        if (begins(10, due)) end(10, byTurn[10].tick());
        if (begins(11, due)) end(11, byTurn[11].tick());
        if (begins(12, due)) end(12, byTurn[12].tick());
        if (begins(13, due)) end(13, byTurn[13].tick());
        if (begins(14, due)) end(14, byTurn[14].tick());
        if (begins(15, due)) end(15, byTurn[15].tick());
    }

    private boolean begins(int next, long due) {
        if ((due & 1L << next) == 0) return false;
        turn = next;
        notes = 0;
        return true;
    }

    /** The usual tick goes on with work of one cycle. */
    private void end(int last, Activity activity) {
        if (notes == WORKS && byTurn[last].is(activity)) awakeNext |= 1L << last;
        else follow(byTurn[last], activity);
    }

    private void tickCycles(TickOrder sets) {
        for (; --cyclesLeft >= 0; now++) {
            long firstDue = startCycle();
            for (long due = sets.start(now, firstDue); due != 0; due = sets.next(now)) tickSet(sets.first(), due);
        }
    }

    private void tickSet(int firstTurn, long due) {
        for (long left = due; left != 0; left &= left - 1) {
            turn = firstTurn + Long.numberOfTrailingZeros(left);
            notes = 0;
            Stage stage = byTurn[turn];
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
        if (notes > WORKS && (notes & WORKS) != 0) {
            stage.workOnce(now);
            stage.strand.stall(now, now + 1, false);
            return;
        }
        if (notes != 0) wakeNext();
        if (stage.is(activity)) return;
        stage.change(activity, now);
        if (probe != null) probe.stageChanged(now, stage, activity);
        if (stage.offPaths) return;
        if (activity == Activity.BUSY) stage.strand.start(now);
        else stage.strand.stall(now, now, activity == Activity.HAZARD);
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
            text.append("\n  " + stage.name() + " (" + stage.activity().label() + ")");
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
