package rastersim.pipeline.netlist;

import rastersim.config.Setting;

/** A number that a stage took from the settings, and what it does there. */
public record SettingUse(Setting<Integer> setting, Effect effect) {
    /** How a number acts on timing. */
    public enum Effect {
        /** Cycles for each item or step: less is faster. */
        INTERVAL,
        /** Operations or bytes in a cycle: more is faster. */
        LANES,
        /** Cycles until a result can be used: less is faster. */
        LATENCY,
        /** How much is held at once: more tends to be faster. */
        CAPACITY
    }

    public boolean isRate() {
        return effect == Effect.INTERVAL || effect == Effect.LANES;
    }

    public boolean lessIsFaster() {
        return effect == Effect.INTERVAL || effect == Effect.LATENCY;
    }
}
