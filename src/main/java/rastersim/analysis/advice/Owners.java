package rastersim.analysis.advice;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import rastersim.clock.path.Cause;
import rastersim.config.Setting;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/** Finds the stage and the setting behind each cause of a critical path. */
record Owners(Netlist design) {
    /** The stage that a cause's cycles count for: a FIFO's are its writer's. */
    Block stageOf(Cause cause) {
        return switch (cause.kind()) {
            case PORT, MISS -> memory();
            case LATENCY, FIFO -> design.block(linkOf(cause).writer());
            case WORK, PAUSE, HAZARD, ROOM -> cause.setting().isEmpty() ? design.block(cause.owner()) : userOf(cause);
        };
    }

    private Block userOf(Cause cause) {
        return design.blocks().stream()
                .filter(block -> block.settings().stream()
                        .anyMatch(use -> use.setting().key().equals(cause.setting())))
                .min(Comparator.comparing(block -> !block.name().equals(cause.owner())))
                .orElseGet(() -> design.block(cause.owner()));
    }

    /** Of a lack of room, the setting that gives more; of a delay, the one that shortens it. */
    Optional<Setting<Integer>> settingOf(Cause cause) {
        if (cause.kind() == Cause.Kind.FIFO) return Optional.of(linkOf(cause).depthSetting());
        Stream<SettingUse> uses = stageOf(cause).settings().stream();
        if (cause.setting().isEmpty()) {
            return uses.filter(use -> use.effect() == SettingUse.Effect.LATENCY)
                    .map(SettingUse::setting)
                    .findFirst();
        }
        return Stream.concat(uses.map(SettingUse::setting), design.depthSettings().stream())
                .filter(setting -> setting.key().equals(cause.setting()))
                .findFirst();
    }

    Link linkOf(Cause cause) {
        return design.links().stream()
                .filter(link -> link.name().equals(cause.owner()))
                .findFirst()
                .orElseThrow();
    }

    /** The stage for whose sake a cause's cycles pass: for memory's, the one that made the request. */
    Block servedBy(Cause cause) {
        if (cause.kind() != Cause.Kind.PORT && cause.kind() != Cause.Kind.MISS) return stageOf(cause);
        return design.inputsOf(memory()).stream()
                .filter(queue -> clientOf(queue).equals(cause.owner()))
                .map(queue -> design.block(queue.writer()))
                .findFirst()
                .orElseThrow();
    }

    boolean isTransfer(Cause cause) {
        return servedBy(cause).role() == Block.Role.TRANSFER;
    }

    /** The name of the client whose requests a FIFO takes to memory. */
    static String clientOf(Link queue) {
        return queue.name().replaceFirst("^memory_", "");
    }

    Block memory() {
        return design.blocks().stream()
                .filter(block -> block.role() == Block.Role.MEMORY)
                .findFirst()
                .orElseThrow();
    }
}
