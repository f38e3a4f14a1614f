package rastersim.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ticks the stages that are awake, jumps over cycles in which none is, and stops at once when none ever will be. */
public final class Clock {
    /** Alarms for fewer cycles ahead than this, which is nearly all, take the short way. */
    private static final int NEAR = Long.SIZE;

    private final Schedule schedule;
    private final Stage[] stageAt = new Stage[Integer.SIZE];
    private final List<Stage> stages = new ArrayList<>();
    private final List<Fifo<?>> fifos = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();

    private final TimelineRecorder timeline = new TimelineRecorder(stages);
    private @Nullable ClockProbe probe;
    private long now;
    private boolean stopping;

    // Sets of stages, a bit each: the one being ticked, and those to wake in each cycle to come.
    private int ticking;
    private int awakeNext;
    private final int[] nearAlarms = new int[NEAR];
    private long nearSlotsInUse;
    private final FarAlarms farAlarms = new FarAlarms();
    private long nextFarAlarm = FarAlarms.NEVER;

    public Clock(Schedule schedule) {
        this.schedule = schedule;
    }

    public void add(Stage stage) {
        stageAt[stages.size()] = stage;
        stages.add(stage);
        wakeAll();
    }

    public <T> Fifo<T> fifo(String name, int depth, ItemFormat<T> format) {
        Fifo<T> fifo = new Fifo<>(this, name, depth, format);
        fifos.add(fifo);
        return fifo;
    }

    /** Something to wait for; the description completes "waits for ...". */
    public Signal signal(String description) {
        Signal signal = new Signal(this, description);
        signals.add(signal);
        return signal;
    }

    public void attach(ClockProbe probe) {
        this.probe = probe;
    }

    /** The cycle being ticked; between runs, the number of cycles that have passed. */
    public long now() {
        return now;
    }

    /** Makes this cycle the last of the current {@link #run}. */
    public void stop() {
        stopping = true;
    }

    /** Has every stage look again, after the host has changed something between runs. */
    public void wakeAll() {
        awakeNext = (int) ((1L << stages.size()) - 1);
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
            int awake = takeAlarms();
            if (fast) {
                for (; awake != 0; awake &= awake - 1) tick(Integer.numberOfTrailingZeros(awake));
            } else {
                tickAsScheduled(awake);
            }
            now++;
        }
        return stopping;
    }

    private void awaitAlarm() {
        long ahead = Long.rotateRight(nearSlotsInUse, slot(now));
        long next = ahead == 0 ? nextFarAlarm : Math.min(now + Long.numberOfTrailingZeros(ahead), nextFarAlarm);
        if (next == FarAlarms.NEVER) throw new DeadlockException(describeWaits());
        if (schedule.skipsIdle()) now = next;
    }

    private int takeAlarms() {
        int awake = awakeNext | nearAlarms[slot(now)];
        awakeNext = 0;
        nearAlarms[slot(now)] = 0;
        nearSlotsInUse &= ~(1L << slot(now));
        if (now == nextFarAlarm) {
            awake |= farAlarms.take(now);
            nextFarAlarm = farAlarms.next(now);
        }
        return awake;
    }

    private void tickAsScheduled(int awake) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, stages.size()).boxed().toList());
        if (schedule.shuffle() != null) Collections.shuffle(order, schedule.shuffle());
        for (int index : order) {
            if (!schedule.skipsIdle() || (awake >> index & 1) != 0) tick(index);
        }
    }

    private void tick(int index) {
        Stage stage = stageAt[index];
        ticking = 1 << index;
        Activity activity = stage.tick();
        if (stage.change(activity, now) && probe != null) probe.stageChanged(now, stage, activity);
    }

    private String describeWaits() {
        StringBuilder text = new StringBuilder("deadlock in cycle " + now + ": nothing can move again");
        for (int i = 0; i < stages.size(); i++) {
            int stageBit = 1 << i;
            String awaited = signals.stream()
                    .filter(signal -> signal.isAwaitedBy(stageBit))
                    .map(Signal::description)
                    .collect(Collectors.joining(" or "));
            text.append(
                    "\n  " + stageAt[i].name() + " (" + stageAt[i].activity().label() + ")");
            text.append(awaited.isEmpty() ? " waits for nothing" : " waits for " + awaited);
        }
        return text.toString();
    }

    /** Has the stage that is ticking ticked again that many cycles from now, at least 1. */
    public void wakeIn(long cycles) {
        if (cycles == 1) {
            awakeNext |= ticking;
        } else if (cycles < NEAR) {
            nearAlarms[slot(now + cycles)] |= ticking;
            nearSlotsInUse |= 1L << slot(now + cycles);
        } else {
            setFarAlarm(now + cycles);
        }
    }

    private void setFarAlarm(long cycle) {
        farAlarms.set(now, cycle, ticking);
        nextFarAlarm = Math.min(nextFarAlarm, cycle);
    }

    void wakeNext(int stageBits) {
        awakeNext |= stageBits;
    }

    int ticking() {
        return ticking;
    }

    @Nullable
    ClockProbe probe() {
        return probe;
    }

    private static int slot(long cycle) {
        return (int) cycle & (NEAR - 1);
    }

    public List<Stage> stages() {
        return Collections.unmodifiableList(stages);
    }

    public List<Fifo<?>> fifos() {
        return Collections.unmodifiableList(fifos);
    }

    public List<StageStats> stageStats() {
        return stages.stream().map(stage -> stage.stats(now)).toList();
    }

    public Timeline timeline() {
        return timeline.timeline(now);
    }
}
